using System.Text.Json;

namespace Optline.Formats;

/// <summary>Changes what <c>UseFormats</c> adds.</summary>
public sealed class FormatOptions
{
    /// <summary>The names of the option that chooses the format, such as <c>-o, --output</c>.</summary>
    public string FormatNames { get; init; } = "--format";

    /// <summary>The names of the option that chooses the fields. Null leaves that option out.</summary>
    public string? FieldsNames { get; init; } = "--fields";

    /// <summary>The format where the user chooses none.</summary>
    public string Default { get; init; } = "table";

    /// <summary>Formats of your own, by name. One may take the place of a built-in one.</summary>
    public IDictionary<string, Func<Rows, TextWriter, Task>> Formats { get; } =
        new Dictionary<string, Func<Rows, TextWriter, Task>>();

    /// <summary>Changes the serializer's options, such as its naming policy or its converters.</summary>
    public Action<JsonSerializerOptions>? ConfigureJson { get; init; }
}
