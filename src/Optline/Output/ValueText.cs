using Optline.Conversion;
using Optline.Definition;

namespace Optline.Output;

/// <summary>How a value is shown to a person. A secret never is.</summary>
internal static class ValueText
{
    public const string Mask = "********";

    public static string Of(Slot slot, object? value)
    {
        if (slot.IsSecret)
            return Mask;
        if (value is not Array items || value.GetType() != slot.Parameter.type || slot.Parser is { yieldsItems: true } || (!slot.IsArray && slot.Parser is not null))
            return Item(slot, value);
        var parts = new List<string>();
        foreach (var item in items)
            parts.Add(Item(slot, item));
        return string.Join(", ", parts);
    }

    /// <summary>The default, when it is one worth stating in help.</summary>
    public static string? OfDefault(Slot slot)
    {
        var value = slot.Parameter.defaultValue;
        var goesWithoutSaying = value is null or Array { Length: 0 } || (slot.IsFlag && value is false or 0);
        return slot.Parameter.DefaultText ?? (goesWithoutSaying || slot.IsSecret ? null : Of(slot, value));
    }

    /// <summary>What stands for a default that help would not state by itself.</summary>
    public static string OfUnlistedDefault(Slot slot) =>
        slot.Parameter.hasDefault && slot.IsSecret ? Mask
        : slot.Parameter.computeDefault is not null ? "automatic"
        : slot.IsFlag ? slot.IsCounter ? "0" : "false"
        : "none";

    private static string Item(Slot slot, object? value) =>
        (value is null ? "" : slot.Parser?.Write(value) ?? Invariant.Text(value)) is { Length: > 0 } text ? text : "\"\"";
}
