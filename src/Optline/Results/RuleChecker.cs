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
        Check(rule => !RunsProgramsCode(rule));
        // A predicate or a computed default may read any value, so it runs only if there is no other error.
        if (!findings.HasErrors)
            Check(RunsProgramsCode);
    }

    private bool RunsProgramsCode(BoundRule rule) => rule.Kind == RuleKind.Check
        || (rule is { Kind: RuleKind.RequiredIf, Members: [_, var tested] }
            && !values.Has(tested) && !Defaults.IsPlain(tested.Parameter));

    private void Check(Predicate<BoundRule> isDue)
    {
        foreach (var owner in values.Command.Path())
        {
            foreach (var stated in owner.Depth < values.Command.StandaloneDepth ? [] : owner.Rules)
            {
                var rule = stated.In(owner);
                if (isDue(rule) && Applies(rule) && Breach(rule, owner) is { } breach)
                    findings.Add(ErrorKind.BrokenRule, breach);
            }
        }
    }

    private bool Applies(BoundRule rule) =>
        (rule.Kind == RuleKind.OptionalSet || Array.TrueForAll(rule.Members, IsCertain))
        && (rule.Condition.Length == 0 || Array.Exists(rule.Condition, values.Counts));

    private bool IsCertain(Slot slot) =>
        slot.AppliesTo(values.Command) && !findings.WasAttempted(slot) && !(slot.Spec.IsOperand && findings.IsUnsure);

    private Message? Breach(BoundRule rule, CommandModel owner) => rule.Kind switch
    {
        RuleKind.AtMostOne or RuleKind.ExactlyOne or RuleKind.AtLeastOne => BreachOfCount(rule),
        RuleKind.AllOrNone => Needs(Array.FindAll(rule.Members, values.IsOn), Off(rule.Members)),
        RuleKind.Requires => values.IsOn(rule.Members[0]) ? Needs([rule.Members[0]], Off(rule.Members)) : null,
        RuleKind.OptionalSet => BreachOfSet(rule),
        _ => BreachOfValues(rule, owner),
    };

    private Message? BreachOfCount(BoundRule rule)
    {
        Predicate<Slot> isGiven = rule.IsExclusive ? values.Counts : values.IsOn;
        Slot[] given = [.. rule.Groups.Select(group => Array.Find(group, isGiven)).OfType<Slot>()];
        if (given.Length > 0 || rule.Kind == RuleKind.AtMostOne)
            return given.Length > 1 && rule.IsExclusive ? Messages.NotTogether.With(Placed(given)) : null;
        var absent = Labels([.. rule.Groups.Select(group => BoundRule.CoreOf(group)[0])]);
        if (Array.Find(rule.Condition, values.Counts) is { } cause)
            return Messages.OneNeeds.With(Placed(cause), Phrases.Or(absent));
        var demand = absent.Length == 1 ? Messages.IsRequired
            : rule.IsExclusive ? Messages.OneIsRequired
            : Messages.AtLeastOneIsRequired;
        return demand.With(Phrases.Or(absent));
    }

    private Message? BreachOfSet(BoundRule rule)
    {
        var given = Array.FindAll(rule.Members, values.Counts);
        // Nobody should be told to complete a set that another rule tells them to take away.
        if (Array.Exists(given, slot => values.HasRivalOf(slot, _ => true)))
            return null;
        return Needs(given, Array.FindAll(rule.Needed, slot => !values.Has(slot) && IsCertain(slot)));
    }

    private Message? BreachOfValues(BoundRule rule, CommandModel owner)
    {
        string text;
        try
        {
            if (rule.Kind == RuleKind.RequiredIf)
                return BreachOfRequiredIf(rule.Members[0], rule.Members[1], rule.Value);
            if (rule.Rule.Holds!(result.SeenBy(owner, rule.Rule.Prefix)))
                return null;
            text = rule.Rule.Text;
        }
        catch (UsageException refusal)
        {
            text = refusal.Message;
        }
        return rule.Members.Length > 0 ? Messages.RuleAbout.With(text, Placed(rule.Members)) : Message.Verbatim(text);
    }

    private Message? BreachOfRequiredIf(Slot needed, Slot tested, RuleValue value)
    {
        var isMissingItself = tested.Parameter.Required && !values.Has(tested);
        return values.IsOn(needed) || isMissingItself || !value.IsIn(result.ValueOf(tested))
            ? null
            : Messages.RequiredWhen.With(needed.MainName.Label, Placed(tested), Messages.Quoted.With(value.Text));
    }

    private Slot[] Off(Slot[] slots) => Array.FindAll(slots, slot => !values.IsOn(slot));

    private static Message[] Labels(Slot[] slots) => Array.ConvertAll(slots, slot => slot.MainName.Label);

    private Message? Needs(Slot[] given, Slot[] absent) => given.Length == 0 || absent.Length == 0
        ? null
        : (given.Length == 1 ? Messages.OneNeeds : Messages.SeveralNeed).With(
            Placed(given), Phrases.And(Labels(absent)));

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
