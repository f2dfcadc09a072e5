using Optline.Definition;
using Optline.Parsing;
using Optline.Text;

namespace Optline.Results;

/// <summary>Checks that required parameters and subcommands were given, and that arrays meet their arity.</summary>
internal static class Completeness
{
    /// <summary>
    /// Reports what is missing among the parameters that have a prompt, or among those that have none.
    /// </summary>
    public static void Check(ValueTable values, Findings findings, bool prompted)
    {
        var command = values.Scope.Command;
        for (var i = 0; i < command.Chain.Count; i++)
        {
            var slot = command.Chain[i];
            var hasDemands = slot.IsRequired || slot.Parameter.arity is not null;
            if (hasDemands && slot.Parameter.prompts is not null == prompted)
                CheckOne(values, findings, slot);
        }
        var lacksSubcommand = command.NeedsSubcommand && values.Rest.Length == 0;
        if (lacksSubcommand && !prompted && CanJudge(values, findings))
        {
            var expected = Errors.ExpectedCommands(command.Subcommands!);
            findings.Add(ErrorKind.MissingCommand, Messages.MissingCommand, expected);
        }
    }

    /// <summary>
    /// Whether anything can be reported as missing: not after unreadable input, or for a request such as help.
    /// </summary>
    public static bool CanJudge(ValueTable values, Findings findings) =>
        !findings.IsIncomplete && !values.SkipsValidation;

    private static void CheckOne(ValueTable values, Findings findings, Slot slot)
    {
        var isGiven = values.Has(slot);
        var isSettled = isGiven ? slot.Parameter.arity is null : !slot.IsRequired || slot.IsWaivedBy(values.Command);
        if (isSettled || findings.WasAttempted(slot) || !slot.AppliesTo(values.Command))
            return;
        if (values.IsOn(slot))
            CheckArity(values, findings, slot, slot.Parameter.arity!);
        else if (!isGiven && CanJudge(values, findings))
            Errors.Missing(findings, values.Scope, slot);
    }

    public static void CheckArity(ValueTable values, Findings findings, Slot slot, Arity arity)
    {
        var count = ((Array)values.ValueOf(slot)!).Length;
        if (count <= arity.Max && (count >= arity.Min || !CanJudge(values, findings)))
            return;
        var tooFew = slot.Spec.IsOperand ? ErrorKind.MissingOperand : ErrorKind.MissingValue;
        var kind = count > arity.Max ? ErrorKind.UnexpectedValue : tooFew;
        var last = values.LastOf(slot);
        var summary = Messages.Takes.With(last.Name.Label, arity.InWords);
        findings.Add(kind, summary, Messages.ItHas.With(count), last.Place.MarkName(), slot);
    }
}
