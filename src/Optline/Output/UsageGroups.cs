using Optline.Definition;
using Optline.Extending;

namespace Optline.Output;

/// <summary>The rules that a usage line can show: <c>(--message &lt;text&gt; | --file &lt;file&gt;)</c>.</summary>
internal sealed class UsageGroups
{
    private readonly Dictionary<Slot, string> atOperand = [];

    /// <summary>Each parameter is in at most one group: that of a rule between sets, or else of its first.</summary>
    public UsageGroups(CommandModel command, List<Slot> shown)
    {
        var free = shown.FindAll(slot => !slot.IsRequired);
        var rules = new List<BoundRule>();
        foreach (var owner in command.Path())
        {
            foreach (var rule in owner.Rules)
                rules.Add(rule.In(owner));
        }
        foreach (var rule in (BoundRule[])[.. rules.FindAll(rule => rule.HasGroups), .. rules])
        {
            var groups = rule.Groups.ConvertAll(group => Array.FindAll(group, slot => slot.IsVisible));
            var isFree = groups.TrueForAll(group => group.Length > 0 && Array.TrueForAll(group, free.Contains));
            if (groups.Count > 1 && isFree && TryAdd(rule, groups))
                free.RemoveAll(slot => Array.IndexOf(rule.Members, slot) >= 0);
        }
    }

    /// <summary>The groups that have no operand in them.</summary>
    public List<string> OfOptions { get; } = [];

    /// <summary>
    /// The group to show in an operand's place: empty if the operand is not its first, and null if it is in none.
    /// </summary>
    public string? InPlaceOf(Slot operand) => atOperand.GetValueOrDefault(operand);

    private static string Text(Slot member) =>
        member.IsOption ? SlotText.Synopsis(member) : SlotText.Label(member, asRequired: true);

    private static string Text(Slot[] group)
    {
        var core = BoundRule.CoreOf(group);
        return string.Join(' ', Array.ConvertAll(group, slot => core.Contains(slot) ? Text(slot) : $"[{Text(slot)}]"));
    }

    private bool TryAdd(BoundRule rule, List<Slot[]> groups)
    {
        var parts = groups.ConvertAll(Text);
        var alwaysApplies = rule.Condition.Length == 0;
        var group = rule.Kind switch
        {
            RuleKind.ExactlyOne when alwaysApplies => "(" + string.Join(" | ", parts) + ")",
            RuleKind.AtLeastOne when alwaysApplies => "(" + string.Join(" | ", parts) + ")...",
            RuleKind.AtMostOne or RuleKind.ExactlyOne => "[" + string.Join(" | ", parts) + "]",
            RuleKind.AllOrNone => "[" + string.Join(' ', parts) + "]",
            _ => null,
        };
        if (group is null)
            return false;
        var operands = Array.FindAll(rule.Members, member => !member.IsOption && member.IsVisible);
        if (operands.Length == 0)
            OfOptions.Add(group);
        foreach (var operand in operands)
            atOperand[operand] = operand == operands[0] ? group : "";
        return true;
    }
}
