using System.Globalization;
using System.Numerics;
using System.Text.Json.Nodes;
using Optline.Extending;

namespace Optline.Mcp;

/// <summary>
/// The JSON Schema of one argument of a tool. It is flat, and says in words what it cannot say as data.
/// </summary>
internal static class ParameterSchema
{
    /// <param name="parameter">The parameter.</param>
    /// <param name="isSupplied">
    /// Whether the user's own settings give it a value, which then replaces its default.
    /// </param>
    public static JsonObject Of(CommandParameter parameter, bool isSupplied)
    {
        var schema = IsList(parameter) ? List(parameter) : Item(parameter);
        if (DescriptionOf(parameter) is [_, ..] description)
            schema["description"] = description;
        if (!isSupplied && !parameter.IsStructured && parameter.Default is { } fallback)
        {
            schema["default"] = IsList(parameter) && fallback is Array items
                ? new JsonArray([.. items.OfType<object>().Select(item => ValueOf(parameter, item))])
                : ValueOf(parameter, fallback);
        }
        return schema;
    }

    public static bool IsList(CommandParameter parameter) =>
        parameter.ValueType.IsArray && parameter.ValueType != parameter.ItemType;

    public static string TypeOf(CommandParameter parameter) => parameter.ItemType switch
    {
        _ when parameter.Choices.Count > 0 => "string",
        var type when type == typeof(bool) => "boolean",
        var type when type == typeof(double) || type == typeof(float) || type == typeof(decimal) => "number",
        var type when (type.IsPrimitive && type != typeof(char))
            || type == typeof(BigInteger) || type == typeof(Int128) || type == typeof(UInt128) => "integer",
        _ => "string",
    };

    private static JsonObject List(CommandParameter parameter)
    {
        var schema = new JsonObject { ["type"] = "array", ["items"] = Item(parameter) };
        if (parameter.Arity is { } arity && (arity.Min > 1 || parameter.IsRequired))
            schema["minItems"] = arity.Min;
        if (parameter.Arity is { Max: < int.MaxValue and var most })
            schema["maxItems"] = most;
        return schema;
    }

    private static JsonObject Item(CommandParameter parameter)
    {
        if (parameter.IsStructured)
            return [];
        var type = TypeOf(parameter);
        var schema = new JsonObject { ["type"] = type };
        if (parameter.Choices.Count > 0 && !TakesSeveralChoices(parameter))
            schema["enum"] = new JsonArray([.. parameter.Choices.Select(choice => JsonValue.Create(choice))]);
        if (type is "integer" or "number" && parameter.Range is { } range)
        {
            AddNumber(schema, range.ExcludesMin ? "exclusiveMinimum" : "minimum", range.Min);
            AddNumber(schema, range.ExcludesMax ? "exclusiveMaximum" : "maximum", range.Max);
        }
        if (type is "string" && parameter.Length is { } length)
        {
            AddNumber(schema, "minLength", length.Min);
            AddNumber(schema, "maxLength", length.Max);
        }
        return schema;
    }

    private static bool TakesSeveralChoices(CommandParameter parameter) =>
        parameter.Separator is not null && !IsList(parameter);

    private static void AddNumber(JsonObject schema, string name, object? number)
    {
        if (NumberOf(number) is { } node)
            schema[name] = node;
    }

    /// <summary>Null for what JSON has no number for, such as infinity.</summary>
    private static JsonNode? NumberOf(object? value) =>
        (value as IFormattable)?.ToString(null, CultureInfo.InvariantCulture) is { } text
        && SettingsNode.FromLiteral(text).ToString() == text
            ? JsonNode.Parse(text)
            : null;

    private static JsonNode? ValueOf(CommandParameter parameter, object value) => TypeOf(parameter) switch
    {
        "boolean" => JsonValue.Create((bool)value),
        "string" => JsonValue.Create(parameter.Format(value)),
        _ => NumberOf(value),
    };

    private static string DescriptionOf(CommandParameter parameter)
    {
        var meanings = parameter.Choices.Where(choice => parameter.MeaningOf(choice) is not null)
            .Select(choice => $"{choice}: {parameter.MeaningOf(choice)}");
        string?[] parts =
        [
            parameter.Description,
            parameter.Definition.Details,
            parameter.Hint,
            FormOf(parameter.ItemType),
            TakesSeveralChoices(parameter) ? "Choices: " + string.Join(", ", parameter.Choices) : null,
            parameter.Definition.Deprecated is { } advice ? "Deprecated. " + advice : null,
            .. meanings,
        ];
        return string.Join('\n', parts.Where(part => !string.IsNullOrWhiteSpace(part)));
    }

    private static string? FormOf(Type type) => type.Name switch
    {
        nameof(TimeSpan) => "A duration, such as 90s or 1h30m",
        nameof(DateOnly) => "A date, such as 2024-03-01",
        nameof(TimeOnly) => "A time, such as 09:05",
        nameof(DateTime) or nameof(DateTimeOffset) => "A date and time, such as 2024-03-01T09:05:00Z",
        nameof(Uri) => "A URL with its scheme",
        "KeyValuePair`2" => "Each is KEY=VALUE",
        _ => null,
    };
}
