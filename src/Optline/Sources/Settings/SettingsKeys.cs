using Optline.Definition;

namespace Optline.Sources;

/// <summary>What the keys of a settings file stand for. The reader, the schema and other packages all ask it.</summary>
internal sealed class SettingsKeys
{
    private readonly Dictionary<CommandModel, KeyTable<Slot>> options = [];
    private readonly Dictionary<CommandModel, KeyTable<CommandEntry>> subcommands = [];
    private readonly Dictionary<CommandModel, List<CommandModel>> trees = [];

    /// <summary>The options of a standalone command that only its line can give take no key from another's.</summary>
    public static bool HasKey(Slot slot) =>
        slot.IsOption && !(slot.Owner.IsStandalone && slot.Sources == OptionSources.CommandLine);

    /// <inheritdoc cref="FileKeys.SpellingsOf"/>
    public static List<string> SpellingsOf(Slot option) =>
        FileKeys.SpellingsOf(option.Spec, option.Settings.HiddenAliases ?? [], option.Key);

    public static List<string> SpellingsOf(CommandEntry command) =>
        [command.ShownName, command.Name, .. command.Aliases, .. command.HiddenAliases];

    /// <summary>Whether a key that fits nothing is a note to the file's readers.</summary>
    public static bool IsComment(string key) =>
        key is "comment" or ['_' or '#', ..] or ['/', '/', ..] || key.StartsWith("$comment", StringComparison.Ordinal);

    /// <summary>The commands whose options a section may give while <paramref name="chosen"/> runs.</summary>
    public static List<CommandModel> Near(CommandModel section, CommandModel chosen)
    {
        var near = section.Path();
        near.Reverse();
        near.AddRange(chosen.Path().FindAll(command => command.Depth > section.Depth && command.IsWithin(section)));
        return near;
    }

    /// <summary>The section's command and all below it. This runs their deferred definitions.</summary>
    public List<CommandModel> Below(CommandModel section) =>
        trees.GetValueOrDefault(section) ?? (trees[section] = section.Tree());

    public Slot? Option(string key, List<CommandModel> commands) => First(commands, table => table.Find(key));

    /// <summary>The leading part of a name that an object with this key stands for, with its separator.</summary>
    public string? Prefix(string key, List<CommandModel> commands) => First(commands, table => table.Prefix(key));

    public CommandEntry? Subcommand(string key, CommandModel section)
    {
        if (!subcommands.TryGetValue(section, out var table))
            subcommands[section] = table = new(section.Subcommands?.All ?? [], SpellingsOf);
        return table.Find(key);
    }

    /// <summary>The options that a key of a section gives, whichever of these commands below it runs.</summary>
    public List<Slot> AllOptions(string key, CommandModel section, List<CommandModel> below)
    {
        if (Option(key, Near(section, section)) is { } inherited)
            return [inherited];
        var fits = below.ConvertAll(command => Option(key, Near(section, command)));
        return [.. fits.OfType<Slot>().Distinct()];
    }

    private T? First<T>(List<CommandModel> commands, Func<KeyTable<Slot>, T?> find) where T : class
    {
        foreach (var command in commands)
        {
            if (!options.TryGetValue(command, out var table))
                options[command] = table = new(command.Slots.All.FindAll(HasKey), SpellingsOf);
            if (find(table) is { } found)
                return found;
        }
        return null;
    }
}
