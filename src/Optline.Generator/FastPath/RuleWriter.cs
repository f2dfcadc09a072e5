using Optline.Generator.Model;
using Optline.Generator.Writing;

namespace Optline.Generator.FastPath;

/// <summary>
/// Writes the tests that hand a line over to the engine unless it clearly satisfies the command's rules.
/// </summary>
internal sealed class RuleWriter(SourceWriter source, List<FastParameter> parameters, IEnumerable<Rule> rules)
{
    /// <summary>
    /// The parameter with this key; null if it belongs to another command, or to a set that is not optional.
    /// </summary>
    public static FastParameter? MemberOf(List<FastParameter> parameters, string key) =>
        parameters.Find(parameter => parameter.IsInOptionalSet
            ? parameter.Resolved.QualifiedKey == key
            : !parameter.IsInSet && parameter.Member.Key == key);

    public void Write()
    {
        foreach (var rule in rules)
        {
            var members = rule.Keys.Select(key => MemberOf(parameters, key)!).ToList();
            // A flag that was turned off counts as not given.
            foreach (var flag in members.Where(IsPlainFlag))
                source.Line($"if ({flag.IsGiven()} && {flag.Field()} is not true)").Indented("HandOver();");
            source.Line($"if ({Breach(rule.Kind, members)})").Indented("HandOver();");
        }
    }

    private static bool IsPlainFlag(FastParameter member) =>
        member.Spec is { IsOperand: false, Value: null } && !member.IsCounter() && member.IsReadable();

    private static string Breach(string kind, List<FastParameter> members)
    {
        var given = $"({string.Join(" + ", members.Select(member => $"({member.IsGiven()} ? 1 : 0)"))})";
        var all = Literals.Of(members.Count);
        return kind switch
        {
            "AtMostOne" => $"{given} > 1",
            "ExactlyOne" => $"{given} != 1",
            "AtLeastOne" => $"{given} == 0",
            "AllOrNone" => $"{given} is > 0 and < {all}",
            "Requires" => $"{members[0].IsGiven()} && {given} < {all}",
            _ => "true",
        };
    }
}
