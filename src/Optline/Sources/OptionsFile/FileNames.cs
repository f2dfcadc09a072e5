using Optline.Definition;

namespace Optline.Sources;

/// <summary>
/// Finds the options that a file names: in the section's command and its parents,
/// then in the subcommands that run, and last in those that do not.
/// </summary>
internal sealed class FileNames(CommandModel owner, CommandModel last)
{
    private readonly List<CommandModel> chosen = last.Path();
    private readonly Dictionary<CommandModel, Dictionary<string, OptionName?>> folded = [];
    private List<CommandModel>? tree;

    /// <summary>The command that the current lines are for.</summary>
    public CommandModel Section { get => field ?? owner; set; }

    public bool Runs(CommandModel other) => chosen.Contains(other);

    /// <summary>Finds an option by its full name, with or without dashes, or by its key.</summary>
    public OptionName? Exact(string typed) => Search(command => ExactIn(command.Slots, typed));

    /// <summary>
    /// Finds the option that a line sets, in any supported style, and returns how the line was split.
    /// </summary>
    public OptionName? Read(string text, out FileLine line)
    {
        line = FileLine.Split(text);
        if ((Exact(line.Name) ?? (AreFlags(line.Name) ? null : Loose(line.Name))) is { } name)
            return name;
        if (FileLine.InOtherStyle(text) is not { } other || (Exact(other.Name) ?? Loose(other.Name)) is not { } found)
            return null;
        line = other;
        return found;
    }

    /// <summary>
    /// The option that a word inside a value would be on a command line; for a cluster, its last option.
    /// </summary>
    public OptionName? InValue(string word)
    {
        if (word is ['/', _, ..])
            return Exact(word.Split(['=', ':'], 2)[0]);
        if (word is not ['-', _, ..] || char.IsAsciiDigit(word[1]))
            return null;
        return Exact(word.Split('=', 2)[0]) ?? (word[1] == '-' ? null : InCluster(word));
    }

    /// <summary>
    /// Finds an option by name or variable, ignoring case, hyphens and underscores, if only one fits.
    /// </summary>
    private OptionName? Loose(string typed) =>
        Fold(typed) is { Length: > 1 } key ? Search(command => FoldedIn(command).GetValueOrDefault(key)) : null;

    private OptionName? InCluster(string word)
    {
        OptionName? last = null;
        for (var i = 1; i < word.Length; i++)
        {
            last = Exact("-" + word[i].ToString());
            if (last is { Slot.IsFlag: true })
                continue;
            // "-j4" is an option, and "-joy" a word.
            var isOption = last is { Slot.IsSecret: true } || i + 1 == word.Length || char.IsAsciiDigit(word[i + 1]);
            return isOption ? last : null;
        }
        return last;
    }

    private bool AreFlags(string typed) => typed is ['-', not '-', ..] && InCluster(typed) is { Slot.IsFlag: true };

    private OptionName? Search(Func<CommandModel, OptionName?> findIn)
    {
        for (var at = Section; at is not null; at = at.Parent)
        {
            if (findIn(at) is { } own)
                return own;
        }
        return First(chosen, findIn) ?? First(tree ??= owner.Tree(), findIn);
    }

    private static OptionName? First(List<CommandModel> commands, Func<CommandModel, OptionName?> findIn)
    {
        foreach (var command in commands)
        {
            if (findIn(command) is { } name)
                return name;
        }
        return null;
    }

    private static OptionName? ExactIn(SlotTable slots, string typed) => typed is ['-' or '/', ..]
        ? slots.ByName.GetValueOrDefault(typed)
        : slots.ByName.GetValueOrDefault("--" + typed) ?? slots.ByName.GetValueOrDefault("-" + typed)
            ?? (slots.ByKey.GetValueOrDefault(typed) is { IsOption: true } keyed ? keyed.MainName : null);

    /// <summary>
    /// A command's names, ignoring case and separators. A spelling that fits two options maps to null.
    /// </summary>
    private Dictionary<string, OptionName?> FoldedIn(CommandModel command)
    {
        if (folded.TryGetValue(command, out var names))
            return names;
        folded[command] = names = [];
        foreach (var name in command.Slots.Names)
        {
            // Folded, "--flag-" would be "--flag".
            var isSigned = name is { Negates: true, Text: [.., '-'] };
            Add(Spec.IsShort(name.Text) || isSigned ? null : name.Text, name);
            foreach (var alias in new[] { name.Slot.Key, name.Slot.Variable, name.Slot.PlainVariable })
                Add(alias, name.Slot.MainName);
        }
        return names;

        void Add(string? spelling, OptionName name)
        {
            var key = Fold(spelling ?? "");
            if (!names.TryAdd(key, name) && names[key]?.Means(name) != true)
                names[key] = null;
        }
    }

    private static string Fold(string name) => string.Concat(name.ToLowerInvariant().Split(['-', '_']));
}
