using System.Collections;
using System.Numerics;
using Optline.Conversion;
using Optline.Definition;
using Optline.Parsing;
using Optline.Streams;
using Optline.Text;

namespace Optline.Sources;

/// <summary>Puts one object through a parameter's parser and checks, as if a line had given its text.</summary>
/// <param name="slot">The parameter.</param>
/// <param name="parser">The parser of one value; null for a flag.</param>
/// <param name="findings">Collects the files that the value names.</param>
/// <param name="origin">Null unless the value is not to be trusted.</param>
internal sealed class TypedValues(Slot slot, ValueParser? parser, Findings findings, FileOrigin? origin)
{
    public static string TextOf(object? value) => value switch
    {
        null => "",
        DictionaryEntry pair => TextOf(pair.Key) + "=" + TextOf(pair.Value),
        _ => Invariant.Text(value),
    };

    /// <summary>The value, or a <see cref="Refusal"/>.</summary>
    public object? Read(object? value)
    {
        if (parser is null)
        {
            return value is string or bool || IsNumber(value)
                ? Converter.Read(slot.MainName, TextOf(value), null)
                : Misfit();
        }
        if (value is not string && parser.type.IsInstanceOfType(value))
            return Checked(value);
        if (IsNumber(value) && IsNumber(parser.type))
            return ReadNumber(value!);
        var isText = value is string or char or bool || IsNumber(value)
            || (value is DictionaryEntry pair && !TextOf(pair.Key).Contains('='));
        return isText ? ReadText(TextOf(value)) : Misfit();
    }

    private static bool IsNumber(object? value) => value is not null && IsNumber(value.GetType());

    private static bool IsNumber(Type type) => (type.IsPrimitive && type != typeof(bool) && type != typeof(char))
        || type == typeof(decimal) || type == typeof(BigInteger) || type == typeof(Int128) || type == typeof(UInt128);

    /// <summary>A number keeps its value, whatever the radix or the unit of the parameter's own parser.</summary>
    private object? ReadNumber(object number)
    {
        var whole = number switch
        {
            double real when double.IsInteger(real) => new BigInteger(real),
            decimal exact when decimal.IsInteger(exact) => new BigInteger(exact),
            _ => number,
        };
        var converted = BuiltinParsers.Require(parser!.type).Read(TextOf(whole), slot.Owner.ValueContext);
        return converted is Refusal ? converted : Checked(converted!);
    }

    private object? Checked(object value)
    {
        var text = parser!.Write(value);
        // A custom type may not override ToString, and so have no text that its parser could read.
        var hasText = text != value.GetType().ToString()
            && !text.StartsWith(value.GetType().Name + " {", StringComparison.Ordinal);
        var reread = hasText ? ReadText(text) : null;
        // A file is recreated from its path, so that it belongs to this parse and its host.
        return value is IFileValue ? reread : reread as Refusal ?? parser.Check(value) ?? value;
    }

    private object? ReadText(string text)
    {
        var context = slot.Owner.ValueContext.NotingFilesIn(findings.FilesToAddTo());
        return parser!.Read(text, origin is null ? context : context.From(origin, isPath: false));
    }

    private Refusal Misfit() => parser is null
        ? (Refusal)BooleanParser.Read("")
        : Refusal.Expected(parser.Choices.Count > 0 ? Phrases.Or(parser.Choices) : slot.Spec.Value!.Shown);
}
