using Optline.Definition;
using Optline.Extending;
using Optline.Text;

namespace Optline;

/// <summary>
/// A condition on several parameters, such as that they are mutually exclusive. Help shows it, and breaking it is an
/// error. A flag that is off counts as not given.
/// </summary>
/// <example><code>
/// new Command().On("--json").On("--csv").Add(Rule.AtMostOne("json", "csv")).ParseOrExit(args);
/// </code></example>
public sealed class Rule
{
    private Rule(RuleKind kind, RuleMember[] members) => (Kind, Members) = (kind, members);

    private Rule(Rule other, RuleMember[] members) : this(other.Kind, members)
    {
        (Text, Holds, Prefix, Overrides) = (other.Text, other.Holds, other.Prefix, other.Overrides);
        (Value, Condition) = (other.Value, other.Condition);
    }

    internal RuleKind Kind { get; }

    /// <summary>The rule's parameters. For <see cref="RuleKind.Requires"/>, the first needs the others.</summary>
    internal RuleMember[] Members { get; }

    internal string Text { get; private init; } = "";

    internal Func<ParseResult, bool>? Holds { get; private init; }

    /// <summary>The prefix that the rule's option set adds to the keys that <see cref="Holds"/> looks up.</summary>
    internal string Prefix { get; private init; } = "";

    /// <summary>Whether a member given by a higher source overrides the other members from lower sources.</summary>
    internal bool Overrides { get; private init; }

    /// <summary>The value that makes <see cref="RuleKind.RequiredIf"/> apply, as the program stated it.</summary>
    internal object? Value { get; private init; }

    /// <summary>The members of the nearest optional set that holds the rule, which applies only with them.</summary>
    internal RuleMember[] Condition { get; private init; } = [];

    /// <summary>Makes these parameters mutually exclusive.</summary>
    public static Rule AtMostOne(params Parameter[] parameters) => Over(RuleKind.AtMostOne, parameters);

    /// <summary>The parameters with these keys exclude each other.</summary>
    public static Rule AtMostOne(params string[] keys) => Over(RuleKind.AtMostOne, keys);

    /// <summary>Makes option sets and parameters mutually exclusive. The members of one set go together.</summary>
    public static Rule AtMostOne(RuleAlternative first, RuleAlternative second, params RuleAlternative[] others) =>
        Over(RuleKind.AtMostOne, [first, second, .. Arguments.Items(others)]);

    /// <summary>Requires exactly one of these parameters.</summary>
    public static Rule ExactlyOne(params Parameter[] parameters) => Over(RuleKind.ExactlyOne, parameters);

    /// <summary>One of the parameters with these keys must be given, and only one.</summary>
    public static Rule ExactlyOne(params string[] keys) => Over(RuleKind.ExactlyOne, keys);

    /// <summary>Requires exactly one of these option sets and parameters. The members of one set go together.</summary>
    public static Rule ExactlyOne(RuleAlternative first, RuleAlternative second, params RuleAlternative[] others) =>
        Over(RuleKind.ExactlyOne, [first, second, .. Arguments.Items(others)]);

    /// <summary>Requires one or more of these parameters.</summary>
    public static Rule AtLeastOne(params Parameter[] parameters) => Over(RuleKind.AtLeastOne, parameters);

    /// <summary>One or more of the parameters with these keys must be given.</summary>
    public static Rule AtLeastOne(params string[] keys) => Over(RuleKind.AtLeastOne, keys);

    /// <summary>Requires that these parameters are given together or not at all.</summary>
    public static Rule AllOrNone(params Parameter[] parameters) => Over(RuleKind.AllOrNone, parameters);

    /// <summary>The parameters with these keys are given together or not at all.</summary>
    public static Rule AllOrNone(params string[] keys) => Over(RuleKind.AllOrNone, keys);

    /// <summary>When <paramref name="parameter"/> is given, each of <paramref name="needed"/> must be.</summary>
    public static Rule Requires(Parameter parameter, params Parameter[] needed) =>
        Over(RuleKind.Requires, [parameter, .. Arguments.Items(needed)]);

    /// <summary>
    /// When the parameter with <paramref name="key"/> is given, each of <paramref name="needed"/> must be.
    /// </summary>
    public static Rule Requires(string key, params string[] needed) =>
        Over(RuleKind.Requires, [key, .. Arguments.Items(needed)]);

    /// <summary>
    /// Requires <paramref name="needed"/> when <paramref name="other"/> has a value, whether given or by default.
    /// </summary>
    /// <param name="needed">The parameter that becomes required.</param>
    /// <param name="other">The parameter that is tested. A list passes if one of its items does.</param>
    /// <param name="value">A value of its type, or the text that a user would type.</param>
    public static Rule RequiredIf(Parameter needed, Parameter other, object value) =>
        Over(RuleKind.RequiredIf, [needed, other]).TestingFor(value);

