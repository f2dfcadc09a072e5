using Optline.Definition;
using Optline.Extending;
using Optline.Parsing;
using Optline.Text;

namespace Optline.Results;

/// <summary>Reports the rules that a result breaks, naming each member that was given and where.</summary>
internal sealed class RuleChecker(ParseResult result, Findings findings)
{
    private readonly ValueTable values = result.values;

    public void Check()
    {
        if (!Completeness.CanJudge(values, findings))
            return;
        Check(rule => rule.Kind != RuleKind.Check);
        // A predicate may read any value, so it runs only if there is no other error.
        if (!findings.HasErrors)
            Check(rule => rule.Kind == RuleKind.Check);
    }

    private void Check(Predicate<Rule> isDue)
    {
        foreach (var owner in values.Command.Path())
        {
            foreach (var rule in owner.Depth < values.Command.StandaloneDepth ? [] : owner.Rules)
            {
                var members = rule.MembersIn(owner);
                if (isDue(rule) && Array.TrueForAll(members, IsCertain) && Breach(rule, owner, members) is { } breach)
                    findings.Add(ErrorKind.BrokenRule, breach);
            }
        }
    }

    private bool IsCertain(Slot slot) =>
        slot.AppliesTo(values.Command) && !findings.WasAttempted(slot) && !(slot.Spec.IsOperand && findings.IsUnsure);

    private Message? Breach(Rule rule, CommandModel owner, Slot[] members)
    {
        var given = Array.FindAll(members, values.IsOn);
        var off = Array.FindAll(members, member => !values.IsOn(member));
        var absent = Array.ConvertAll(off, member => member.MainName.Label);
        return (rule.Kind, given.Length, absent.Length) switch
        {
            (RuleKind.AtMostOne or RuleKind.ExactlyOne, > 1, _) => Messages.NotTogether.With(Placed(given)),
            (RuleKind.ExactlyOne or RuleKind.AtLeastOne, 0, 1) => Messages.IsRequired.With(absent[0]),
            (RuleKind.AtLeastOne, 0, _) => Messages.AtLeastOneIsRequired.With(Phrases.Or(absent)),
            (RuleKind.ExactlyOne, 0, _) => Messages.OneIsRequired.With(Phrases.Or(absent)),
            (RuleKind.AllOrNone, 1, > 0) => Messages.OneNeeds.With(Placed(given), Phrases.And(absent)),
            (RuleKind.AllOrNone, > 1, > 0) => Messages.SeveralNeed.With(Placed(given), Phrases.And(absent)),
            (RuleKind.Requires, _, > 0) when values.IsOn(members[0]) =>
                Messages.OneNeeds.With(Placed(members[0]), Phrases.And(absent)),
            (RuleKind.Check, _, _) when Refute(rule, owner) is { } text =>
                members.Length > 0 ? Messages.RuleAbout.With(text, Placed(members)) : Message.Verbatim(text),
            _ => null,
        };
    }

    private string? Refute(Rule rule, CommandModel owner)
    {
        try
        {
            return rule.Holds!(result.SeenBy(owner, rule.Prefix)) ? null : rule.Text;
        }
        catch (UsageException refusal)
        {
            return refusal.Message;
        }
    }

    private Message Placed(params Slot[] slots) =>
        Phrases.And(Array.ConvertAll(slots, slot => Messages.GivenAt.With(GivenName(slot), values.SourceOf(slot))));

    /// <summary>The name that the user typed. An operand such as (to|for) has no name, so its value is shown.</summary>
    private Message GivenName(Slot slot)
    {
        if (!values.Has(slot))
            return slot.MainName.Label;
        return slot.Spec is { IsOperand: true, Value.Choices: not null }
            ? Messages.Quoted.With(Phrases.Clip(ValueText.Of(slot, values.ValueOf(slot))))
            : values.LastOf(slot).Name.Label;
    }
}
