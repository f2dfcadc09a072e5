using Optline.Text;

namespace Optline.Conversion;

/// <summary>A list of pairs. As in MSBuild, a value may hold the separator between double quotes.</summary>
internal sealed class PairListParser(ValueParser item, Type arrayType, char separator)
    : ListParser(item, arrayType, separator)
{
    private readonly char separator = separator;

    // Warns of Db="host=a;port=1" whose quotes a shell has removed, which leaves a value with an equals sign.
    internal override Message? WarningFor(string text)
    {
        var parts = Split(text);
        var cut = Array.FindIndex(parts, part => Unquoted(part) == part && part.IndexOf('=') != part.LastIndexOf('='));
        return cut >= 0 && cut < parts.Length - 1 ? Messages.SeparatorInPair.With(separator.ToString()) : null;
    }

    protected override string[] Split(string text)
    {
        var parts = text.Split(separator);
        if (!text.Contains('"'))
            return parts;
        var joined = new List<string>();
        for (var first = 0; first < parts.Length; first++)
        {
            var last = OpensQuote(parts[first]) ? Array.FindIndex(parts, first + 1, part => part.Contains('"')) : -1;
            last = last > first && parts[last].IndexOf('"') == parts[last].Length - 1 ? last : first;
            joined.Add(string.Join(separator, parts[first..(last + 1)]));
            first = last;
        }
        return joined.ToArray();
    }

    private static bool OpensQuote(string part) =>
        part.IndexOf('=') is > 0 and var equals && part.LastIndexOf('"') == equals + 1;

    protected override string Unquoted(string part) =>
        part.Contains(separator) ? part[..ValueStart(part)] + part[(ValueStart(part) + 1)..^1] : part;

    protected override string Quoted(string part) =>
        part.Contains(separator) ? part[..ValueStart(part)] + "\"" + part[ValueStart(part)..] + "\"" : part;

    private static int ValueStart(string part) => part.IndexOf('=') + 1;
}
