using Optline.Conversion;
using Optline.Definition;

namespace Optline.Parsing;

/// <summary>Shares the operand words out: first what each required operand needs, then the spare ones from the left.</summary>
internal static class OperandAssigner
{
    public static void Assign(Reading reading)
    {
        var operands = reading.Scope.Command.settled.Slots.Operands;
        var left = reading.DoubtfulWord < 0 ? reading.Operands : DropDoubtfulSurplus(reading, operands);
        var needed = 0L;
        for (var i = 0; i < operands.Count; i++)
            needed += Fewest(operands[i].Slot);

        var at = Next(reading, 0);
        Refusal? skipped = null;
        for (var i = 0; i < operands.Count && left > 0; i++)
        {
            var slot = operands[i].Slot;
            needed -= Fewest(slot);
            var share = (int)Math.Min(left, Math.Max(Fewest(slot), Math.Min(left - needed, Most(slot))));
            skipped = share > 0 && !slot.IsRequired ? NoneOfItsChoices(reading, slot, at) : null;
            if (skipped is not null && !IsMistypedChoice(reading, operands, i, at, left))
                continue;
            skipped = null;
            if (share > 0 && share < slot.Spec.Words)
                Complaints.Missing(reading, slot);
            for (left -= share; share > 0; share--, at = Next(reading, at + 1))
                reading.Matches[at].Name = operands[i];
        }
        if (left > 0)
            LeaveSurplus(reading, at, skipped?.Reason);
    }

    public static int Fewest(Slot slot) => !slot.IsRequired ? 0 : slot.Spec.IsVariadic ? Math.Max(1, slot.Parameter.arity?.Min ?? 1) : slot.Spec.Words;

    private static int Most(Slot slot) => slot.Spec.IsVariadic ? slot.Parameter.arity?.Max ?? int.MaxValue : slot.Spec.Words;

    private static int Next(Reading reading, int at)
    {
        while (at < reading.Count && reading.Matches[at].Role is not (Role.Operand or Role.DoubtfulOperand))
            at++;
        return at;
    }

    private static Refusal? NoneOfItsChoices(Reading reading, Slot slot, int at) =>
        slot.Parser!.Choices.Count > 0 && Refuse(reading, slot, at) is { Kind: ErrorKind.InvalidValue } refusal ? refusal : null;

    /// <summary>In "1 until 3" for <c>[(to|for)] [&lt;end&gt;]</c>, skipping the choice would make a bad end and a spare word out of one slip.</summary>
    private static bool IsMistypedChoice(Reading reading, List<OptionName> operands, int choice, int at, int left)
    {
        var room = 0L;
        for (var i = choice + 1; i < operands.Count; i++)
            room += Most(operands[i].Slot);
        return room > 0 && left > room && Refuse(reading, operands[choice + 1].Slot, at) is not null && operands[choice + 1].Slot.Parser!.Choices.Count == 0;
    }

    private static Refusal? Refuse(Reading reading, Slot slot, int at) =>
        slot.Parser!.Read((string)reading.Matches[at].Value!, slot.Owner.settled.ValueContext) as Refusal;

    private static void LeaveSurplus(Reading reading, int at, string? hint)
    {
        var syntax = reading.Scope.Syntax;
        for (; at < reading.Count; at = Next(reading, at + 1), hint = null)
        {
            if (syntax.keepUnknown || syntax.dialect != Dialect.Default)
                reading.Matches[at].Role = Role.Rest;
            else if (reading.Matches[at].Role != Role.DoubtfulOperand)
                Complaints.UnexpectedOperand(reading, reading.Matches[at].Word, hint);
        }
    }

    /// <summary>Where the required operands can do without it, a word after an unknown option is taken for that option's value. Returns how many words are left.</summary>
    private static int DropDoubtfulSurplus(Reading reading, List<OptionName> operands)
    {
        var needed = 0L;
        foreach (var operand in operands)
            needed += Fewest(operand.Slot);
        var left = reading.Operands;
        for (var at = Next(reading, 0); at < reading.Count && left > needed; at = Next(reading, at + 1))
        {
            if (reading.Matches[at].Role != Role.DoubtfulOperand)
                continue;
            reading.Matches[at].Role = Role.MoreValue;
            reading.Findings.IsUnsure = true;
            left--;
        }
        return left;
    }
}
