using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Reads the rule attributes of a function, or of a type and its bases.</summary>
internal static class RuleReader
{
    private const string TooFew = "A rule relates two or more different members; for a single one, use 'required'";

    private static readonly string[] Kinds = ["AtMostOne", "ExactlyOne", "AtLeastOne", "AllOrNone", "Requires"];

    /// <summary>The rules that are sound. The others are reported.</summary>
    /// <param name="scope">Collects the faults.</param>
    /// <param name="owner">The type or function.</param>
    /// <param name="entries">Its parameters.</param>
    /// <param name="isUnknown">
    /// Whether a name that is not among them is an error, and not perhaps defined elsewhere.
    /// </param>
    public static IEnumerable<Rule> Read(Scope scope, ISymbol owner, List<Entry> entries, Predicate<string> isUnknown)
    {
        IEnumerable<ISymbol> owners = owner is INamedTypeSymbol type ? type.AndBases().Reverse() : [owner];
        foreach (var attribute in owners.SelectMany(each => each.GetAttributes()))
        {
            if (Array.Find(Kinds, kind => attribute.Is($"Optline.{kind}Attribute")) is not { } kind)
                continue;
            var names = attribute.Items("Members").Select(item => item.Value as string ?? "").ToList();
            var keys = names.ConvertAll(name => KeyOf(entries, name) ?? name);
            if (names.Find(name => KeyOf(entries, name) is null && isUnknown(name)) is { } unknown)
                scope.Report(Problems.BadReference, attribute.Location(), NoSuchMember(scope, unknown));
            else if (keys.Count < 2 || keys.Distinct().Count() < keys.Count)
                scope.Report(Problems.BadReference, attribute.Location(), TooFew);
            else
                yield return Checked(scope, attribute, entries, kind, keys);
        }
    }

    private static Rule Checked(Scope scope, AttributeData attribute, List<Entry> all, string kind, List<string> keys)
    {
        var isExclusive = kind is "AtMostOne" or "ExactlyOne";
        if (isExclusive
            && all.Find(entry => entry.IsRequired && keys.Contains(entry.Resolved.QualifiedKey)) is { } required)
        {
            scope.Report(Problems.RequiredInRule, attribute.Location(), RulesOutTheOthers(required));
        }
        return new Rule(kind, keys.ToEquatable(), attribute.Scalar("HigherSourceWins") is true);
    }

    private static string RulesOutTheOthers(Entry required) =>
        $"'{required.Member}' is required, so no line can give the others that this rule names; make it optional, "
        + (required.Argument is null ? "without 'required'" : "with a default such as '= null'");

    private static string NoSuchMember(Scope scope, string name) =>
        $"'{name}' is no option or operand of '{scope.Type.Name}'; use nameof on a member that is";

    private static string? KeyOf(List<Entry> entries, string name)
    {
        var found = entries.Find(entry => entry.Member == name)
            ?? entries.Find(entry => entry.Resolved.QualifiedKey == name)
            ?? entries.Find(entry => entry.Resolved.Key == name)
            ?? entries.Find(entry => entry.Resolved.FullKey == name || OtherKeyOf(entry) == name);
        return found?.Resolved.QualifiedKey;
    }

    private static string? OtherKeyOf(Entry entry) =>
        entry.Resolved.Key == entry.Spec.Key && entry.Spec.FullKey is null ? Naming.Natural(entry.Member) : null;
}
