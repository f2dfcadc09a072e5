using Optline.Definition;
using Optline.Parsing;

namespace Optline.Completion;

/// <summary>
/// Finds the operands that the word at the cursor could go to.
/// There can be several, as it depends on how many words are still to come.
/// </summary>
internal static class OperandTurn
{
    public static List<Slot> Find(TypedLine line)
    {
        var probed = line.Try(TypedLine.Probe).Line;
        if (probed.LastMatch is not { Text: TypedLine.Probe } last || !(last.IsFree || last.Role == Role.Trailing))
            return [];

        var slots = probed.Scope.Command.Slots;
        var operands = last.Role == Role.Trailing ? slots.Trailing! : slots.Operands;
        var found = new List<Slot>();
        var needed = 0;
        for (var i = operands.Count - 1; i >= 0; i--)
        {
            if (TakesWord(probed, operands[i].Slot, wordsToCome: needed))
                found.Insert(0, operands[i].Slot);
            needed += OperandAssigner.Fewest(operands[i].Slot);
        }
        return found;
    }

    private static bool TakesWord(ParsedLine probed, Slot operand, int wordsToCome)
    {
        var trial = new MatchList();
        var cursor = probed.Matches.Count - 1;
        for (var i = 0; i < cursor; i++)
        {
            var earlier = probed.Matches.Items[i];
            AddWord(earlier.Name is null ? earlier.Role : Role.SetAside, earlier.Text);
        }
        // An optional operand with choices would skip the probe, so it gets its first choice instead.
        var own = operand.Spec.IsTrailing ? Role.Trailing : Role.Operand;
        AddWord(own, operand.Parser!.Choices is [var choice, ..] ? choice : TypedLine.Probe);
        for (var i = 0; i < wordsToCome; i++)
            AddWord(own, TypedLine.Probe);

        OperandAssigner.Assign(trial, probed.Scope, new Findings(isTrial: true));
        return trial.Items[cursor].Name?.Slot == operand;

        void AddWord(Role role, string? text)
        {
            var place = new Place(text ?? "", null, trial.Count);
            trial.Add(role, null, text, place, place);
        }
    }
}
