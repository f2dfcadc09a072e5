using Optline.Definition;
using Optline.Parsing;

namespace Optline.Results;

/// <summary>Finds the slot for a key or a definition, from the point of view of one command.</summary>
/// <param name="chosen">The command that the line chose.</param>
/// <param name="asker">The command whose parameters come first: the owner of a rule, or else the chosen one.</param>
/// <param name="prefix">A key prefix to try first, for the rules of a prefixed option set.</param>
internal sealed class KeyResolver(CommandModel chosen, CommandModel asker, string prefix = "")
{
    public Slot? Find(string key) =>
        asker.FindSlot(prefix + key) ?? chosen.FindSlot(prefix + key) ?? asker.FindSlot(key) ?? chosen.FindSlot(key);

    /// <summary>
    /// Finds a definition's slot; null if there is none, or it belongs to a command that was not chosen.
    /// </summary>
    public Slot? Find(Parameter definition, ValueTable values)
    {
        var prefixed = prefix.Length == 0 ? [] : Namesakes(prefix + definition.key, definition);
        var plain = Namesakes(definition.key, definition);
        if ((Own(prefixed, definition, values) ?? Own(plain, definition, values)) is { } own)
            return own;
        if (prefixed is [var member, ..])
            return member;
        var fallback = DefinitionLookup.Rekeyed(chosen, definition) ?? (plain.Count > 0 ? plain[0] : null);
        return fallback is null || DefinitionLookup.Anywhere(chosen, definition) is not null ? null : fallback;
    }

    private List<Slot> Namesakes(string key, Parameter definition)
    {
        var slots = DefinitionLookup.Namesakes(chosen, key, definition.spec.IsOperand);
        var depth = asker.Depth;
        var ordered = slots.FindAll(slot => slot.Owner.Depth <= depth);
        ordered.AddRange(slots.FindAll(slot => slot.Owner.Depth > depth));
        return ordered;
    }

    // One definition may have been added both to a parent and to its child.
    private static Slot? Own(List<Slot> namesakes, Parameter definition, ValueTable values)
    {
        var own = DefinitionLookup.Own(namesakes, definition);
        return own.Count == 0 ? null : own.Find(values.Has) ?? own[0];
    }
}
