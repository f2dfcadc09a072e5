using Optline.Extending;

namespace Optline.Definition;

/// <summary>A rule with its members resolved in one command.</summary>
internal sealed class BoundRule
{
    public readonly Rule Rule;
    public readonly Slot[] Members;

    /// <summary>The members as the rule counts them: each alone, or with the rest of its option set.</summary>
    public readonly List<Slot[]> Groups = [];

    /// <summary>The members that an optional set requires once it is given.</summary>
    public readonly Slot[] Needed;

    /// <summary>The rule applies only if one of these is given. Empty for a rule that always applies.</summary>
    public readonly Slot[] Condition;

    public BoundRule(Rule rule, CommandModel command)
    {
        Slot[] SlotsOf(RuleMember[] members) => Array.ConvertAll(members, member => member.SlotIn(command));
        (Rule, Members, Condition) = (rule, SlotsOf(rule.Members), SlotsOf(rule.Condition));
        var direct = SlotsOf(Array.FindAll(rule.Members, member => member.IsDirect));
        Needed = Array.FindAll(direct, slot => slot.Parameter.Required);
        for (var i = 0; i < Members.Length; i++)
        {
            if (i > 0 && rule.Members[i].SharesGroupWith(rule.Members[i - 1]))
                Groups[^1] = [.. Groups[^1], Members[i]];
            else
                Groups.Add([Members[i]]);
        }
    }

    public RuleKind Kind => Rule.Kind;

    public bool IsExclusive => Kind is RuleKind.AtMostOne or RuleKind.ExactlyOne;

    public bool HasGroups => Groups.Count < Members.Length;

    /// <summary>Whether a line can break it. An optional set without required members cannot be broken.</summary>
    public bool DemandsAnything => Kind != RuleKind.OptionalSet || (Needed.Length > 0 && Members.Length > 1);

    /// <summary>For <see cref="RuleKind.RequiredIf"/>, the value that its second member is tested for.</summary>
    public RuleValue Value => field ??= new RuleValue(Members[1], Rule.Value!);

    /// <summary>A command's own rules, without those that no line can break.</summary>
    public static IEnumerable<BoundRule> DemandsOf(CommandModel command) =>
        command.Rules.Select(rule => rule.In(command)).Where(rule => rule.DemandsAnything);

    /// <summary>The members that this rule forbids beside <paramref name="slot"/>.</summary>
    public Slot[] RivalsOf(Slot slot) => IsExclusive && Groups.Find(group => group.Contains(slot)) is { } own
        ? Array.FindAll(Members, member => !own.Contains(member))
        : [];

    /// <summary>The members that a group cannot do without, or all of them if it has none that are required.</summary>
    public static Slot[] CoreOf(Slot[] group) =>
        Array.FindAll(group, slot => slot.Parameter.Required) is [_, ..] required ? required : group;
}
