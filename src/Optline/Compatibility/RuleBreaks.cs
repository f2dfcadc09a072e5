using Optline.Definition;
using Optline.Extending;
using Optline.Output;

namespace Optline.Compatibility;

/// <summary>Finds the rules that can refuse a line which the earlier release took.</summary>
internal sealed class RuleBreaks(Breaks breaks)
{
    private readonly CommandModel command = breaks.Command;
    private readonly List<BaselineRule> earlier =
        [.. breaks.Path.SelectMany(above => BaselineRule.Of(above.Was, breaks.HasData))];

    public void Compare()
    {
        foreach (var rule in command.Rules)
        {
            var members = rule.MembersIn(command);
            var words = SlotText.Describe(rule, members);
            if (!earlier.Exists(old => IsSame(old, rule, members)) && !HeldAlready(rule.Kind, members))
                breaks.Add($"there is a new rule: {words}");
            else if (rule is { Kind: RuleKind.AtMostOne or RuleKind.ExactlyOne, Overrides: false } && Overrode(members))
                breaks.Add($"the higher source no longer wins in the rule: {words}");
        }
    }

    private static bool IsSame(BaselineRule old, Rule rule, Slot[] members) => rule.Kind == RuleKind.Check
        ? old.Text == rule.Text
        : old.Kind == rule.Kind && old.Members.SequenceEqual(members.Select(member => member.Spec.Name));

    // Whether every earlier valid line satisfies the rule. No such line gives a new parameter.
    private bool HeldAlready(RuleKind kind, Slot[] members)
    {
        var old = Array.FindAll(members, member => Was(member) is not null);
        return kind switch
        {
            RuleKind.AtMostOne => Excluded(old),
            RuleKind.AtLeastOne => Demanded(old),
            RuleKind.ExactlyOne => Excluded(old) && Demanded(old),
            RuleKind.AllOrNone => old.Length == 0 || (old.Length == members.Length && WentTogether(old)),
            RuleKind.Requires => Was(members[0]) is null || members[1..].All(needed => Needed(members[0], needed)),
            _ => members.Length > 0 && old.Length == 0,
        };
    }

    /// <summary>Whether two of the members could override each other, and no strict rule kept them apart too.</summary>
    private bool Overrode(Slot[] members) => earlier.Where(rule => rule.Overrides).Any(lenient =>
        members.Intersect(MembersOf(lenient)).ToList() is { Count: > 1 } rivals
        && !Stated(RuleKind.AtMostOne, RuleKind.ExactlyOne)
            .Any(strict => !strict.Overrides && MembersOf(strict).IsSupersetOf(rivals)));

    private bool WentTogether(Slot[] old) => old.All(one => old.All(other => one == other || Needed(one, other)));

    private bool Excluded(Slot[] old) =>
        old.Length < 2
            || Stated(RuleKind.AtMostOne, RuleKind.ExactlyOne).Any(rule => MembersOf(rule).IsSupersetOf(old));

    private bool Demanded(Slot[] old) =>
        Array.Exists(old, WasAlwaysOn)
        || Stated(RuleKind.AtLeastOne, RuleKind.ExactlyOne).Any(rule => MembersOf(rule).IsSubsetOf(old));

    private bool Needed(Slot by, Slot needed) =>
        WasAlwaysOn(needed)
        || Stated(RuleKind.AllOrNone).Any(rule => MembersOf(rule).IsSupersetOf([by, needed]))
        || Stated(RuleKind.Requires).Any(rule => Named(rule.Members[0]) == by && MembersOf(rule).Contains(needed));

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

    /// <summary>A rule's members as current slots; null for one that is gone.</summary>
    private HashSet<Slot?> MembersOf(BaselineRule rule) => [.. rule.Members.Select(Named)];

    private Slot? Named(string name) =>
        Scope.OffLine(command).Find(name)?.Slot ?? command.Chain.LastOrDefault(slot => slot.Spec.Name == name);
}
