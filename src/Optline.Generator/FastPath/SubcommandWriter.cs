using Optline.Generator.Model;
using Optline.Generator.Writing;

namespace Optline.Generator.FastPath;

/// <summary>Writes a reader's switch over the names of its subcommands.</summary>
internal sealed class SubcommandWriter(SourceWriter source, CommandModel command)
{
    private const string Reader = FastPathWriter.Reader + "?";

    public void Write() =>
        new NameTable(source, Reader, "Part").Write($"protected override {Reader} Subcommand(string word)", Readers());

    public static IEnumerable<string> NamesOf(string name, EquatableList<Setting> settings) =>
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
}
