using Optline.Definition;
using Optline.Extending;

namespace Optline.Output;

/// <summary>The rules that a usage line can show: <c>(--message &lt;text&gt; | --file &lt;file&gt;)</c>.</summary>
internal sealed class UsageGroups
{
    private readonly Dictionary<Slot, string> atOperand = [];

    /// <summary>Each parameter is in at most one group, that of its first rule.</summary>
    public UsageGroups(CommandModel command, List<Slot> shown)
    {
        var free = shown.FindAll(slot => !slot.IsRequired);
        foreach (var owner in command.Path())
        {
            foreach (var rule in owner.Rules)
            {
                var members = rule.MembersIn(owner);
                if (members.Length > 1 && Array.TrueForAll(members, free.Contains) && TryAdd(rule, members))
                    free.RemoveAll(slot => Array.IndexOf(members, slot) >= 0);
            }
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

    private bool TryAdd(Rule rule, Slot[] members)
    {
        var parts = Array.ConvertAll(members, Text);
        var group = rule.Kind switch
        {
            RuleKind.ExactlyOne => "(" + string.Join(" | ", parts) + ")",
            RuleKind.AtLeastOne => "(" + string.Join(" | ", parts) + ")...",
            RuleKind.AtMostOne => "[" + string.Join(" | ", parts) + "]",
            RuleKind.AllOrNone => "[" + string.Join(' ', parts) + "]",
            _ => null,
        };
        if (group is null)
            return false;
        var operands = Array.FindAll(members, member => !member.IsOption);
        if (operands.Length == 0)
            OfOptions.Add(group);
        foreach (var operand in operands)
            atOperand[operand] = operand == operands[0] ? group : "";
        return true;
    }
}
