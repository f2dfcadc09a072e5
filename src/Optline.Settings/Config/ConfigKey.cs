using Optline.Extending;

namespace Optline.Settings;

/// <summary>What a key such as <c>show.jobs</c> or <c>aliases.big</c> stands for.</summary>
/// <param name="Text">The key as it was typed.</param>
/// <param name="Entry">Its options and their section; null for an alias.</param>
internal sealed record ConfigKey(string Text, SettingsEntry? Entry)
{
    private const string AliasStart = Aliases.Key + ".";

    public string AliasName => Text[AliasStart.Length..];

    public IReadOnlyList<CommandParameter> Options => Entry?.Options ?? [];

    public bool IsSecret => Options.Any(option => option.IsSecret);

    public IEnumerable<string> Choices => Options switch
    {
        [{ IsSecret: false } option, ..] when option.ItemType == typeof(bool) => ["true", "false"],
        [{ IsSecret: false } option, ..] => option.Choices.Select(choice => $"{choice}\t{option.MeaningOf(choice)}"),
        _ => [],
    };

    public static bool IsForFiles(CommandParameter option) =>
        !option.IsOperand && option.Sources <= OptionSources.Trusted;

    /// <summary>The settings' command, and all below it but <c>config</c>.</summary>
    public static IEnumerable<Command> CommandsOf(ToolSettings settings, Command? start = null) =>
        (start ??= settings.Command).Subcommands
            .Where(subcommand => subcommand != settings.ConfigCommand)
            .SelectMany(subcommand => CommandsOf(settings, subcommand))
            .Prepend(start);

    public static bool HasSecrets(ToolSettings settings) =>
        CommandsOf(settings).Any(command => command.Parameters.Any(option => option.IsSecret));

    /// <summary>The usual key of an option in a command's section.</summary>
    public static string NameOf(ToolSettings settings, Command section, CommandParameter option)
    {
        var name = (option.Names.FirstOrDefault(each => each is ['-', '-', ..]) ?? option.Name).TrimStart('-', '/');
        for (var command = section; command != settings.Command; command = command.Parent!)
            name = command.Name + "." + name;
        return name;
    }

    /// <summary>Each key that is worth offering, with a tab and its description.</summary>
    public static IEnumerable<string> Offered(ToolSettings settings)
    {
        var options = from command in CommandsOf(settings)
                      from option in command.Parameters
                      where IsForFiles(option) && !option.IsHidden && !command.Hidden
                      select $"{NameOf(settings, command, option)}\t{option.Description}";
        var aliases = settings.Aliases?.All()
            .Select(alias => $"{AliasStart}{alias.Key}\t{Aliases.TextOf(alias.Value.Node)}");
        return options.Concat(aliases ?? []);
    }

    public static ConfigKey? Find(ToolSettings settings, string text)
    {
        if (settings.Aliases is not null && text.StartsWith(AliasStart, StringComparison.Ordinal))
            return new ConfigKey(text, null);
        return EntryOf(settings, text) is { } entry && entry.Path.Count == text.Split('.').Length
            ? new ConfigKey(text, entry)
            : null;
    }

    /// <exception cref="CommandException">No option or alias has this key.</exception>
    public static ConfigKey Require(ToolSettings settings, string text)
    {
        if (Find(settings, text) is { } key)
            return key;
        var known = Offered(settings).Select(offer => offer.Split('\t')[0]).ToList();
        var nearest = TerminalText.Nearest(text, known) ?? known.Find(each => IsLastPart(text, each));
        var hint = EntryOf(settings, text) is { } outer ? settings.Say(Sentences.SetWhole, string.Join('.', outer.Path))
            : settings.Profiles is { } profiles && text.StartsWith(Profiles.Key + ".", StringComparison.Ordinal)
                ? settings.Say(Sentences.UseProfileOption, profiles.Option.Spec)
            : nearest is null ? null
            : settings.Say(Sentences.DidYouMean, nearest);
        // In "set token=abc" or "set abc token", the key holds the secret.
        var mayBeSecret = (hint is null || text.Contains('=')) && HasSecrets(settings);
        var summary = mayBeSecret
            ? settings.Say(Sentences.UnknownKeyUnshown)
            : settings.Say(Sentences.UnknownKey, text);
        throw new CommandException(summary, settings.Command.ErrorExitCode) { Code = "unknown_setting", Hint = hint };
    }

    /// <summary>The commands whose runs it bears on: its section's, or those of its options further down.</summary>
    public IEnumerable<(Command Command, CommandParameter Option)> Readers() =>
        Options.Select(option => (IsWithin(Entry!.Command, option.Command) ? Entry.Command : option.Command, option));

    /// <summary>The keys that lead to it in a file's object, as that spells them where it has them.</summary>
    public List<string> PathIn(ToolSettings settings, SettingsNode content)
    {
        if (Entry is null)
            return [Aliases.Key, AliasName];
        var entries = settings.Command.EntriesIn(content);
        if (entries.FirstOrDefault(IsSame) is { } existing)
            return [.. existing.Path];
        var depth = DepthOf(Entry.Command) - DepthOf(settings.Command);
        var section = entries.LastOrDefault(
            entry => entry.Options.Count == 0 && IsWithin(Entry.Command, entry.Command));
        List<string> path = [.. section?.Path ?? [], .. Entry.Path.Skip(section?.Path.Count ?? 0)];
        // "proxy.port" cannot be an object where "proxy" has a value.
        var isBlocked = Enumerable.Range(depth + 1, path.Count - depth - 1).Any(length =>
            content.At(path.Take(length)) is { Kind: not (SettingsNodeKind.Object or SettingsNodeKind.Null) });
        return isBlocked ? [.. path.Take(depth), NameOf(settings, settings.Command, Options[0])] : path;
    }

    private static SettingsEntry? EntryOf(ToolSettings settings, string text)
    {
        var keys = text.Split('.');
        var file = keys.Length < SettingsNode.MaxDepth ? Splicing.Nested(keys, SettingsNode.FromText("")) : null;
        return file is null ? null : settings.Command.EntriesIn(file).FirstOrDefault(entry => entry.Options.Count > 0);
    }

    private static bool IsLastPart(string typed, string key) =>
        key.Contains('.') && TerminalText.Nearest(typed, [key[(key.LastIndexOf('.') + 1)..]]) is not null;

    private static bool IsWithin(Command? command, Command outer) =>
        command is not null && (command == outer || IsWithin(command.Parent, outer));

    private static int DepthOf(Command command) => command.Parent is { } parent ? DepthOf(parent) + 1 : 0;

    private bool IsSame(SettingsEntry other) =>
        other.Command == Entry!.Command && other.Options.Intersect(Options).Any();
}
