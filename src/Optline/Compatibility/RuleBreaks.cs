using Optline.Definition;
using Optline.Extending;
using Optline.Output;
using Optline.Results;

namespace Optline.Compatibility;

/// <summary>Finds the rules that can refuse a line which the earlier release took.</summary>
internal sealed class RuleBreaks(Breaks breaks)
{
    private readonly CommandModel command = breaks.Command;
    private readonly List<BaselineRule> earlier =
        [.. breaks.Path.SelectMany(above => BaselineRule.Of(above.Was, breaks.HasData))];

    public void Compare()
    {
        foreach (var rule in BoundRule.DemandsOf(command))
        {
            if (!earlier.Exists(old => IsSame(old, rule)) && !HeldAlready(rule))
                breaks.Add($"there is a new rule: {RuleText.Of(rule)}");
            else if (rule is { IsExclusive: true, Rule.Overrides: false } && Overrode(rule))
                breaks.Add($"the higher source no longer wins in the rule: {RuleText.Of(rule)}");
        }
    }

    // By names and not by slots, since a subcommand's option may hide the parent's one that the rule is about.
    private bool IsSame(BaselineRule old, BoundRule rule)
    {
        if (!AreSame(old.Condition, rule.Condition) && !AppliedWhenever(old, rule))
            return false;
        if (rule.Kind == RuleKind.Check)
            return old.Text == rule.Rule.Text;
        var sizes = rule.HasGroups ? rule.Groups.ConvertAll(group => group.Length) : [];
        return old.Kind == rule.Kind
            && AreSame(old.Members, rule.Members)
            && AreSame(old.Needed, rule.Needed)
            && old.Alternatives.Select(set => set.Count).SequenceEqual(sizes)
            && (rule.Kind != RuleKind.RequiredIf || old.Value == rule.Value.Text);
    }

    private static bool AreSame(List<string> names, Slot[] slots) => names.SequenceEqual(RuleText.Names(slots));

    /// <summary>Whether the earlier rule applied to every earlier line that the new one applies to.</summary>
    private bool AppliedWhenever(BaselineRule old, BoundRule rule) => old.Condition.Count == 0
        || (rule.Condition.Length > 0 && SlotsOf(old.Condition).IsSupersetOf(Old(rule.Condition)));

    // Whether every earlier valid line satisfies the rule. No such line gives a new parameter.
    private bool HeldAlready(BoundRule rule)
    {
        var (members, old) = (rule.Members, Old(rule.Members));
        return (rule.Condition.Length > 0 && Old(rule.Condition).Length == 0) || rule.Kind switch
        {
            RuleKind.AtMostOne => Excluded(rule),
            RuleKind.AtLeastOne => Demanded(rule),
            RuleKind.ExactlyOne => Excluded(rule) && Demanded(rule),
            RuleKind.AllOrNone => old.Length == 0 || (old.Length == members.Length && Brought(old, old)),
            RuleKind.Requires => Brought(Old(members[..1]), members[1..]),
            RuleKind.OptionalSet => Brought(old, rule.Needed),
            RuleKind.RequiredIf => WasAlwaysOn(members[0]) || NeverHadValue(members[1], rule.Value),
            _ => members.Length > 0 && old.Length == 0,
        };
    }

    private bool NeverHadValue(Slot tested, RuleValue value) =>
        Was(tested) is null && Defaults.IsPlain(tested.Parameter) && !value.IsIn(Defaults.Plain(tested));

    /// <summary>Whether two rivals could override each other, and no strict rule kept them apart too.</summary>
    private bool Overrode(BoundRule rule) => RivalPairs(rule).Any(pair =>
        KeepingApart(pair).ToList() is [_, ..] rules && rules.TrueForAll(old => old.Overrides));

    private bool Excluded(BoundRule rule) => RivalPairs(rule).All(pair => KeepingApart(pair).Any());

    private IEnumerable<Slot[]> RivalPairs(BoundRule rule) =>
        Old(rule.Members).SelectMany(one => Old(rule.RivalsOf(one)).Select(other => new[] { one, other }));

    private IEnumerable<BaselineRule> KeepingApart(Slot[] pair) => Stated(RuleKind.AtMostOne, RuleKind.ExactlyOne)
        .Where(old => SlotsOf(old.Members).IsSupersetOf(pair))
        .Where(old => !old.Alternatives.Exists(set => SlotsOf(set).IsSupersetOf(pair)));

    private bool Demanded(BoundRule rule) =>
        Array.Exists(rule.Members, WasAlwaysOn)
        || Stated(RuleKind.AtLeastOne, RuleKind.ExactlyOne)
            .Any(old => AppliedWhenever(old, rule) && SlotsOf(old.Members).IsSubsetOf(Old(rule.Members)));

    /// <summary>Whether a line that gave any of the first parameters had to give all of the second.</summary>
    private bool Brought(Slot[] given, Slot[] needed) =>
        given.All(by => needed.All(each => by == each || Needed(by, each)));

    private bool Needed(Slot by, Slot needed) => WasAlwaysOn(needed) || earlier.Exists(old => old.Kind switch
    {
        RuleKind.AllOrNone => SlotsOf(old.Members).IsSupersetOf([by, needed]),
        RuleKind.Requires => Named(old.Members[0]) == by && SlotsOf(old.Members).Contains(needed),
        _ => SlotsOf(old.Members).Contains(by) && SlotsOf(old.Needed).Contains(needed),
    });

    private Slot[] Old(Slot[] slots) => Array.FindAll(slots, slot => Was(slot) is not null);

    private bool WasAlwaysOn(Slot slot) => Was(slot)?.Is("required") == true;

    // A rule may name a parameter of a parent's, global or not.
    private BaselineNode? Was(Slot slot)
    {
        var owner = breaks.Path.Find(above => above.Command == slot.Owner)?.Was;
        return slot.IsOption
            ? breaks.OptionsInScope.Concat(owner?.Options ?? [])
                .FirstOrDefault(option => option.AllNames.Exists(name => Named(name) == slot))
            : owner?.Arguments.ElementAtOrDefault(
                slot.Owner.Slots.All.FindAll(each => each.Spec.IsOperand).IndexOf(slot));
    }

    private IEnumerable<BaselineRule> Stated(params RuleKind[] kinds) =>
        earlier.Where(rule => kinds.Contains(rule.Kind));

    /// <summary>The current slots with these names; null for one that is gone.</summary>
    private HashSet<Slot?> SlotsOf(List<string> names) => [.. names.Select(Named)];

    private Slot? Named(string name) =>
        Scope.OffLine(command).Find(name)?.Slot ?? command.Chain.LastOrDefault(slot => slot.Spec.Name == name);
}
