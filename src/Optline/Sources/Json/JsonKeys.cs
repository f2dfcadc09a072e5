using Optline.Definition;

namespace Optline.Sources;

/// <summary>What the keys of a JSON file stand for. The reader and the schema both ask it.</summary>
internal sealed class JsonKeys
{
    private readonly Dictionary<CommandModel, Table<Slot>> options = [];
    private readonly Dictionary<CommandModel, Table<CommandEntry>> subcommands = [];

    /// <summary>What is left of a key once case and the marks between its words do not matter.</summary>
    public static string Fold(string key) => string.Concat(key.ToLowerInvariant().Split(['-', '_']));

    /// <summary>An option's names without their dashes, the one that help shows first.</summary>
    public static List<string> SpellingsOf(Slot option)
    {
        var shown = option.Spec.Names.Find(name => name is ['-', '-', ..]) ?? option.Spec.Name;
        string[] names = [shown, .. option.Spec.Names, .. option.Parameter.settings.HiddenAliases ?? []];
        return [.. names.Select(Bare).Append(option.Key).Distinct()];
    }

    public static List<string> SpellingsOf(CommandEntry command) =>
        [.. new[] { command.ShownName, command.Name }.Concat(command.Aliases).Concat(command.HiddenAliases).Distinct()];

    /// <summary>
    /// The option of the section's command or a parent; or else that of a subcommand below it, first of one that runs.
    /// </summary>
    public Slot? Option(string key, CommandModel section, CommandModel chosen)
    {
        Slot? FirstIn(IEnumerable<CommandModel> commands) =>
            commands.Select(command => OptionsOf(command).Find(key)).FirstOrDefault(found => found is not null);
        return FirstIn(Enumerable.Reverse(section.Path())) ?? FirstIn(chosen.Path()) ?? FirstIn(section.Tree());
    }

    public CommandEntry? Subcommand(string key, CommandModel section)
    {
        if (!subcommands.TryGetValue(section, out var table))
            subcommands[section] = table = new(section.Subcommands?.All ?? [], SpellingsOf);
        return table.Find(key);
    }

    private static string Bare(string name) => name.TrimStart(['-', '/']);

    private Table<Slot> OptionsOf(CommandModel command)
    {
        if (!options.TryGetValue(command, out var table))
            options[command] = table = new(command.Slots.All.FindAll(slot => slot.IsOption), SpellingsOf);
        return table;
    }

    /// <summary>An exact spelling wins. A folded one that fits two things stands for neither.</summary>
    private sealed class Table<T> where T : class
    {
        private readonly Dictionary<string, T> exact = [];
        private readonly Dictionary<string, T?> folded = [];

        public Table(IReadOnlyList<T> things, Func<T, List<string>> spellingsOf)
        {
            foreach (var thing in things)
                spellingsOf(thing).ForEach(spelling => Add(spelling, thing));
        }

        public T? Find(string key) => exact.GetValueOrDefault(key) ?? folded.GetValueOrDefault(Fold(key));

        private void Add(string spelling, T thing)
        {
            exact.TryAdd(spelling, thing);
            // A letter keeps its case.
            if (!Spec.IsShort("-" + spelling)
                && !folded.TryAdd(Fold(spelling), thing)
                && folded[Fold(spelling)] != thing)
            {
                folded[Fold(spelling)] = null;
            }
        }
    }
}
