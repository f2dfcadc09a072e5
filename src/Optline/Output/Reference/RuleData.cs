using Optline.Definition;
using Optline.Extending;

namespace Optline.Output.Reference;

/// <summary>Converts a command's rules for JSON.</summary>
internal static class RuleData
{
    public static List<JsonObject> Of(CommandModel command) =>
        [.. command.Rules.Select(rule => rule.In(command)).Where(rule => rule.DemandsAnything).Select(Of)];

    public static string[] Names(Slot[] slots) => Array.ConvertAll(slots, slot => slot.Spec.Name);

    private static JsonObject Of(BoundRule rule)
    {
        var groups = rule.Groups.ConvertAll(group => new JsonObject().With("members", Names(group)));
        var json = new JsonObject()
            .Always("kind", rule.Kind.ToString())
            .With("members", Names(rule.Members))
            .With("alternatives", rule.HasGroups ? groups : null)
            .With("required", Names(rule.Needed))
            .With("onlyWith", Names(rule.Condition))
            .With("higherSourceWins", rule.Rule.Overrides)
            .With("text", rule.Rule.Text);
        return rule.Kind == RuleKind.RequiredIf ? json.Always("value", rule.Value.Text) : json;
    }
}
