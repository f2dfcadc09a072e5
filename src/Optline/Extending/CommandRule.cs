using Optline.Definition;
using Optline.Output;
using Optline.Text;

namespace Optline.Extending;

/// <summary>A <see cref="Rule"/> as its command has resolved it.</summary>
public sealed class CommandRule
{
    internal CommandRule(Rule rule, CommandModel command)
    {
        using var wordingScope = Wording.Use(command.Wording);
        var members = rule.MembersIn(command);
        (Kind, HigherSourceWins, Description) = (rule.Kind, rule.Overrides, SlotText.Describe(rule, members));
        Parameters = Array.AsReadOnly(Array.ConvertAll(members, member => new CommandParameter(member)));
    }

    /// <summary>The kind of condition.</summary>
    public RuleKind Kind { get; }

    /// <summary>The parameters that it is about, in the rule's order. Some may be a parent's.</summary>
    public IReadOnlyList<CommandParameter> Parameters { get; }

    /// <summary>
    /// Whether a parameter from a higher source overrides the others, as <see cref="Rule.HigherSourceWins"/> says.
    /// </summary>
    public bool HigherSourceWins { get; }

    /// <summary>The rule in words, as help has it.</summary>
    public string Description { get; }

    /// <summary>The <see cref="Description"/>.</summary>
    public override string ToString() => Description;
}
