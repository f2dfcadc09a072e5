using Optline.Definition;
using Optline.Parsing;

namespace Optline.Completion;

/// <summary>Finds the operands that the word at the cursor could go to. There can be several, as it depends on how many words are still to come.</summary>
internal static class OperandTurn
{
    public static List<Slot> Find(TypedLine line)
    {
        var reading = line.ReadWith(TypedLine.Probe);
        if (reading.Count == 0 || reading.Matches[reading.Count - 1] is not { Role: Role.Operand or Role.DoubtfulOperand, Value: TypedLine.Probe })
            return [];

        var operands = reading.Scope.Command.settled.Slots.All.FindAll(slot => slot.Spec.IsOperand);
        var found = new List<Slot>();
        var needed = 0;
        for (var i = operands.Count - 1; i >= 0; needed += OperandAssigner.Fewest(operands[i--]))
        {
            if (TakesWord(line, operands[i], wordsToCome: needed))
                found.Insert(0, operands[i]);
        }
        return found;
    }

    private static bool TakesWord(TypedLine line, Slot operand, int wordsToCome)
    {
        var reading = line.ReadWith(TypedLine.Probe);
        var at = reading.Count - 1;
        reading.Matches[at].Role = Role.Operand;
        // An optional choice would let the probe go by.
        if (operand.Parser!.Choices is [var choice, ..])
            reading.Matches[at].Value = choice;
        for (var i = 0; i < wordsToCome; i++, reading.Operands++)
            reading.Add(Role.Operand, null, TypedLine.Probe, reading.Line.At, 0);
        OperandAssigner.Assign(reading);
        return reading.Matches[at].Name?.Slot == operand;
    }
}
