using Optline.Definition;
using Optline.Extending;
using Optline.Text;

namespace Optline;

/// <summary>
/// Options, operands, rules and help text that several commands share. It is immutable. Its settings apply to each
/// member that does not have that setting itself.
/// </summary>
public sealed record OptionSet
{
    private Parameter[] members = [];
    private Rule[] rules = [];
    private string[] nestedBanners = [];
    private string[] nestedFooters = [];

    /// <summary>Starts an empty set.</summary>
    public OptionSet(string? heading = null) => Heading = heading;

    /// <summary>The heading that help lists the members under.</summary>
    public string? Heading { get; init; }

    /// <summary>Text for the top of help.</summary>
    public string? Banner { get; init; }

    /// <summary>Text for the end of help.</summary>
    public string? Footer { get; init; }

    /// <summary>
    /// Put before each name and key: with <c>source</c>, <c>--host</c> becomes <c>--source-host</c>.
    /// Short names are dropped.
    /// </summary>
    public string? Prefix { get; init; }

    /// <summary>Gives each option a variable: with <c>DB</c>, <c>--host</c> reads <c>DB_HOST</c>.</summary>
    public string? EnvPrefix { get; init; }

    /// <summary>
    /// What happens when a member is repeated. <see cref="Repeat.Append"/> applies only to arrays and counters.
    /// </summary>
    public Repeat? Repeat { get; init; }

    /// <summary>How many values each array takes.</summary>
    public Arity? Arity { get; init; }

    /// <summary>Whether the members without a default are required.</summary>
    public bool? Required { get; init; }

    /// <summary>Whether the members are hidden.</summary>
    public bool? Hidden { get; init; }

    /// <summary>Whether the members are secret.</summary>
    public bool? Secret { get; init; }

    /// <summary>Whether subcommands accept the options too.</summary>
    public bool? Global { get; init; }

    /// <summary>
    /// Whether the whole set may be left out. Its required members and its rules then apply only when one of its
    /// members is given. <see cref="ParseResult.HasAny"/> tells whether that is so.
    /// </summary>
    public bool Optional { get; init; }

    /// <summary>The members as a command gets them, with this set's prefix and settings.</summary>
    public IReadOnlyList<Parameter> Parameters => Array.ConvertAll(members, Apply);

    internal Rule[] Rules
    {
        get
        {
            var all = Optional && members.Length > 0 ? RulesWhenOptional() : rules;
            return Prefix is null ? all : Array.ConvertAll(all, rule => rule.Prefixed(KeyPrefix.Of(Prefix)));
        }
    }

    internal string[] Banners => Banner is null ? nestedBanners : [Banner, .. nestedBanners];

    internal string[] Footers => Footer is null ? nestedFooters : [.. nestedFooters, Footer];

    /// <summary>Lets an exclusive rule name the set: <c>Rule.ExactlyOne(login, token)</c>.</summary>
    public static implicit operator RuleAlternative(OptionSet set)
    {
        ArgumentNullException.ThrowIfNull(set);
        return new([.. set.Parameters.Where(member => !member.isConstant).Select(RuleMember.Of)]);
    }

    /// <summary>Returns a copy of this set with more parameters.</summary>
    public OptionSet Add(params Parameter[] parameters) =>
        this with { members = [.. members, .. Arguments.Items(parameters)] };

    /// <summary>Returns a copy of this set with one more rule.</summary>
    public OptionSet Add(Rule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        return this with { rules = [.. rules, rule] };
    }

    /// <summary>Returns a copy of this set that also has everything in another set.</summary>
    public OptionSet Add(OptionSet nested)
    {
        ArgumentNullException.ThrowIfNull(nested);
        return this with
        {
            members = [.. members, .. nested.Parameters],
            rules = [.. rules, .. nested.Rules],
            nestedBanners = [.. nestedBanners, .. nested.Banners],
            nestedFooters = [.. nestedFooters, .. nested.Footers],
        };
    }

    /// <summary>
    /// Returns a copy of this set in which each of <paramref name="variants"/> replaces the member with the same key,
    /// as in <c>set.With(port with { Default = 8080 })</c>.
    /// </summary>
    public OptionSet With(params Parameter[] variants)
    {
        Parameter[] changed = [.. members];
        foreach (var variant in Arguments.Items(variants))
        {
            var index = IndexOf(variant);
            // The variant inherits the member's other settings, so that it keeps those of a nested set.
            changed[index] = variant.Under(members[index].settings, members[index].arity, replaced: members[index]);
        }
        return this with { members = changed };
    }

    /// <summary>
    /// Returns a copy of this set without some members. Its rules still hold for those that are left.
    /// </summary>
    public OptionSet Without(params Parameter[] parameters)
    {
        var dropped = Array.ConvertAll(parameters, parameter => members[IndexOf(parameter)]);
        var kept = Array.ConvertAll(rules, rule => rule.Without(dropped));
        return this with
        {
            members = Array.FindAll(members, member => Array.IndexOf(dropped, member) < 0),
            rules = Array.FindAll(kept, rule => rule is not null)!,
        };
    }

    /// <summary>
    /// Returns a member with this set's prefix and settings. Use it to read a prefixed member:
    /// <c>result.Get(source.Member(host))</c>.
    /// </summary>
    public Parameter<T> Member<T>(Parameter<T> parameter) =>
        Apply(members[IndexOf(parameter)]) as Parameter<T>
        ?? throw DefinitionException.In(parameter.spec, "the set's member of this key has another type");

    private Rule[] RulesWhenOptional()
    {
        bool IsInSmallerSet(Parameter member) => Array.Exists(rules, rule =>
            rule.Kind == RuleKind.OptionalSet && Array.Exists(rule.Members, inner => inner.HasKeyOf(member)));
        var set = Array.ConvertAll(
            members, member => IsInSmallerSet(member) ? RuleMember.Of(member) : RuleMember.Of(member).AsDirect());
        return [Rule.OfOptionalSet(set), .. Array.ConvertAll(rules, rule => rule.Within(set))];
    }

    private Parameter Apply(Parameter member)
    {
        var shared = new ParameterSettings
        {
            Heading = Heading,
            EnvPrefix = EnvPrefix,
            Repeat = Repeat,
            Required = Required,
            Hidden = Hidden,
            Secret = Secret,
            Global = Global,
            IsInOptionalSet = Optional,
        };
        var copy = member.Under(shared, Arity);
        try
        {
            return Prefix is null ? copy : copy with { Names = copy.Names.Prefixed(KeyPrefix.Of(Prefix)) };
        }
        catch (SpecException fault)
        {
            throw DefinitionException.In(member.spec, $"with the prefix '{Prefix}', {fault.Message}");
        }
    }

    private int IndexOf(Parameter parameter)
    {
        ArgumentNullException.ThrowIfNull(parameter);
        bool IsOfSameKind(Parameter member) =>
            member.key == parameter.key && member.spec.IsOperand == parameter.spec.IsOperand;
        bool StandsIn(Parameter member) => member.key == parameter.key && (member.isConstant || parameter.isConstant);

        var index = Array.FindIndex(members, IsOfSameKind);
        if (index < 0)
            index = Array.FindIndex(members, StandsIn);
        return index >= 0 ? index : throw DefinitionException.In(parameter.spec,
            $"the set has no member with the key '{parameter.key}'; name one that was added to it");
    }
}
