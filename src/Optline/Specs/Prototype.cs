namespace Optline.Specs;

/// <summary>Translates a prototype of Mono.Options, such as <c>n|name=</c>, for advice about a wrong spec.</summary>
internal static class Prototype
{
    /// <summary>The spec of the option that a text without dashes seems to mean; null if it could mean none.</summary>
    public static string? AsSpec(string text)
    {
        var namesEnd = text.IndexOfAny(['=', ':']) is >= 0 and var mark ? mark : text.Length;
        var names = text.Substring(0, namesEnd).Split(['|', ',']);
        for (var i = 0; i < names.Length; i++)
            names[i] = WithDashes(names[i].Trim().TrimStart('-'));
        var spec = string.Join(", ", names) + ValueFor(text.Substring(namesEnd));
        return SpecReader.TryRead(spec) is null ? null : spec;
    }

    private static string WithDashes(string name) => (name.Length == 1 ? "-" : "--") + name;

    private static string ValueFor(string suffix) => suffix switch
    {
        "" => "",
        "={}" => " <key> <value>",
        _ => suffix[0] == ':' ? "[=<value>]" : " <value>",
    };
}
