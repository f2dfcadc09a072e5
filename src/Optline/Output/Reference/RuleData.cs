using Optline.Definition;
using Optline.Extending;

namespace Optline.Output.Reference;

/// <summary>Converts a command's rules for JSON.</summary>
internal static class RuleData
{
    public static List<JsonObject> Of(CommandModel command) => [.. BoundRule.DemandsOf(command).Select(Of)];

    private static JsonObject Of(BoundRule rule)
    {
        var groups = rule.Groups.ConvertAll(group => new JsonObject().With("members", RuleText.Names(group)));
        var json = new JsonObject()
            .Always("kind", rule.Kind.ToString())
            .With("members", RuleText.Names(rule.Members))
            .With("alternatives", rule.HasGroups ? groups : null)
            .With("required", RuleText.Names(rule.Needed))
            .With("onlyWith", RuleText.Names(rule.Condition))
            .With("higherSourceWins", rule.Rule.Overrides)
            .With("text", rule.Rule.Text);
        return rule.Kind == RuleKind.RequiredIf ? json.Always("value", rule.Value.Text) : json;
    }
}
