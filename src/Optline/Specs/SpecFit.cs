namespace Optline.Specs;

/// <summary>Whether a spec suits the type that is to hold its value.</summary>
internal static class SpecFit
{
    /// <summary>What is wrong and what to write instead, or null when they fit.</summary>
    /// <param name="spec">The spec.</param>
    /// <param name="item">The type's name in metadata (<c>Int32</c>), without array or nullable around it.</param>
    /// <param name="isArray">Whether the type holds many values.</param>
    /// <param name="canBeNull">Whether the type is a reference or nullable type.</param>
    /// <param name="hasImplied">Whether the option has an <c>Implied</c> value.</param>
    public static string? Misfit(Spec spec, string item, bool isArray, bool canBeNull, bool hasImplied)
    {
        if (spec.Value is null)
            return !isArray && item is "Boolean" or "Int32" ? null : NeedsPlaceholder(spec);
        if (spec.TakesManyWords && !isArray)
            return "it takes several words, so its type must be an array";
        if (spec.HasOptionalValue && !canBeNull && !hasImplied)
            return "its value may be left out, so make its type nullable or set Implied";
        if (spec.Negations.Count > 0 && !canBeNull && item != "Boolean")
            return "its negation leaves it without a value, so make its type nullable or remove '[no-]'";
        return spec.Value.Type is null || Holds(item, spec.Value.Type) ? null : Disagrees(spec.Value, item);
    }

    /// <summary>
    /// What is wrong with giving the spec a handler that takes no value, or null when it is a plain flag.
    /// </summary>
    public static string? LostValue(Spec spec)
    {
        if (spec.Value is null && spec.Negations.Count == 0)
            return null;
        var type = spec.Value is null ? "bool" : "string";
        return "its handler would lose the value; give it a parameter, as in (" + type + " value) => ...";
    }

    /// <summary>The error for an operand that could never get a word because a variadic one precedes it.</summary>
    public static string Starved(Spec variadic, Spec later) => later.IsVariadic
        ? $"'{variadic.Text}' already takes any number of words; make one of the two an option"
        : $"'{variadic.Text}' would take its word; make it required, or put it first";

    private static bool Holds(string item, string type) => type switch
    {
        "int" => item == "Int32",
        "long" => item == "Int64",
        "float" => item is "Double" or "Single" or "Decimal",
        "bool" => item == "Boolean",
        "date" => item is "DateOnly" or "DateTime" or "DateTimeOffset",
        _ => string.Equals(item, type, StringComparison.OrdinalIgnoreCase),
    };

    private static string NeedsPlaceholder(Spec spec) =>
        "a flag is a bool, or an int that counts; to take a value, write '" + spec.Text + " <value>'";

    private static string Disagrees(Placeholder value, string item) =>
        "'" + value.TypeText + "' does not describe a " + item + "; remove it or change the type";
}
