using System.Globalization;
using Optline.Conversion;
using Optline.Extending;
using Optline.Output.Reference;
using Optline.Text;
using static Optline.Output.Schema.ValueSchema;

namespace Optline.Output.Schema;

/// <summary>The single values that a parser takes.</summary>
/// <param name="Literals">The schemas that come before the pattern. An editor explains a mistake by the first.</param>
/// <param name="Pattern">Matches the strings that it takes.</param>
internal sealed record ScalarSchema(List<JsonObject> Literals, string Pattern)
{
    public static ScalarSchema Truth => new(
        [OfType("boolean"), Between("integer", 0, 1)],
        string.Join('|', BooleanParser.Words.Select(Patterns.InAnyCase)));

    public static ScalarSchema Count => new(
        [Between("integer", 0, Parsing.Converter.HighestCount), OfType("boolean")],
        Patterns.Integers(0, Parsing.Converter.HighestCount) + "|" + Truth.Pattern);

    public List<JsonObject> Forms =>
    [
        .. Pattern == Patterns.Anything ? [OfType("string"), .. Literals] : Literals.Append(Matching()),
        OfType("null"),
    ];

    public static ScalarSchema Of(ValueParser parser, ValueContext context)
    {
        if (parser.yieldsItems && parser.Separator is { } separator)
            return Of(parser.ItemParser, context).Listed(separator);
        if (parser.Choices.Count > 0)
            return OfChoices(parser, context);
        var (plain, checks) = (Unchecked(parser), new ValueChecks(parser));
        var pattern = Patterns.Of(plain);
        return plain switch
        {
            BooleanParser => Truth,
            IntegerParser { IsDecimal: true } integer => OfIntegers(integer, checks.Range),
            RealParser => new([Ranged("number", checks.Range)], pattern!),
            BigIntegerParser { IsDecimal: true } big =>
                new([Ranged("integer", checks.Range, big.Min, big.Max)], pattern!),
            IntegerParser or BigIntegerParser => new([OfType("integer")], pattern!),
            BytesParser => new([Ranged("integer", checks.Range, 0, long.MaxValue)], pattern!),
            IPairParser pair => new([], "[^=]+=(" + Of(pair.Values, context).Pattern + ")"),
            _ when pattern is not null => new([.. LiteralsOf(plain)], pattern),
            _ => new([OfType("number"), OfType("boolean")], TextPattern(parser, checks.Length)),
        };
    }

    public static ValueParser Unchecked(ValueParser parser) =>
        parser is ValueCheck or TextCheck or ExistenceCheck or FileRelativeParser
            ? Unchecked(((WrappingParser)parser).Inner)
            : parser;

    /// <summary>The number or boolean that JSON writes as this text; null if there is none.</summary>
    public static object? AsLiteral(string text) => text switch
    {
        "true" or "false" => text == "true",
        _ => decimal.TryParse(text, CultureInfo.InvariantCulture, out var number) && Invariant.Text(number) == text
            ? number
            : null,
    };

    /// <summary>The numbers whose digits happen to be a valid text.</summary>
    private static JsonObject[] LiteralsOf(ValueParser parser) => parser switch
    {
        CharParser => [Between("integer", 0, 9)],
        VersionParser => [Between("number", 0, null).Always("not", OfType("integer"))],
        DateParser or DateTimeParser or DateTimeOffsetParser => [Between("integer", 1000_01_01, 9999_12_31)],
        TimeParser => [Between("integer", 10_00, 23_59), Between("integer", 10_00_00, 23_59_59)],
        _ => [],
    };

    private static string TextPattern(ValueParser parser, ValueRange? length) =>
        length is not null ? $@"[\s\S]{{{length.Min ?? 0},{(length.Max is int.MaxValue ? null : length.Max)}}}"
        : parser.Paths is not null && parser.type != typeof(string) ? @"[\s\S]+"
        : Patterns.Anything;

    private static ScalarSchema OfIntegers(IntegerParser parser, ValueRange? range)
    {
        static decimal Whole(object bound) => decimal.Parse(Invariant.Text(bound), CultureInfo.InvariantCulture);
        var min = Whole(range?.Min ?? parser.Lowest) + (range is { Min: not null, ExcludesMin: true } ? 1 : 0);
        var max = Whole(range?.Max ?? parser.Highest) - (range is { Max: not null, ExcludesMax: true } ? 1 : 0);
        return new([Between("integer", min, max)], Patterns.Integers(min, max));
    }

    private static ScalarSchema OfChoices(ValueParser parser, ValueContext context)
    {
        var choices = parser.Choices;
        List<object> listed = [.. choices, .. choices.Select(AsLiteral).OfType<object>().Distinct()];
        var explained = choices.Where(choice => parser.MeaningOf(choice) is not null)
            .Select(
                choice => new JsonObject().Always("const", choice).Always("description", parser.MeaningOf(choice)!));
        var declared = parser.type.IsEnum ? Enum.GetNames(parser.type) : [];
        bool Takes(string text) => parser.Read(text, context) is not Refusal;
        var words = choices.Concat(declared.Concat(declared.Select(Naming.Kebab)).Where(Takes))
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Select(word => Patterns.Abbreviated(word, ShortestOf(word, Takes)));
        var one = string.Join('|', words);
        var pattern = parser.Separator is null ? one : $"({one})| *({one})( *, *({one}))+ *";
        return new([new JsonObject().Always("enum", listed), .. explained], pattern);
    }

    private static int ShortestOf(string word, Func<string, bool> takes)
    {
        var length = word.Any(char.IsSurrogate) ? 0 : word.Length;
        while (length > 1 && takes(word[..(length - 1)]))
            length--;
        return length > 0 ? length : word.Length;
    }

    private static JsonObject Between(string type, object? min, object? max) =>
        OfType(type).With("minimum", min).With("maximum", max);

    private static JsonObject Ranged(string type, ValueRange? range, object? min = null, object? max = null) =>
        OfType(type)
            .With(range is { ExcludesMin: true } ? "exclusiveMinimum" : "minimum", Finite(range?.Min) ?? min)
            .With(range is { ExcludesMax: true } ? "exclusiveMaximum" : "maximum", Finite(range?.Max) ?? max);

    private static object? Finite(object? number) =>
        number is double.PositiveInfinity or double.NegativeInfinity or float.PositiveInfinity or float.NegativeInfinity
            ? null
            : number;

    private JsonObject Matching() => OfType("string").Always("pattern", $"^({Pattern})$");

    // Where an item may hold anything, a pattern that repeats it would take exponential time.
    private ScalarSchema Listed(char separator) => this with
    {
        Pattern = Pattern.Contains(@"[\s\S]", StringComparison.Ordinal) || Pattern.Contains('=')
            ? Patterns.Anything
            : $"(({Pattern})({Patterns.Escaped(separator.ToString())}({Pattern}))*)?",
    };
}
