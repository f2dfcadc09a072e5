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

    internal RuleKind Kind { get; }

    /// <summary>The rule's parameters. For <see cref="RuleKind.Requires"/>, the first needs the others.</summary>
    internal RuleMember[] Members { get; }

    internal string Text { get; private init; } = "";

    internal Func<ParseResult, bool>? Holds { get; private init; }

    /// <summary>The prefix that the rule's option set adds to the keys that <see cref="Holds"/> looks up.</summary>
    internal string Prefix { get; private init; } = "";

    /// <summary>Whether a member given by a higher source overrides the other members from lower sources.</summary>
    internal bool Overrides { get; private init; }

    /// <summary>Makes these parameters mutually exclusive.</summary>
    public static Rule AtMostOne(params Parameter[] parameters) => Over(RuleKind.AtMostOne, parameters);

    /// <summary>The parameters with these keys exclude each other.</summary>
    public static Rule AtMostOne(params string[] keys) => Over(RuleKind.AtMostOne, keys);

    /// <summary>Requires exactly one of these parameters.</summary>
    public static Rule ExactlyOne(params Parameter[] parameters) => Over(RuleKind.ExactlyOne, parameters);

    /// <summary>One of the parameters with these keys must be given, and only one.</summary>
    public static Rule ExactlyOne(params string[] keys) => Over(RuleKind.ExactlyOne, keys);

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
        ? new(Kind, Members) { Overrides = true }
        : throw new DefinitionException(
            "HigherSourceWins is for AtMostOne and ExactlyOne, whose members exclude each other.");

    internal Slot[] MembersIn(CommandModel command) => Array.ConvertAll(Members, member => member.SlotIn(command));

    internal Rule Prefixed(string prefix) => new(Kind, Array.ConvertAll(Members, member => member.Prefixed(prefix)))
    {
        Text = Text,
        Holds = Holds,
        Overrides = Overrides,
        Prefix = prefix + Prefix,
    };

    /// <summary>The rule without some parameters; null if the rest of it would be meaningless.</summary>
    internal Rule? Without(Parameter[] dropped)
    {
        var kept = Array.FindAll(Members, member => !Array.Exists(dropped, member.HasKeyOf));
        if (kept.Length == Members.Length)
            return this;
        var stillMeansSomething = Kind switch
        {
            RuleKind.Check => false,
            RuleKind.ExactlyOne or RuleKind.AtLeastOne => kept.Length >= 1,
            RuleKind.Requires => kept.Length >= 2 && kept[0] == Members[0],
            _ => kept.Length >= 2,
        };
        return stillMeansSomething ? new Rule(Kind, kept) { Overrides = Overrides } : null;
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
