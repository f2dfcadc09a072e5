using Optline.Definition;
using Optline.Text;

namespace Optline.Results;

/// <summary>Formats values for display, with secrets masked.</summary>
internal static class ValueText
{
    private const string EmptyText = "\"\"";

    public static string Of(Slot slot, object? value)
    {
        if (slot.IsSecret)
            return Secrets.Mask;
        var isWrittenWhole = slot.Parser is not null && (slot.Parser.yieldsItems || !slot.IsArray);
        if (isWrittenWhole || value is not Array items || value.GetType() != slot.Parameter.type)
            return Item(slot, value);
        var parts = new List<string>();
        foreach (var item in items)
            parts.Add(Item(slot, item));
        return string.Join(", ", parts);
    }

    /// <summary>The default, when it is one worth stating in help.</summary>
    public static string? OfDefault(Slot slot)
    {
        if (slot.Parameter.DefaultText is { } text)
            return string.IsNullOrWhiteSpace(text) ? null : text;
        var value = slot.Parameter.defaultValue;
        var goesWithoutSaying = IsEmpty(value) || (slot.IsFlag && value is false or 0);
        return goesWithoutSaying || slot.IsSecret ? null : Of(slot, value);
    }

    public static bool IsEmpty(object? value) => value is null or "" or Array { Length: 0 };

    /// <summary>The text for <c>{default}</c> when the default is one that help would not list.</summary>
    public static string OfUnlistedDefault(Slot slot) => slot switch
    {
        { IsSecret: true, Parameter.hasDefault: true } => Secrets.Mask,
        { Parameter.computeDefault: not null } or { Parameter.DefaultText: not null } => Messages.Automatic.Said(),
        { Parameter.defaultValue: "" } => EmptyText,
        { IsCounter: true } => "0",
        { IsFlag: true } => "false",
        _ => Messages.None.Said(),
    };

    private static string Item(Slot slot, object? value)
    {
        // An options file's default has its "~" expanded when read, so a path parser must not escape it.
        var parser = slot.NamesOptionsFile ? null : slot.Parser;
        var text = value is null ? "" : parser?.Write(value) ?? Invariant.Text(value);
        return text.Length > 0 ? text : EmptyText;
    }
}
