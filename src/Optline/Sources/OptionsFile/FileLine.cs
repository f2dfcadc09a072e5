namespace Optline.Sources;

/// <summary>A line of an options file, split after its name.</summary>
/// <param name="Name">As written.</param>
/// <param name="Separator">An equals sign or a colon; a space where there is neither.</param>
/// <param name="Value">The rest of the line; null if the name stands alone.</param>
internal sealed record FileLine(string Name, char Separator, string? Value)
{
    public bool IsDashed => Name.StartsWith('-');

    /// <summary>Whether, in YAML, its value would be a collection or continue on the lines below.</summary>
    public bool OpensBlock =>
        Separator == ':' && Value is "" or "|" or ">" or ['|' or '>', '-' or '+'] or ['[' or '{', ..] or ['#', ' ', ..];

    public static FileLine Split(string line)
    {
        var end = 0;
        while (end < line.Length && line[end] != '=' && !char.IsWhiteSpace(line[end]))
            end++;
        var rest = line[end..].TrimStart();
        return rest.StartsWith('=')
            ? new FileLine(line[..end], '=', rest[1..].TrimStart())
            : new FileLine(line[..end], ' ', rest.Length > 0 ? rest : null);
    }

    /// <summary>The line in the style of other files, if it has one: <c>jobs: 4</c>, <c>export jobs=4</c>.</summary>
    public static FileLine? InOtherStyle(string line)
    {
        var plain = Split(line);
        if (plain.Name.IndexOf(':') is > 0 and var colon)
            return new FileLine(line[..colon], ':', line[(colon + 1)..].TrimStart());
        var isAssignment = plain.Separator == ' ' && plain.Name.ToLowerInvariant() is "export" or "set";
        return isAssignment && plain.Value is { } assignment ? Split(assignment) : null;
    }

    /// <summary>The names between the brackets of a <c>[section]</c>, which a comment may follow.</summary>
    public static string[]? SectionOf(string line)
    {
        if (line[0] != '[')
            return null;
        var close = line.IndexOf(']');
        var hasComment = close > 0 && line[(close + 1)..].TrimStart() is ['#' or ';', ..];
        var names = hasComment ? line[1..close] : line[^1] == ']' ? line[1..^1] : null;
        return names?.Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>Whether a line that names no option is JSON, XML, nested YAML or the rest of a TOML array.</summary>
    public static bool IsOfOtherFormat(string line) =>
        line is ['{' or '}' or '[' or ']' or '<' or '"', ..] or ['-', ' ', ..] or "---"
        || InOtherStyle(line) is { OpensBlock: true };
}