    /// <summary>
    /// The parameter with the key <paramref name="needed"/> must be given when the one with the key
    /// <paramref name="other"/> has <paramref name="value"/>.
    /// </summary>
    public static Rule RequiredIf(string needed, string other, object value) =>
        Over(RuleKind.RequiredIf, Arguments.Items([needed, other])).TestingFor(value);

    /// <summary>Any condition on a result that is otherwise valid.</summary>
    /// <param name="holds">Whether the result is acceptable.</param>
    /// <param name="text">The rule in words, for help and the error: <c>--min must not exceed --max</c>.</param>
    /// <param name="about">The parameters whose sources the error names.</param>
    public static Rule Check(Func<ParseResult, bool> holds, string text, params Parameter[] about)
    {
        ArgumentNullException.ThrowIfNull(holds);
        var members = Array.ConvertAll(Arguments.Items(about), RuleMember.Of);
        return new(RuleKind.Check, members) { Text = text ?? "", Holds = holds };
    }

    /// <summary>
    /// Returns a copy of this exclusive rule in which a parameter from a higher source overrides those from lower ones,
    /// so that <c>--csv</c> overrides <c>json</c> in a file. Two from one source are still an error.
    /// </summary>
    public Rule HigherSourceWins() => Kind is RuleKind.AtMostOne or RuleKind.ExactlyOne
        ? new(this, Members) { Overrides = true }
        : throw new DefinitionException(
            "HigherSourceWins is for AtMostOne and ExactlyOne, whose members exclude each other.");

    internal static Rule OfOptionalSet(RuleMember[] members) => new(RuleKind.OptionalSet, members);

    internal BoundRule In(CommandModel command) => new(this, command);

    internal Rule Prefixed(string prefix)
    {
        RuleMember[] Prefixed(RuleMember[] members) => Array.ConvertAll(members, member => member.Prefixed(prefix));
        return new(this, Prefixed(Members)) { Prefix = prefix + Prefix, Condition = Prefixed(Condition) };
    }

    /// <summary>The rule as part of an optional set with these members, unless it is in a smaller one.</summary>
    internal Rule Within(RuleMember[] set) =>
        Condition.Length > 0 || Kind == RuleKind.OptionalSet ? this : new(this, Members) { Condition = set };

    /// <summary>The rule without some parameters; null if the rest of it would be meaningless.</summary>
    internal Rule? Without(Parameter[] dropped)
    {
        bool IsKept(RuleMember member) => !Array.Exists(dropped, member.HasKeyOf);
        var (kept, condition) = (Array.FindAll(Members, IsKept), Array.FindAll(Condition, IsKept));
        var stillMeansSomething = kept.Length == Members.Length || Kind switch
        {
            RuleKind.Check => false,
            RuleKind.ExactlyOne or RuleKind.AtLeastOne or RuleKind.OptionalSet => kept.Length >= 1,
            RuleKind.Requires => kept.Length >= 2 && kept[0] == Members[0],
            _ => kept.Length >= 2 && !kept[0].SharesGroupWith(kept[^1]),
        };
        var canApply = condition.Length > 0 || Condition.Length == 0;
        return stillMeansSomething && canApply ? new Rule(this, kept) { Condition = condition } : null;
    }

    private Rule TestingFor(object value) =>
        new(this, Members) { Value = value ?? throw new ArgumentNullException(nameof(value)) };

    private static Rule Over(RuleKind kind, RuleAlternative[] alternatives)
    {
        if (Array.Exists(Arguments.Items(alternatives), alternative => alternative.Members.Length == 0))
            throw new DefinitionException("A rule names a set that is empty; add its parameters first.");
        var members = new List<RuleMember>();
        foreach (var (alternative, number) in alternatives.Select((each, index) => (each, index + 1)))
            members.AddRange(Array.ConvertAll(alternative.Members, member => member.InGroup(number)));
        return Over(kind, members.ToArray());
    }

    private static Rule Over(RuleKind kind, string[] keys) =>
        Over(kind, Array.ConvertAll(keys, key => new RuleMember(key, null)));

    private static Rule Over(RuleKind kind, Parameter[] parameters) =>
        Over(kind, Array.ConvertAll(Arguments.Items(parameters), RuleMember.Of));

    private static Rule Over(RuleKind kind, RuleMember[] members)
    {
        bool StandsOnce(RuleMember member) => Array.FindAll(members, member.Repeats).Length == 1;
        if (members.Length >= 2 && Array.TrueForAll(members, StandsOnce))
            return new Rule(kind, members);
        throw new DefinitionException(
            "A rule relates two or more different parameters; for a single one, set Required.");
    }
}
