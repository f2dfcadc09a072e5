namespace Optline.Definition;

/// <summary>One command's subcommands: in order, and by name or alias.</summary>
internal sealed class SubcommandTable
{
    public readonly List<Command> All = [];
    public readonly Dictionary<string, Command> ByName = [];

    public void Add(Command command, string? name, string[] aliases)
    {
        Check(name, command);
        foreach (var alias in aliases)
            Check(alias, command);

        ByName[name!] = command;
        foreach (var alias in aliases)
            ByName[alias] = command;
        All.Add(command);
    }

    private void Check(string? name, Command command)
    {
        if (string.IsNullOrEmpty(name) || name[0] == '-' || name.Contains(' '))
            throw new DefinitionException("A subcommand's name is one word with no leading dash, as in new Command(\"add\"); '" + name + "' is not.");
        if (ByName.TryGetValue(name, out var earlier))
            throw Clash(earlier, command, name);
    }

    private static DefinitionException Clash(Command earlier, Command later, string name) =>
        new($"The subcommands '{earlier.Name}' and '{later.Name}' both have the name '{name}': remove or rename one.");
}
