using Optline.Generator.Model;
using Optline.Generator.Writing;

namespace Optline.Generator.FastPath;

/// <summary>Writes a reader's switch over the names of its subcommands.</summary>
internal sealed class SubcommandWriter(SourceWriter source, CommandModel command)
{
    /// <summary>Compiling a switch loads every type that it names, so a long one is cut into parts.</summary>
    private const int MostInOneSwitch = 12;

    private const string Header = $"protected override {FastPathWriter.Reader}? Subcommand(string word) =>";

    public void Write()
    {
        var readers = Readers().OrderBy(each => each.Key, StringComparer.Ordinal).ToList();
        var parts = readers.Select((each, at) => (each, at))
            .GroupBy(pair => pair.at / MostInOneSwitch, pair => pair.each).ToList();
        if (parts.Count <= 1)
        {
            WriteSwitch(Header, readers);
            return;
        }
        source.Gap().Line(Header);
        foreach (var part in parts.Skip(1))
        {
            source.Indented(
                $"string.CompareOrdinal(word, {Literals.Of(part.First().Key)}) < 0 ? Part{part.Key - 1}(word) :");
        }
        source.Indented($"Part{parts.Count - 1}(word);");
        foreach (var part in parts)
            WriteSwitch($"private static {FastPathWriter.Reader}? Part{part.Key}(string word) =>", part);
    }

    private static IEnumerable<string> NamesOf(string name, EquatableList<Setting> settings) =>
        [name, .. settings.Texts("Aliases"), .. settings.Texts("HiddenAliases")];

    /// <summary>The expression that creates the reader, for each subcommand name.</summary>
    private Dictionary<string, string> Readers()
    {
        var readers = new Dictionary<string, string>();
        string Making(Subcommand subcommand) => subcommand.IsInSource ? subcommand.Type + ".__NewReader()" : "null";
        // A respelled name has lower priority than any other name, and than an earlier respelled one.
        foreach (var subcommand in command.Subcommands.Reverse())
            readers[subcommand.Name.Natural] = Making(subcommand);
        foreach (var subcommand in command.Subcommands)
        {
            NamesOf(subcommand.Name.Plain, subcommand.Settings).ToList()
                .ForEach(name => readers[name] = Making(subcommand));
        }
        for (var i = 0; i < command.Methods.Count; i++)
        {
            var method = command.Methods[i];
            foreach (var name in NamesOf(method.Name, method.Settings))
                readers[name] = Obstacles.Of(method) is null ? $"new __Reader{i}()" : "null";
        }
        return readers;
    }

    private void WriteSwitch(string header, IEnumerable<KeyValuePair<string, string>> readers)
    {
        source.Gap().Open(header + " word switch");
        foreach (var reader in readers.Where(each => each.Value != "null")
            .GroupBy(each => each.Value, each => each.Key))
        {
            source.Line($"{Literals.Alternatives(reader)} => {reader.Key},");
        }
        source.Line("_ => null,").Close(";");
    }
}
