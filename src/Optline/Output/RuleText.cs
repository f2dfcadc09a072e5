using Optline.Definition;
using Optline.Extending;
using Optline.Text;

namespace Optline.Output;

/// <summary>Puts a rule into the words that help shows.</summary>
internal static class RuleText
{
    public static string Of(BoundRule rule)
    {
        // The other kinds can only be broken by giving a member, so their condition goes without saying.
        var needsCondition = rule.Condition.Length > 0
            && rule.Kind is RuleKind.ExactlyOne or RuleKind.AtLeastOne or RuleKind.RequiredIf;
        var triggers = Array.FindAll(rule.Condition, slot => slot.IsVisible);
        return needsCondition && triggers.Length > 0
            ? Messages.OnlyWith.Fill(Demand(rule), Phrases.Or(Names(triggers)))
            : Demand(rule);
    }

    public static string[] Names(Slot[] slots) => Array.ConvertAll(slots, slot => slot.Spec.Name);

    private static string Demand(BoundRule rule)
    {
        var names = rule.Groups.ConvertAll(NameOf).ToArray();
        return rule.Kind switch
        {
            RuleKind.AtMostOne => Messages.AtMostOneOf.Fill(Phrases.And(names)),
            RuleKind.ExactlyOne => Messages.ExactlyOneOf.Fill(Phrases.And(names)),
            RuleKind.AtLeastOne => Messages.AtLeastOneOf.Fill(Phrases.And(names)),
            RuleKind.AllOrNone => Messages.AllOrNoneOf.Fill(Phrases.And(names)),
            RuleKind.Requires => Messages.Requires.Fill(names[0], Phrases.And(names[1..])),
            RuleKind.RequiredIf => Messages.RequiredWhen.Fill(names[0], names[1], rule.Value.Text),
            RuleKind.OptionalSet => DemandOfSet(rule),
            _ => rule.Rule.Text,
        };
    }

    private static string DemandOfSet(BoundRule rule)
    {
        var needed = Phrases.And(Names(rule.Needed));
        if (rule.Needed.Length == rule.Members.Length)
            return Messages.AllOrNoneOf.Fill(needed);
        var triggers = Array.FindAll(rule.Members, slot => rule.Needed is not [var only] || slot != only);
        return Messages.Requires.Fill(Phrases.Or(Names(VisibleOrAll(triggers))), needed);
    }

    private static string NameOf(Slot[] group)
    {
        var names = Names(VisibleOrAll(group));
        return names is [var only] ? only : "(" + string.Join(' ', names) + ")";
    }

    private static Slot[] VisibleOrAll(Slot[] slots) =>
        Array.FindAll(slots, slot => slot.IsVisible) is [_, ..] visible ? visible : slots;
}
