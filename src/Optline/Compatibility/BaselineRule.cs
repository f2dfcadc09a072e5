using Optline.Definition;
using Optline.Extending;
using Optline.Text;

namespace Optline.Compatibility;

/// <summary>A rule of an earlier release.</summary>
/// <param name="Kind">What it demanded.</param>
/// <param name="Members">The names of its parameters.</param>
/// <param name="Overrides">Whether the higher source won.</param>
/// <param name="Text">The words of a <see cref="RuleKind.Check"/>.</param>
internal sealed record BaselineRule(RuleKind Kind, List<string> Members, bool Overrides, string? Text)
{
    private static readonly (RuleKind Kind, string Sentence)[] Lists =
    [
        (RuleKind.AtMostOne, Messages.AtMostOneOf), (RuleKind.ExactlyOne, Messages.ExactlyOneOf),
        (RuleKind.AtLeastOne, Messages.AtLeastOneOf), (RuleKind.AllOrNone, Messages.AllOrNoneOf),
    ];

    /// <summary>The sets that an exclusive rule chose between; empty if it named only single parameters.</summary>
    public List<List<string>> Alternatives { get; private init; } = [];

    /// <inheritdoc cref="BoundRule.Needed"/>
    public List<string> Needed { get; private init; } = [];

    /// <inheritdoc cref="BoundRule.Condition"/>
    public List<string> Condition { get; private init; } = [];

    public string? Value { get; private init; }

    /// <summary>Reads a command's rules. Before edition 4, a document has them only as English help text.</summary>
    public static List<BaselineRule> Of(BaselineNode command, bool hasData)
    {
        if (hasData)
            return command.NotedObjects("ruleDefinitions").ConvertAll(FromData);
        // Two rules may have had the same text, with only one of them letting the higher source win.
        var overriding = command.Notes("overridingRules");
        return command.Notes("rules")
            .ConvertAll(words => FromEnglish(words) with { Overrides = overriding.Remove(words) });
    }

    private static BaselineRule FromData(BaselineNode rule) => new(
        Enum.TryParse<RuleKind>(rule.Text("kind"), out var kind) ? kind : RuleKind.Check,
        rule.Texts("members"), rule.Is("higherSourceWins"), rule.Text("text"))
    {
        Alternatives = rule.Parts("alternatives").ConvertAll(group => group.Texts("members")),
        Needed = rule.Texts("required"),
        Condition = rule.Texts("onlyWith"),
        Value = rule.Text("value"),
    };

    private static BaselineRule FromEnglish(string words)
    {
        foreach (var (kind, sentence) in Lists)
        {
            if (words.StartsWith(sentence.Fill(""), StringComparison.Ordinal))
                return new(kind, Listed(words[sentence.Fill("").Length..]), false, words);
        }
        return words.Split(Messages.Requires.Fill("", "")) is [var first, var rest]
            ? new(RuleKind.Requires, [first, .. Listed(rest)], false, words)
            : new(RuleKind.Check, [], false, words);
    }

    private static List<string> Listed(string names) =>
        [.. names.Split([Messages.Comma.Fill("", ""), Messages.And.Fill("", "")], StringSplitOptions.None)];
}
