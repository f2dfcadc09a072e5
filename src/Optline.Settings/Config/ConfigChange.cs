using Optline.Extending;

namespace Optline.Settings;

/// <summary>Does the work of <c>config set</c> and <c>config unset</c> on one file.</summary>
internal sealed class ConfigChange(ToolSettings settings, ParseResult line, string path, bool isProject)
{
    private readonly CommandHost host = line.Host;

    /// <summary>Only the line chooses a profile to change, since a variable is easily forgotten.</summary>
    private string[] Section =>
        settings.Profiles?.Option is { } option && line.SourceOf(option).Kind != SourceKind.Environment
        && line.Get(option) is { } name
            ? [Profiles.Key, name]
            : [];

    public void Set(ConfigKey key, string[] texts)
    {
        RequireAllowed(key);
        var value = key.Entry is null ? AliasNode(key, texts) : ValueNodes.Checked(key, texts, Refusal);
        Update(key.Text, file => PathIn(file, key), value);
        if (key.Entry is not null)
            WarnIfHidden(key);
        if (key.IsSecret && OthersCanRead())
            line.Command.Warn(settings.Say(Sentences.ReadableSecret, path));
    }

    public void Unset(string text)
    {
        // A key that no option has is just what a user needs to remove.
        var key = ConfigKey.Find(settings, text);
        List<string> asTyped = [.. Section, .. text.Split('.')];
        if (key is null && settings.Read(path).Content.At(asTyped) is null)
            key = ConfigKey.Require(settings, text);
        if (!host.FileExists(path) || !Update(text, file => key is null ? asTyped : PathIn(file, key), value: null))
            line.Command.Warn(settings.Say(Sentences.NotSetInFile, text, path));
    }

    private void RequireAllowed(ConfigKey key)
    {
        var refusal = !key.Options.All(ConfigKey.IsForFiles) ? Sentences.NotForFiles
            : isProject && (key.Entry is null || key.Options.Any(option => option.Sources != OptionSources.Any))
                ? Sentences.NotForProject
            : key.Entry is null && Section.Length > 0 ? Sentences.NotForProfile
            : key.Entry is null && path != settings.Places.User ? Sentences.NotForProject
            : null;
        if (refusal is not null)
            throw Refusal(settings.Say(refusal, key.Text), "forbidden_setting");
    }

    private SettingsNode AliasNode(ConfigKey key, string[] texts)
    {
        var (name, aliases) = (key.AliasName, settings.Aliases!);
        if (name.Length == 0 || name.Any(char.IsWhiteSpace) || settings.Command.IndexOfUnknownCommand([name]) < 0)
            throw Refusal(settings.Say(Sentences.BadAliasName, name), "invalid_value");
        var node = SettingsNode.FromText(texts is [var only] ? only : Values.ShellWords.Format(texts));
        var all = aliases.All();
        all[name] = new Alias(node.WithKey(name), Place: null);
        // This refuses an open quote and a cycle.
        aliases.Expand([name], () => all);
        return node;
    }

    /// <summary>Returns whether the file had to change.</summary>
    private bool Update(string name, Func<SettingsFile, List<string>> keysIn, SettingsNode? value)
    {
        byte[]? content = null;
        try
        {
            host.UpdateFile(path, () => content = Edited(name, keysIn, value), isPrivate: !isProject);
        }
        catch (IOException failure)
        {
            throw Refusal(failure.Message, "io_error");
        }
        return content is not null;
    }

    private byte[]? Edited(string name, Func<SettingsFile, List<string>> keysIn, SettingsNode? value)
    {
        var file = settings.Read(path);
        if (host.FileExists(path) && file.Error is { } error)
            throw Refusal(error, "unreadable_source", settings.Say(Sentences.EditByHand));
        var keys = keysIn(file);
        if (value is null && file.Content.At(keys) is null)
            return null;
        return CheckedEdit.Apply(file, keys, value) is { } text
            ? file.Encode(text)
            : throw Refusal(
                settings.Say(Sentences.CannotEdit, name, path), "cannot_edit", settings.Say(Sentences.EditByHand));
    }

    private List<string> PathIn(SettingsFile file, ConfigKey key)
    {
        if (key.Entry is not null || Section.Length == 0)
            return [.. Section, .. key.PathIn(settings, file.Content.At(Section) ?? SettingsNode.Null())];
        throw Refusal(settings.Say(Sentences.NotForProfile), "forbidden_setting");
    }

    private void WarnIfHidden(ConfigKey key)
    {
        var file = settings.Read(path);
        var written = file.Content.At(PathIn(file, key));
        var lines = written?.Items.Select(item => item.Line).Append(written.Line).ToList() ?? [];
        bool IsWritten(Source source) => source is { Kind: SourceKind.File, Line: { } at }
            && Path.GetFullPath(source.Name!) == Path.GetFullPath(path) && lines.Contains(at);
        var winners = from reader in key.Readers()
                      from value in line.ValuesFor(reader.Command)
                      where value.Option.Equals(reader.Option) && !value.Option.JoinsSources
                      select value.Source;
        var isRead = settings.Files(line).Exists(each => each.Path == path);
        if (isRead && winners.FirstOrDefault(source => !IsWritten(source)) is { Kind: not SourceKind.Default } winner)
            line.Command.Warn(settings.Say(Sentences.Hidden, key.Text, winner));
    }

    private bool OthersCanRead() => !OperatingSystem.IsWindows() && host.GetType() == typeof(CommandHost)
        && (File.GetUnixFileMode(path) & UnixFileMode.OtherRead) != 0;

    private CommandException Refusal(string message, string code, string? hint = null) =>
        new(message, line.Command.ErrorExitCode) { Code = code, Hint = hint };

    private CommandException Refusal(ParseError error) => Refusal(error.Summary, error.Code, error.Hint);
}
