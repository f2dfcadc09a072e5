using Optline.Conversion;
using Optline.Definition;
using Optline.Extending;
using Optline.Parsing;
using Optline.Results;
using Optline.Sources;
using Optline.Text;

namespace Optline.Running;

/// <summary>Asks for the parameters that have a prompt and no value.</summary>
internal static class Prompts
{
    /// <summary>Adds the answers to the values, and reports what is still missing.</summary>
    public static ValueTable Complete(ValueTable values, Findings findings, bool mayAsk)
    {
        var dialogue = new Dialogue(values.Command.Host);
        foreach (var slot in values.Command.Chain)
        {
            // Nobody should type answers for a line that is going to be refused anyway.
            if (!mayAsk || findings.HasErrors || !Completeness.CanJudge(values, findings))
                break;
            var isOpen = !values.Has(slot) && slot.AppliesTo(values.Command) && !slot.IsWaivedBy(values.Command);
            if (slot.Settings.Prompt is not { } question || !isOpen || IsRuledOut(values, slot))
                continue;
            var answer = slot.IsFlag ? AskFlag(dialogue, values, slot, question) : AskValue(dialogue, slot, question);
            mayAsk = answer is not null;
            if (string.IsNullOrEmpty(answer))
                continue;
            var matches = new SourceMatches(values, findings);
            matches.Add(slot.MainName, answer, new Source(SourceKind.Prompt));
            values = matches.Finish();
        }
        Completeness.Check(values, findings, prompted: true);
        return values;
    }

    /// <summary>
    /// Whether an exclusive rule would refuse any answer, or it is in an optional set that is left out.
    /// </summary>
    private static bool IsRuledOut(ValueTable values, Slot slot) => values.Command.UsesRules is Feature.Rules
        && (values.HasRivalOf(slot, _ => true) || IsInAbsentSet(values, slot));

    private static bool IsInAbsentSet(ValueTable values, Slot slot) => slot.Owner.Rules
        .Where(rule => rule.Kind == RuleKind.OptionalSet)
        .Select(rule => rule.In(slot.Owner).Members)
        .Any(set => set.Contains(slot) && !Array.Exists(set, values.Counts));

    private static bool IsOnByDefault(ValueTable values, Slot slot)
    {
        try
        {
            return new ParseResult(values).ValueOf(slot) is true;
        }
        catch (UsageException)
        {
            // The default depends on a value that has not been asked for yet.
            return false;
        }
    }

    private static string? AskFlag(Dialogue dialogue, ValueTable values, Slot slot, string question)
    {
        bool? fallback = slot.Parameter.Required ? null : IsOnByDefault(values, slot);
        return dialogue.Confirm(question, fallback, singleKey: false) is { } yes ? Invariant.Text(yes) : null;
    }

    private static string? AskValue(Dialogue dialogue, Slot slot, string question)
    {
        if (!slot.Parameter.Required && !slot.IsSecret && ValueText.OfDefault(slot) is { } fallback)
            question = Dialogue.WithNote(question, fallback);
        return dialogue.Ask(new Question(question, answer => Refuse(slot, answer))
        {
            Choices = slot.IsSecret ? [] : slot.Parser!.Choices,
            IsSecret = slot.IsSecret,
            MayBeEmpty = !slot.Parameter.Required,
        });
    }

    private static Refusal? Refuse(Slot slot, string answer)
    {
        if ((slot.Spec.TakesManyWords ? WordSplitter.Split(answer, out _) : [answer]) is not { } words)
            return new Refusal(Messages.UnclosedQuote);
        if (!SourceMatches.IsRightCount(slot, words.Count))
            return Refusal.Expected(slot.Spec.ValueText.Trim(' ', '='));
        var refusals = words.ConvertAll(word => Converter.Read(slot.MainName, word, file: null) as Refusal);
        return refusals.Find(refusal => refusal is not null);
    }
}
