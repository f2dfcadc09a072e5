using System.Numerics;
using Optline.Definition;
using Optline.Extending;

namespace Optline.Output.Reference;

/// <summary>
/// Converts values for JSON: to a boolean, a number, a list, or else the text that a user would type.
/// </summary>
internal static class ValueData
{
    /// <summary>The default; null if there is none or it is computed. It does not hide a secret.</summary>
    public static object? OfDefault(Slot slot) => slot.Parameter.defaultValue switch
    {
        null => null,
        Array items when slot.IsArray => items.Cast<object?>().Select(item => OfItem(slot, item ?? "")).ToList(),
        var value => OfItem(slot, value),
    };

    public static bool HasUnstatedDefault(Slot slot) =>
        slot.Parameter.computeDefault is not null || (slot.IsSecret && slot.Parameter.hasDefault);

    public static JsonObject? Of(ValueRange? range, ValueParser? parser)
    {
        if (range is null)
            return null;
        var json = new JsonObject();
        if (range.Min is { } min)
            json.Always(range.ExcludesMin ? "exclusiveMinimum" : "minimum", Of(min, parser));
        if (range.Max is { } max)
            json.Always(range.ExcludesMax ? "exclusiveMaximum" : "maximum", Of(max, parser));
        return json.IsEmpty ? null : json;
    }

    public static object Of(object value, ValueParser? parser) =>
        value is bool || IsFiniteNumber(value) ? value : parser?.Write(value) ?? Text.Invariant.Text(value);

    // An options file's default has its "~" expanded when read, so a path parser must not escape it.
    private static object OfItem(Slot slot, object value) =>
        Of(value, slot.NamesOptionsFile || value is "" ? null : slot.Parser?.ItemParser);

    private static bool IsFiniteNumber(object value) => value switch
    {
        double number => double.IsFinite(number),
        float number => float.IsFinite(number),
        char => false,
        _ => value.GetType().IsPrimitive || value is decimal or BigInteger or Int128 or UInt128,
    };
}
