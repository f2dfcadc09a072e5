using Optline.Definition;
using Optline.Output;
using Optline.Text;

namespace Optline.Extending;

/// <summary>A <see cref="Rule"/> as its command has resolved it.</summary>
public sealed class CommandRule
{
    internal CommandRule(BoundRule rule, CommandModel command)
    {
        using var wordingScope = Wording.Use(command.Wording);
        (Kind, HigherSourceWins, Description) = (rule.Kind, rule.Rule.Overrides, RuleText.Of(rule));
        (Parameters, Required, OnlyWith) = (Listed(rule.Members), Listed(rule.Needed), Listed(rule.Condition));
        Alternatives = rule.IsExclusive ? rule.Groups.ConvertAll(Listed).AsReadOnly() : [];
        Value = Kind == RuleKind.RequiredIf && !rule.Members[1].IsSecret ? rule.Value.Value : null;
    }

    /// <summary>The kind of condition.</summary>
    public RuleKind Kind { get; }

    /// <summary>The parameters that it is about, in the rule's order. Some may be a parent's.</summary>
    public IReadOnlyList<CommandParameter> Parameters { get; }

    /// <summary>What an exclusive rule chooses between: each is one parameter, or the members of a set.</summary>
    public IReadOnlyList<IReadOnlyList<CommandParameter>> Alternatives { get; }

    /// <summary>The parameters that an <see cref="RuleKind.OptionalSet"/> requires once it is given.</summary>
    public IReadOnlyList<CommandParameter> Required { get; }

    /// <summary>
    /// The members of the optional set that holds the rule, which applies only when one of them is given. It is empty
    /// for a rule that always applies.
    /// </summary>
    public IReadOnlyList<CommandParameter> OnlyWith { get; }

    /// <summary>The value that <see cref="RuleKind.RequiredIf"/> tests for, unless it is secret.</summary>
    public object? Value { get; }

    /// <summary>
    /// Whether a parameter from a higher source overrides the others, as <see cref="Rule.HigherSourceWins"/> says.
    /// </summary>
    public bool HigherSourceWins { get; }

    /// <summary>The rule in words, as help has it.</summary>
    public string Description { get; }

    /// <summary>The <see cref="Description"/>.</summary>
    public override string ToString() => Description;

    private static IReadOnlyList<CommandParameter> Listed(Slot[] slots) =>
        Array.AsReadOnly(Array.ConvertAll(slots, slot => new CommandParameter(slot)));
}
