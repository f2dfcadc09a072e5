using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Reads the rule attributes of a function, or of a type and its bases.</summary>
internal static class RuleReader
{
    private const string TooFew = "A rule relates two or more different members; for a single one, use 'required'";

    private static readonly string[] Kinds =
        ["AtMostOne", "ExactlyOne", "AtLeastOne", "AllOrNone", "Requires", "RequiredIf"];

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
            if (Read(scope, attribute, kind, entries, isUnknown) is { } rule)
                yield return rule;
        }
    }

    private static Rule? Read(
        Scope scope, AttributeData attribute, string kind, List<Entry> entries, Predicate<string> isUnknown)
    {
        var isExclusive = kind is "AtMostOne" or "ExactlyOne";
        var names = NamesIn(attribute, kind);
        var found = names.ConvertAll(name =>
            EntryOf(entries, name) is { } entry ? [entry] : isExclusive ? SetOf(entries, name) : []);
        var members = found.Select((each, i) => each.Count > 0 ? KeysOf(each) : new([names[i]]));
        var rule = new Rule(kind, members.ToEquatable(), attribute.Scalar("HigherSourceWins") is true);
        if (FaultIn(scope, rule, names, entries, isUnknown) is { } fault)
        {
            scope.Report(Problems.BadReference, attribute.Location(), fault);
            return null;
        }
        if (isExclusive && found.FindIndex(each => each.Exists(entry => entry.IsRequired)) is >= 0 and var at)
        {
            scope.Report(
                Problems.RequiredInRule, attribute.Location(), RulesOutTheOthers(names[at], found[at], entries));
        }
        return kind == "RequiredIf" ? WithValue(scope, attribute, rule, found[1].FirstOrDefault()) : rule;
    }

    private static string? FaultIn(
        Scope scope, Rule rule, List<string> names, List<Entry> entries, Predicate<string> isUnknown)
    {
        foreach (var name in names.Where(name => EntryOf(entries, name) is null))
        {
            var isSet = SetOf(entries, name).Count > 0;
            if (isSet && rule.Kind is not ("AtMostOne" or "ExactlyOne") && isUnknown(name))
                return $"'{name}' is an option set, which only AtMostOne and ExactlyOne can name; name its options";
            if (!isSet && isUnknown(name))
                return NoSuchMember(scope, name);
        }
        return names.Count < 2 || rule.Keys.Distinct().Count() < rule.Keys.Count() ? TooFew : null;
    }

    private static List<string> NamesIn(AttributeData attribute, string kind) => kind == "RequiredIf"
        ? [attribute.Text("Needed") ?? "", attribute.Text("Other") ?? ""]
        : [.. attribute.Items("Members").Select(item => item.Value as string ?? "")];

    private static EquatableList<string> KeysOf(List<Entry> entries) =>
        entries.Select(entry => entry.Resolved.QualifiedKey).ToEquatable();

    private static List<Entry> SetOf(List<Entry> entries, string name) =>
        entries.FindAll(entry => entry.Member.StartsWith(name + ".", StringComparison.Ordinal));

    // Text is left to the parameter's parser, which reads it when the command is defined.
    private static Rule? WithValue(Scope scope, AttributeData attribute, Rule rule, Entry? tested)
    {
        var item = tested?.Symbol.ValueType() is { } type ? ValueShape.Of(type).Item : null;
        var value = attribute.Setting("Value") is not { IsNull: false, Kind: not TypedConstantKind.Array } constant
            ? null
            : item is null || constant.Value is string ? Constants.Of(constant)
            : Constants.As(scope, constant, item);
        if (value is not null)
            return rule with { Value = value };
        var message = item is null
            ? "RequiredIf tests for one constant; give it one that is not null"
            : $"'{tested!.Member}' can never have this value; give one constant of type '{item.Shown()}'";
        scope.Report(Problems.BadSetting, attribute.Location("Value"), message);
        return null;
    }

    private static string RulesOutTheOthers(string name, List<Entry> named, List<Entry> all)
    {
        var required = named.Find(entry => entry.IsRequired);
        var remedy = EntryOf(all, name) is null ? $"mark '{name}' [OptionSet(Optional = true)]"
            : required.Argument is null ? "make it optional, without 'required'"
            : "make it optional, with a default such as '= null'";
        return $"'{required.Member}' is required, so no line can give the others that this rule names; {remedy}";
    }

    private static string NoSuchMember(Scope scope, string name) =>
        $"'{name}' is no option or operand of '{scope.Type.Name}'; use nameof on a member that is";

    private static Entry? EntryOf(List<Entry> entries, string name) =>
        entries.Find(entry => entry.Member == name)
        ?? entries.Find(entry => entry.Resolved.QualifiedKey == name)
        ?? entries.Find(entry => entry.Resolved.Key == name)
        ?? entries.Find(entry => entry.Resolved.FullKey == name || OtherKeyOf(entry) == name);

    private static string? OtherKeyOf(Entry entry) =>
        entry.Resolved.Key == entry.Spec.Key && entry.Spec.FullKey is null ? Naming.Natural(entry.Member) : null;
}
