namespace Optline.Definition;

/// <summary>One command's subcommands: in order, and by name or alias.</summary>
internal sealed class SubcommandTable
{

    public readonly Feature Feature = Feature.Subcommands.On;

    public ExternalCommands? External;
    public Func<IEnumerable<KeyValuePair<string, string>>>? ListExtras;

    private readonly List<CommandEntry> all = [];
    private readonly Dictionary<string, CommandEntry> byName = [];

    public IReadOnlyList<CommandEntry> All => all;

    public List<CommandEntry> Visible => All.FindAll(command => !command.Hidden);

    /// <summary>Visits the name and description of each extra command that no real one hides.</summary>
    public void ForEachExtra(Action<string, string> visit)
    {
        foreach (var (name, description) in ListExtras?.Invoke() ?? [])
        {
            if (Find(name) is null)
                visit(name, description);
        }
    }

    public CommandEntry? Find(string name) => byName.TryGetValue(name, out var command) ? command : null;

    /// <summary>The subcommand with this name, ignoring case; null if there is none or it is ambiguous.</summary>
    public CommandEntry? FindInAnyCase(string name)
    {
        var fits = new List<string>(byName.Keys).FindAll(key => key.Equals(name, StringComparison.OrdinalIgnoreCase));
        return fits is [var first, ..] && fits.TrueForAll(fit => Find(fit) == Find(first)) ? Find(first) : null;
    }

    public void Add(CommandEntry command)
    {
        Check(command.GivenName, command);
        foreach (var alias in command.Aliases)
            Check(alias, command);
        foreach (var alias in command.HiddenAliases)
            Check(alias, command);

        byName[command.GivenName!] = command;
        foreach (var alias in command.Aliases)
            byName[alias] = command;
        foreach (var alias in command.HiddenAliases)
            byName[alias] = command;
        if (command.NaturalName is { } natural)
            byName.TryAdd(natural, command);
        all.Add(command);
    }

    /// <summary>The names and aliases that are worth suggesting.</summary>
    public List<string> VisibleNames()
    {
        var names = new List<string>();
        foreach (var command in Visible)
        {
            names.Add(command.ShownName);
            names.AddRange(command.Aliases);
        }
        return names;
    }

    private void Check(string? name, CommandEntry command)
    {
        if (string.IsNullOrEmpty(name) || name[0] == '-' || name.Contains(' '))
            throw BadName(name);
        // A declared name takes priority over another command's respelled name.
        if (byName.TryGetValue(name, out var earlier) && earlier.NaturalName != name)
            throw Clash(earlier, command, name);
    }

    private static DefinitionException BadName(string? name) =>
        new($"A subcommand's name is one word with no leading dash, as in new Command(\"add\"); '{name}' is not.");

    private static DefinitionException Clash(CommandEntry earlier, CommandEntry later, string name) =>
        new($"The subcommands '{earlier.Name}' and '{later.Name}' both have the name '{name}': remove or rename one.");
}
