using Optline.Text;

namespace Optline.Definition;

/// <summary>
/// The secret parameters of a whole program. One command's secret can be typed after another by mistake.
/// </summary>
internal sealed class Secrets
{
    public const string Mask = "********";

    private readonly bool isIncomplete;

    /// <summary>This runs every deferred definition, so use it only for errors.</summary>
    public Secrets(CommandModel root) => isIncomplete = !Gather(root.Entry);

    public List<Slot> Slots { get; } = [];

    public Feature? Mark => Slots.Count > 0 ? Slots[0].Parameter.secrets : null;

    public bool MayExist => isIncomplete || Slots.Count > 0;

    /// <summary>Whether an unknown name is too short and plain to be a secret option with its value attached.</summary>
    public static bool CannotHideIn(string name) =>
        name.Length <= 8 && Array.TrueForAll(name.ToCharArray(), c => c == '-' || char.IsAsciiLetterLower(c));

    /// <summary>The secret option with this name or a similar one.</summary>
    public OptionName? Resembling(string typed)
    {
        var names = new List<string>();
        foreach (var slot in Slots)
            names.AddRange(slot.Spec.Names);
        var name = names.Contains(typed) ? typed : Spelling.Nearest(typed, names);
        return name is null ? null : Slots.Find(slot => slot.Spec.Names.Has(name))!.MainName;
    }

    /// <summary>Whether a word that was not read as an option may have been meant for a secret one.</summary>
    public bool CouldBeNamedBy(string word)
    {
        if (word is not ['-' or '/', not (>= '0' and <= '9'), ..])
            return false;
        // A path has more slashes.
        return word[0] == '-'
            ? isIncomplete || word.Length > 2 || Slots.Exists(StartsAlike)
            : word.LastIndexOf('/') == 0;

        bool StartsAlike(Slot slot) =>
            slot.Spec.Names.Exists(name => Bare(name).StartsWith(word[1..], StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Whether the same word, typed after another command, would be a secret.</summary>
    public bool HasTwinOf(OptionName open) =>
        Slots.Exists(secret => secret.Owner != open.Slot.Owner && (open.Slot.Spec.IsOperand
            ? secret.Spec.IsOperand
            : secret.Spec.Names.Exists(name => open.Slot.Spec.Names.Has(name))));

    /// <summary>Truncates an unknown name before any part that may be a secret value.</summary>
    public string Shorten(string typed)
    {
        var bare = Bare(typed);
        foreach (var slot in Slots)
        {
            if (slot.Spec.Names.Find(name => RunsOn(bare, name)) is { } name)
                return typed[..(typed.Length - bare.Length + Bare(name).Length)] + "...";
            if (typed.Length > 2 && slot.Spec.Names.Has(typed[..2]))
                return typed[..2] + "...";
        }
        // A quoting mistake can put a name and its value in one word.
        return typed.IndexOfAny([' ', ':']) is > 0 and var end ? typed[..end] + "..." : typed;
    }

    private static string Bare(string name) => name.TrimStart(['-', '/']);

    private static bool RunsOn(string bare, string name)
    {
        var start = Bare(name);
        var isLonger = bare.Length > start.Length;
        return !Spec.IsShort(name) && isLonger && bare.StartsWith(start, StringComparison.OrdinalIgnoreCase);
    }

    private bool Gather(CommandEntry entry)
    {
        CommandModel command;
        try
        {
            command = entry.Freeze();
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // The error recurs when that command is chosen, and must not crash the report of a typo in another.
            return false;
        }
        Slots.AddRange(command.Slots.All.FindAll(slot => slot.IsSecret));
        var isComplete = true;
        foreach (var subcommand in command.Subcommands?.All ?? [])
            isComplete &= Gather(subcommand);
        return isComplete;
    }
}
