using Optline.Conversion;
using Optline.Definition;
using Optline.Output.Reference;
using Optline.Sources;

namespace Optline.Output.Schema;

/// <summary>Writes the JSON Schema of one option's value.</summary>
internal static class ValueSchema
{
    private static JsonObject NotNull => new JsonObject().Always("not", OfType("null"));

    public static JsonObject Of(Slot option)
    {
        var schema = new JsonObject().With("description", SlotText.Summary(option));
        if (NodeParser.IsBehind(option.Parser))
            return schema;
        if (!option.IsSecret && option.Parameter.defaultValue is { } fallback)
            schema.Always("default", Shown(option, fallback));
        return schema.Always("anyOf", FormsOf(option));
    }

    public static JsonObject OfType(params string[] types) =>
        new JsonObject().Always("type", types is [var only] ? only : types);

    private static JsonObject AnyOf(ScalarSchema scalar) => new JsonObject().Always("anyOf", scalar.Forms);

    private static List<JsonObject> FormsOf(Slot option)
    {
        var (parser, context) = (option.Parser, option.Owner.ValueContext);
        var one = parser is not null ? ScalarSchema.Of(parser, context)
            : option.IsCounter ? ScalarSchema.Count
            : ScalarSchema.Truth;
        if (!option.IsArray)
            return one.Forms;
        // One text can be a whole list, so only then do the items not count the values.
        var arity = parser!.yieldsItems ? null : option.Parameter.arity;
        var needsSeveral = option.Spec.Words > 1 || arity?.Min > 1;
        var list = OfType("array").Always("items", AnyOf(one))
            .With("minItems", arity?.Min)
            .With("maxItems", arity?.Max is < int.MaxValue ? arity.Max : null);
        if (arity?.Min > 0)
            list.Always("contains", NotNull);
        if (option.Spec.Words > 1)
            list.Always("not", new JsonObject().Always("contains", NotNull).Always("maxItems", option.Spec.Words - 1));
        List<JsonObject> forms = [.. needsSeveral ? [] : one.Forms[..^1], list, OfType("null")];
        if (NodeReader.TakesPairs(option))
            forms.Add(Pairs(parser.ItemParser, context));
        return forms;
    }

    private static JsonObject Pairs(ValueParser parser, ValueContext context) => OfType("object")
        .Always("propertyNames", new JsonObject().Always("pattern", "^[^=]+$"))
        .Always("additionalProperties", AnyOf(ScalarSchema.Of(
            ScalarSchema.Unchecked(parser) is IPairParser pair ? pair.Values : new StringParser(), context)));

    private static object Shown(Slot option, object value)
    {
        if (option.IsFlag)
            return value;
        if (option.IsArray && !option.Parser!.yieldsItems && value is Array items)
            return items.OfType<object>().Select(item => Shown(option, item)).ToList();
        var text = option.Parser!.Write(value);
        return value is string ? text : ScalarSchema.AsLiteral(text) ?? text;
    }
}
