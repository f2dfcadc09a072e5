using Optline.Conversion;
using Optline.Definition;
using Optline.Sources;
using Optline.Text;

namespace Optline.Output.Reference;

/// <summary>Writes the JSON Schema of one option's value.</summary>
internal static class ValueSchema
{
    private const string Integer = "^[-+]?(0[xXbBoO][0-9a-fA-F_]+|[0-9][0-9_]*)$";
    private const string Real = @"^[-+]?([0-9][0-9_]*\.?[0-9_]*|\.[0-9][0-9_]*)([eE][-+]?[0-9]+)?$";
    private const string Pair = "^[^=]+=";

    public static JsonObject Of(Slot option)
    {
        var one = Forms(option);
        var item = new JsonObject().Always("anyOf", one);
        List<JsonObject> forms = option.Spec.Words > 1 ? [OfType("null")] : [.. one];
        if (option.IsArray)
            forms.Add(OfType("array").Always("items", item));
        if (JsonValueReader.TakesPairs(option))
            forms.Add(OfType("object").Always("additionalProperties", AnyScalar()));
        var schema = new JsonObject().With("description", SlotText.Summary(option));
        var fallback = option.IsSecret ? null : option.Parameter.defaultValue;
        return (fallback is null ? schema : schema.Always("default", Shown(option, fallback))).Always("anyOf", forms);
    }

    /// <summary>A pattern that matches a text in any case. JSON Schema has no ignore-case flag.</summary>
    public static string InAnyCase(string text) => string.Concat(text.Select(letter =>
        char.ToLowerInvariant(letter) == char.ToUpperInvariant(letter)
            ? Escaped(letter.ToString())
            : $"[{char.ToLowerInvariant(letter)}{char.ToUpperInvariant(letter)}]"));

    public static string Escaped(string text) =>
        string.Concat(text.Select(letter => @"^$\.*+?()[]{}|/".Contains(letter) ? @"\" + letter : letter.ToString()));

    public static JsonObject OfType(params string[] types) =>
        new JsonObject().Always("type", types is [var only] ? only : types);

    private static JsonObject AnyScalar() => OfType("string", "number", "boolean", "null");

    private static JsonObject Matching(string pattern) => OfType("string").Always("pattern", pattern);

    private static JsonObject OneOf(IEnumerable<string> words) =>
        Matching($"^({string.Join('|', words.Select(InAnyCase))})$");

    private static JsonObject Between(JsonObject schema, object? min, object? max) =>
        schema.With("minimum", min).With("maximum", max);

    /// <summary>The forms of one value.</summary>
    private static List<JsonObject> Forms(Slot option)
    {
        var parser = option.Parser;
        if (parser is { Choices.Count: > 0, Separator: null })
            return [OfType("null"), .. Choices(parser)];
        return Unchecked(parser) switch
        {
            null when option.IsCounter =>
                [.. Truths(), Between(OfType("integer"), 0, Parsing.Converter.HighestCount), Matching(Integer)],
            null or BooleanParser => Truths(),
            IntegerParser { IsDecimal: true } integer =>
                [Ranged(OfType("integer", "null"), parser, integer.Lowest, integer.Highest), Matching(Integer)],
            RealParser => [Ranged(OfType("number", "null"), parser, null, null), Matching(Real)],
            _ when JsonValueReader.TakesPairs(option) && parser!.Separator is null => [OfType("null"), Matching(Pair)],
            _ => [AnyScalar().With("examples", new List<string>(parser!.Choices))],
        };
    }

    private static ValueParser? Unchecked(ValueParser? parser) =>
        parser is ValueCheck check ? Unchecked(check.Inner) : parser;

    private static List<JsonObject> Truths() =>
        [OfType("boolean", "null"), Between(OfType("integer"), 0, 1), OneOf(BooleanParser.Words)];

    private static IEnumerable<JsonObject> Choices(ValueParser parser)
    {
        foreach (var choice in parser.Choices)
        {
            yield return new JsonObject().Always("const", choice).With("description", parser.MeaningOf(choice));
            if (AsLiteral(choice) is { } literal)
                yield return new JsonObject().Always("const", literal);
        }
        yield return OneOf(parser.Choices);
    }

    /// <summary>The JSON number or boolean that is written as this text; null if there is none.</summary>
    private static object? AsLiteral(string text) => text switch
    {
        "true" or "false" => text == "true",
        _ => decimal.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out var number)
            && Invariant.Text(number) == text ? number : null,
    };

    private static JsonObject Ranged(JsonObject schema, ValueParser? parser, object? min, object? max)
    {
        for (; parser is WrappingParser check; parser = check.Inner)
        {
            if (check is RangeCheck range)
                return Between(schema, Finite(range.Min) ?? min, Finite(range.Max) ?? max);
        }
        return Between(schema, min, max);
    }

    private static object? Finite(object? number) =>
        number is double.PositiveInfinity or double.NegativeInfinity or float.PositiveInfinity or float.NegativeInfinity
            ? null
            : number;

    private static object Shown(Slot option, object value)
    {
        if (option.IsFlag)
            return value;
        if (option.IsArray && !option.Parser!.yieldsItems && value is Array items)
            return items.OfType<object>().Select(item => Shown(option, item)).ToList();
        var text = option.Parser!.Write(value);
        return value is string ? text : AsLiteral(text) ?? text;
    }
}
