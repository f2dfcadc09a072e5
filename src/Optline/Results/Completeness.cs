using Optline.Conversion;
using Optline.Definition;
using Optline.Parsing;

namespace Optline.Results;

/// <summary>Checks that all that a command needs was given, in the numbers that it takes.</summary>
internal static class Completeness
{
    /// <summary>Reports what is missing among the parameters that have a prompt, or among those that have none.</summary>
    public static void Check(ParseResult result, bool prompted)
    {
        var command = result.reading.Scope.Command;
        foreach (var slot in command.settled.Chain)
        {
            if (slot.Parameter.prompt is not null != prompted)
                continue;
            if (result.cells[slot.Index].Last == 0 ? slot.IsRequired : slot.Parameter.arity is not null)
                CheckOne(result, slot);
        }
        if (!prompted && command.subcommands is not null && NeedsSubcommand(result) && CanJudge(result))
            Complaints.MissingCommand(result.reading);
    }

    /// <summary>False when some input is unread, or the line asks for something that needs nothing else.</summary>
    public static bool CanJudge(ParseResult result) => !result.reading.Findings.IsIncomplete && !result.reading.LiftsChecks;

    private static void CheckOne(ParseResult result, Slot slot)
    {
        var reading = result.reading;
        if (reading.Findings.IsSpoiled(slot) || !slot.AppliesTo(result.Command))
            return;
        if (result.IsOn(slot))
            CheckArity(result, slot, ((Array)result.cells[slot.Index].Value!).Length);
        else if (!result.IsGiven(slot) && CanJudge(result))
            Complaints.Missing(reading, slot);
    }

    private static void CheckArity(ParseResult result, Slot slot, int count)
    {
        var arity = slot.Parameter.arity!;
        if (count <= arity.Max && (count >= arity.Min || !CanJudge(result)))
            return;
        var kind = count > arity.Max ? ErrorKind.UnexpectedValue : slot.Spec.IsOperand ? ErrorKind.MissingOperand : ErrorKind.MissingValue;
        var last = result.reading.Matches[result.cells[slot.Index].Last - 1];
        Complaints.AtName(result.reading, kind, Complaints.Label(last.Name!) + " takes " + arity.ToString(), "it has " + Invariant.Text(count), slot, last.Word, last.Offset);
    }

    private static bool NeedsSubcommand(ParseResult result) => result.Command.NeedsSubcommand && result.Rest.Count == 0;
}
