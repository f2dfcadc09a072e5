namespace Optline.Generator.Writing;

/// <summary>
/// Writes a method that looks a <c>word</c> up among the names of subcommands. Compiling a switch loads every type that
/// it names, so a long one is cut into parts.
/// </summary>
/// <param name="source">Receives the code.</param>
/// <param name="type">The type of the values, which allows null for a word that is no name.</param>
/// <param name="partName">What the names of the parts start with.</param>
internal sealed class NameTable(SourceWriter source, string type, string partName)
{
    public const int MostInOneSwitch = 12;

    public void Write(string signature, Dictionary<string, string> values)
    {
        var sorted = values.OrderBy(each => each.Key, StringComparer.Ordinal).ToList();
        var parts = sorted.Select((each, at) => (each, at))
            .GroupBy(pair => pair.at / MostInOneSwitch, pair => pair.each).ToList();
        if (parts.Count <= 1)
        {
            WriteSwitch(signature, sorted);
            return;
        }
        source.Gap().Line(signature + " =>");
        foreach (var part in parts.Skip(1))
        {
            var first = Literals.Of(part.First().Key);
            source.Indented($"string.CompareOrdinal(word, {first}) < 0 ? {partName}{part.Key - 1}(word) :");
        }
        source.Indented($"{partName}{parts.Count - 1}(word);");
        foreach (var part in parts)
            WriteSwitch($"private static {type} {partName}{part.Key}(string word)", part);
    }

    private void WriteSwitch(string signature, IEnumerable<KeyValuePair<string, string>> values)
    {
        source.Gap().Open(signature + " => word switch");
        foreach (var value in values.Where(each => each.Value != "null").GroupBy(each => each.Value, each => each.Key))
            source.Line($"{Literals.Alternatives(value)} => {value.Key},");
        source.Line("_ => null,").Close(";");
    }
}
