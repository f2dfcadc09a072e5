using Optline.Generator.Model;

namespace Optline.Generator.Writing;

/// <summary>Writes parsers and their checks as C#.</summary>
internal static class ParserCode
{
    public static string Of(Value parser) => parser switch
    {
        BuiltInParser { Property: { } name } => Known.Values + "." + name,
        BuiltInParser builtIn => $"{Known.Values}.For<{builtIn.Type}>()",
        LabelledParser(var type, var labels, var meanings) =>
            $"{Known.Generated}.Labelled<{type}>([{Literals.Joined(labels)}], [{Literals.Joined(meanings)}])",
        PairParser pair => $"{Known.Values}.Pair({pair.Keys.Code()}, {pair.Values.Code()})",
        ParsableParser parsable => $"{Known.Values}.Parsable<{parsable.Type}>()",
        StaticParser(var type, var takesCulture) =>
            $"{Known.Values}.From<{type}>(" +
            $"static text => {type}.Parse(text{(takesCulture ? ", " + Known.Invariant : "")}))",
        MethodParser own => $"{Known.Values}.From<{own.Type}>({own.Method.Code()})",
        WithPattern check => $"{check.Parser.Code()}.Matching({Literals.Of(check.Pattern)})",
        WithOnly check => $"{check.Parser.Code()}.OneOf({check.Allowed.Code()})",
        Without check => Where(check.Parser, check.Denied.Select(value => IsNot(check.Type, value)), check.Expected),
        WithLength check =>
            $"{Known.Generated}.OfLength({check.Parser.Code()}, " +
            $"{Literals.Of(check.Min)}, {Literals.Of(check.Max)}, {check.Expected.Code()})",
        WithRange check => InRange(check),
        _ => throw new ArgumentException($"Nothing writes a {parser.GetType().Name}.", nameof(parser)),
    };

    private static string InRange(WithRange check) => (check.Min, check.Max) switch
    {
        (null, null) => check.Parser.Code(),
        ({ IsExclusive: false } min, { IsExclusive: false } max) => Call("InRange", check, min.Value, max.Value),
        ({ IsExclusive: false } min, null) => Call("AtLeast", check, min.Value),
        var (min, max) =>
            $"{Known.Generated}.Between(" +
            $"{Arguments(check.Parser, [.. Test(">", min), .. Test("<", max)], check.Expected)}, " +
            $"{End(check.Type, min)}, {End(check.Type, max)})",
    };

    private static string Call(string method, WithRange check, params Value[] ends) =>
        $"{Known.Values}.{method}<{check.Type}>({check.Parser.Code()}, {ends.Code()})";

    private static string[] Test(string comparison, Bound? bound) =>
        bound is null ? [] : [$"value {comparison}{(bound.IsExclusive ? "" : "=")} {bound.Value.Code()}"];

    private static string End(string type, Bound? bound) =>
        bound is null ? "null, false" : $"({type})({bound.Value.Code()}), {Literals.Of(bound.IsExclusive)}";

    private static string IsNot(string type, Value denied) =>
        $"!global::System.Object.Equals(value, ({type})({denied.Code()}))";

    private static string Where(Value parser, IEnumerable<string> tests, Phrase expected) =>
        $"{Known.Generated}.Where({Arguments(parser, tests, expected)})";

    private static string Arguments(Value parser, IEnumerable<string> tests, Phrase expected) =>
        $"{parser.Code()}, static value => {string.Join(" && ", tests)}, {expected.Code()}";
}
