using Optline.Extending;

namespace Optline.Settings;

/// <summary>Prints what <c>config get</c>, <c>config list</c> and <c>config path</c> find.</summary>
internal sealed class ConfigReport(ToolSettings settings, ParseResult line)
{
    private const string Mask = "********";

    // One long value should not push every source off the screen.
    private const int WidestColumn = 40;

    public void Get(ConfigKey key)
    {
        RequireKnownProfile();
        var texts = key.Entry is null ? AliasTexts(key) : OptionTexts(key);
        foreach (var text in texts ?? throw Failure(Sentences.NotSet, "not_set", key.Text))
            Print(text);
    }

    public void List()
    {
        RequireKnownProfile();
        var (rows, valuesByCommand) = (new List<string[]>(), new Dictionary<Command, IReadOnlyList<OptionValue>>());
        foreach (var command in ConfigKey.CommandsOf(settings))
        {
            var inherited = command == settings.Command ? [] : valuesByCommand[command.Parent!];
            bool IsNew(OptionValue value) =>
                !inherited.Any(other => other.Option.Equals(value.Option) && other.Source == value.Source);
            var values = valuesByCommand[command] = line.ValuesFor(command);
            rows.AddRange(values.Where(IsWorthListing).Where(IsNew).Select(value => Row(command, value)));
        }
        foreach (var (name, alias) in line.Get(settings.None) ? [] : settings.Aliases?.All() ?? [])
            rows.Add([$"{Aliases.Key}.{name}", Aliases.TextOf(alias.Node), alias.Place!]);
        PrintTable(rows);
    }

    public void Paths()
    {
        var (places, named) = (settings.Places, settings.NamedPath(line));
        string[] Row(string scope, string path) =>
            [scope, line.Host.FileExists(path) ? path : $"{path} ({settings.Say(Sentences.NotFound)})"];
        List<string[]> rows = line.Get(settings.None) ? [] : [Row("system", places.System), Row("user", places.User)];
        if (named is not null || !line.Get(settings.None))
            rows.Add(named is null ? Row("project", places.Project()) : Row(settings.Named.Key, named));
        PrintTable(rows);
    }

    /// <summary>A script gets the text as it is, and a terminal gets no control character.</summary>
    public void Print(string text) =>
        line.Host.Output.WriteLine(line.Host.OutputIsTerminal ? TerminalText.Escape(text) : text);

    private static bool IsWorthListing(OptionValue value) => value.Source.Kind != SourceKind.Default
        || (ConfigKey.IsForFiles(value.Option) && value is { Option.IsHidden: false, Texts: not ([] or [""]) }
            && !(value.Option.IsFlag && value.Texts is ["false" or "0"]));

    private static string Padded(string cell, int width) =>
        cell + new string(' ', Math.Max(Math.Min(width, WidestColumn) - TerminalText.WidthOf(cell), 0) + 2);

    private string[] Row(Command command, OptionValue value) =>
    [
        ConfigKey.NameOf(settings, command, value.Option),
        value.Option.IsSecret ? Mask : string.Join(", ", value.Texts),
        value.Source.ToString(),
    ];

    private string[]? AliasTexts(ConfigKey key) =>
        !line.Get(settings.None) && settings.Aliases!.All().TryGetValue(key.AliasName, out var alias)
            ? [Aliases.TextOf(alias.Node)]
            : null;

    private IReadOnlyList<string>? OptionTexts(ConfigKey key)
    {
        var readers = key.Readers().ToList();
        var all = readers.ConvertAll(reader =>
            line.ValuesFor(reader.Command).FirstOrDefault(value => value.Option.Equals(reader.Option))?.Texts);
        if (all.TrueForAll(texts => (texts ?? []).SequenceEqual(all[0] ?? [])))
            return all[0];
        var example = ConfigKey.NameOf(settings, readers[0].Command, readers[0].Option);
        throw Failure(Sentences.DependsOnCommand, "ambiguous_setting", key.Text, example);
    }

    private void RequireKnownProfile()
    {
        if (settings.Profiles?.Fault(settings.Files(line), line) is var (summary, hint))
            throw new CommandException(summary, line.Command.ErrorExitCode) { Code = "invalid_value", Hint = hint };
    }

    private CommandException Failure(string sentence, string code, params object[] arguments) =>
        new(settings.Say(sentence, arguments), line.Command.ErrorExitCode) { Code = code };

    private void PrintTable(List<string[]> rows)
    {
        rows = rows.ConvertAll(row => Array.ConvertAll(row, TerminalText.Escape));
        var widths = rows.FirstOrDefault()?.Select((_, i) => rows.Max(row => TerminalText.WidthOf(row[i]))).ToList();
        foreach (var row in rows)
        {
            line.Host.Output.WriteLine(
                string.Concat(row[..^1].Select((cell, i) => Padded(cell, widths![i]))) + row[^1]);
        }
    }
}
