namespace Optline.Definition;

/// <summary>Adds names to a command's table. A delegate, so that Native AOT drops it from other programs.</summary>
internal delegate void NameAdder(Dictionary<string, OptionName> names);

/// <summary>
/// The further names that a syntax gives every option. They are hidden aliases, so the readers need not know of them.
/// </summary>
internal static class SyntaxNames
{
    public static void AddPrefixes(Dictionary<string, OptionName> names)
    {
        foreach (var name in new List<OptionName>(names.Values))
        {
            var bare = name.Text[(name.Text[1] == '-' ? 2 : 1)..];
            Add(names, "--" + bare, name.Slot, name.Negates);
            Add(names, "-" + bare, name.Slot, name.Negates);
            Add(names, "/" + bare, name.Slot, name.Negates);
        }
    }

    public static void AddSigns(Dictionary<string, OptionName> names)
    {
        foreach (var name in new List<OptionName>(names.Values).FindAll(IsOwnFlag))
        {
            Add(names, name.Text + "+", name.Slot, name.Negates);
            Add(names, name.Text + "-", name.Slot, !name.Negates);
        }
    }

    /// <summary>
    /// The name that turns a flag off: its negation, or else its name with a minus, if it has either.
    /// </summary>
    public static string? Off(Slot slot)
    {
        if (slot.Spec.Negations is [var negation, ..])
            return negation;
        var signed = slot.Owner.Slots.ByName.GetValueOrDefault(slot.Spec.Name + "-");
        return signed?.Slot == slot && signed.Negates ? signed.Text : null;
    }

    private static bool IsOwnFlag(OptionName name) => name.Slot is { IsFlag: true, IsBuiltin: false };

    // A declared name keeps its meaning.
    private static void Add(Dictionary<string, OptionName> names, string text, Slot slot, bool negates)
    {
        if (!IsGlobalAbove(slot.Owner, text))
            names.TryAdd(text, new OptionName(text, slot, negates, NameKind.HiddenAlias));
    }

    private static bool IsGlobalAbove(CommandModel command, string text) =>
        command.Parent?.Scope.FindOwn(text) is { Slot.IsGlobal: true, Kind: not NameKind.HiddenAlias };
}
