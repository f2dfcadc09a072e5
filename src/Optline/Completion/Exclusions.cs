using Optline.Definition;
using Optline.Parsing;

namespace Optline.Completion;

/// <summary>Finds the parameters that the rest of the line makes pointless or invalid.</summary>
internal static class Exclusions
{
    /// <summary>Whether the line has the option already, and another occurrence would add nothing to it.</summary>
    public static bool IsUsedUp(TypedLine line, Slot slot)
    {
        var mayRepeat = slot.Accumulates || (slot.IsFlag && slot.Spec.Text.EndsWith("...", StringComparison.Ordinal));
        var isRequested = line.Request?.Name?.Slot == slot;
        return !mayRepeat && (isRequested || IsBefore(line.Start, slot) || IsOnLine(line.Whole, slot));
    }

    /// <summary>Whether an exclusive rule forbids the parameter, because another member is given.</summary>
    public static bool IsRuledOut(TypedLine line, Slot slot)
    {
        foreach (var command in line.Start.Scope.Command.Path())
        {
            foreach (var rule in command.Rules)
            {
                if (Array.Exists(rule.In(command).RivalsOf(slot), rival => Excludes(line, rule, rival)))
                    return true;
            }
        }
        return false;
    }

    private static bool IsBefore(ParsedLine start, Slot slot)
    {
        for (var i = 0; i < start.Matches.Count; i++)
        {
            if (start.Matches.Items[i].Name?.Slot == slot)
                return true;
        }
        return false;
    }

    private static bool IsOnLine(ValueTable values, Slot slot) =>
        IsInChain(values, slot) && values.SourceOf(slot).Kind == SourceKind.CommandLine;

    // What looks like an operand after the cursor may be the value of the option that is being typed.
    private static bool Excludes(TypedLine line, Rule rule, Slot slot)
    {
        var values = slot.IsOption ? line.Whole : line.SoFar;
        return IsInChain(values, slot) && values.Counts(slot) && (!rule.Overrides || IsOnLine(values, slot));
    }

    private static bool IsInChain(ValueTable values, Slot slot) =>
        slot.Index < values.Command.Chain.Count && values.Command.Chain[slot.Index] == slot;
}
