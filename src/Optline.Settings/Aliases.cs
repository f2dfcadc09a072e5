using Optline.Extending;

namespace Optline.Settings;

/// <summary>The commands that a user defines in their own file.</summary>
internal sealed class Aliases(ToolSettings settings)
{
    public const string Key = "aliases";

    private const string Schema = """
        { "type": ["object", "null"], "additionalProperties":
          { "anyOf": [{ "type": ["string", "null"] }, { "type": "array" }] } }
        """;

    private Command Command => settings.Command;

    public static string TextOf(SettingsNode alias) => alias.Kind == SettingsNodeKind.List
        ? Values.ShellWords.Format([.. alias.Items.Select(word => word.Text)])
        : alias.Text;

    public Command Attach() => Command.ReserveKey(Key, Schema).UseRewriter(Expand).ListExtraCommands(() =>
        All().Select(
            alias => KeyValuePair.Create(alias.Key, settings.Say(Sentences.AliasFor, TextOf(alias.Value.Node)))));

    public Dictionary<string, Alias> All() => In(settings.OwnFiles());

    /// <summary>The words of an alias.</summary>
    /// <exception cref="UsageException">It has none, or they cannot be told apart.</exception>
    public string[] WordsOf(Alias alias)
    {
        var node = alias.Node;
        var isList = node.Kind == SettingsNodeKind.List
            && node.Items.All(word => word.Kind is SettingsNodeKind.Text or SettingsNodeKind.Literal);
        var words = isList ? [.. node.Items.Select(word => word.Text)] : TerminalText.SplitWords(node.Text);
        return words is [_, ..] ? words : throw alias.Fault(settings.Say(Sentences.BadAlias, node.Key));
    }

    /// <summary>Replaces each alias that stands in a command's place by its words.</summary>
    /// <exception cref="UsageException">One is faulty, or leads back to itself.</exception>
    public string[] Expand(string[] words, Func<Dictionary<string, Alias>> find)
    {
        Dictionary<string, Alias>? aliases = null;
        var (chain, typed) = (new List<string>(), words.Length);
        while (Command.IndexOfUnknownCommand(words) is >= 0 and var at
            && (aliases ??= find()).TryGetValue(words[at], out var alias))
        {
            // An alias may hold only options, and the next one is then the user's own word again.
            if (at >= words.Length - typed)
                (chain, typed) = ([], words.Length - at - 1);
            var isCycle = chain.Contains(words[at]);
            chain.Add(words[at]);
            if (isCycle)
                throw alias.Fault(settings.Say(Sentences.AliasCycle, words[at], string.Join(" -> ", chain)));
            words = [.. words[..at], .. WordsOf(alias), .. words[(at + 1)..]];
        }
        return words;
    }

    /// <summary>Only the top of the user's own file can define a command.</summary>
    public void WarnOfMisplaced(List<SettingsFile> files, SettingsSearch search)
    {
        foreach (var file in files)
        {
            if (file.Content[Key] is not { Kind: not SettingsNodeKind.Null } aliases)
                continue;
            var isOwn = file.Content.Key.Length == 0 && (!file.PathsStartAtFile || file.Path == settings.Places.User);
            if (!isOwn || aliases.Kind != SettingsNodeKind.Object)
            {
                var warning = settings.Say(isOwn ? Sentences.ExpectedNames : Sentences.MisplacedAliases, Key);
                search.Warn($"{file.Path}:{aliases.Line}: {warning}");
            }
        }
    }

    private static Dictionary<string, Alias> In(List<SettingsFile> files)
    {
        var aliases = new Dictionary<string, Alias>();
        foreach (var file in files)
        {
            foreach (var node in file.Content.MembersOf(Key).Where(node => node.Kind != SettingsNodeKind.Null))
                aliases[node.Key] = new Alias(node, $"{file.Path}:{node.Line}");
        }
        return aliases;
    }

    private string[] Expand(string[] words) => Expand(words, () => IsTurnedOff(words) ? [] : OfReadableFiles());

    // Without this error, a slip in the file would only show as an unknown command.
    private Dictionary<string, Alias> OfReadableFiles()
    {
        var files = settings.OwnFiles();
        return files.Find(file => file.Error is not null) is { Error: { } error }
            ? throw new UsageException(error)
            : In(files);
    }

    private bool IsTurnedOff(string[] words)
    {
        var option = Command.Parameters.First(parameter => parameter.Key == settings.None.Key);
        var variable = option.Variables.Select(Command.Host.GetVariable).FirstOrDefault(value => value is [_, ..]);
        return words.TakeWhile(word => word != "--").Contains(option.Name)
            || variable?.Trim().ToUpperInvariant() is "1" or "TRUE" or "YES" or "ON";
    }
}

/// <summary>One alias.</summary>
/// <param name="Node">Its name and its words.</param>
/// <param name="Place">Its file and line, if it has been saved.</param>
internal sealed record Alias(SettingsNode Node, string? Place)
{
    public UsageException Fault(string message) => new(Place is null ? message : $"{Place}: {message}");
}
