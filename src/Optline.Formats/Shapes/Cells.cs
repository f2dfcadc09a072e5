using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Optline.Formats;

/// <summary>
/// Gives the text of each field of a row, as JSON has it. A type that leaves its properties to the serializer's own
/// converters is read directly, which takes half the time.
/// </summary>
internal sealed class Cells
{
    private readonly Shape shape;
    private readonly bool isOpen;
    private readonly List<string> names;
    private readonly List<string> texts = [];

    /// <param name="shape">The rows.</param>
    /// <param name="fields">Null to take the fields that the rows turn out to have.</param>
    public Cells(Shape shape, IReadOnlyList<string>? fields)
    {
        (this.shape, isOpen, names) = (shape, fields is null, [.. fields ?? []]);
        if (shape is { Fields.Count: > 0, Row: { PolymorphismOptions: null, OnSerializing: null } row })
        {
            var properties = names.ConvertAll(name => Shape.PropertiesOf(row).First(each => each.Name == name));
            Direct = shape.Options.Converters.Count == 0 && properties.TrueForAll(IsPlain) ? [.. properties] : null;
        }
    }

    public IReadOnlyList<string> Names => names;

    /// <summary>The property of each field, if they can be read directly.</summary>
    public JsonPropertyInfo[]? Direct { get; }

    /// <summary>The list is reused for the next row.</summary>
    public List<string> Of(object? item)
    {
        texts.Clear();
        if (Direct is not null && item is not null)
        {
            foreach (var property in Direct)
                texts.Add(TextOf(property, ValueOf(property, item)));
        }
        else
        {
            AddFromJson(item, shape.ElementOf(item, shape.InfoFor(item)));
        }
        return texts;
    }

    public static object? ValueOf(JsonPropertyInfo property, object item) =>
        property.Get!(item) is var value && property.ShouldSerialize?.Invoke(item, value) != false ? value : null;

    private static bool IsPlain(JsonPropertyInfo property) => property.CustomConverter is null;

    /// <summary>A list of plain values is their texts, and anything more complex stays JSON.</summary>
    private static string TextOf(JsonElement value, Type? type) => value.ValueKind switch
    {
        JsonValueKind.Null or JsonValueKind.Undefined => "",
        JsonValueKind.String => value.GetString()!,
        JsonValueKind.Number when (Nullable.GetUnderlyingType(type ?? typeof(int)) ?? type) is { IsEnum: true } named
            && value.TryGetInt64(out var number) => Enum.ToObject(named, number).ToString()!,
        JsonValueKind.Array when value.EnumerateArray().All(IsScalar) =>
            string.Join(',', value.EnumerateArray().Select(item => TextOf(item, null))),
        _ => value.GetRawText(),
    };

    private static bool IsScalar(JsonElement value) =>
        value.ValueKind is not (JsonValueKind.Array or JsonValueKind.Object);

    public string TextOf(JsonPropertyInfo property, object? value) => value switch
    {
        null => "",
        string text => text,
        bool truth => truth ? "true" : "false",
        var number when number is int or long or double or decimal =>
            ((IFormattable)number).ToString(null, CultureInfo.InvariantCulture),
        var other =>
            TextOf(shape.ElementOf(other, shape.InfoOf(property.PropertyType)), other.GetType()),
    };

    private void AddFromJson(object? item, JsonElement row)
    {
        var isObject = row.ValueKind == JsonValueKind.Object;
        if (isOpen && isObject)
            names.AddRange(row.EnumerateObject().Select(field => field.Name).Except(names).ToList());
        if (names.Count == 0 || (!isObject && item is not null))
            texts.Add(TextOf(row, item?.GetType()));
        var properties = isObject ? shape.InfoFor(item).Properties : [];
        foreach (var name in names.Skip(texts.Count))
        {
            var type = properties.FirstOrDefault(property => property.Name == name)?.PropertyType;
            texts.Add(isObject && row.TryGetProperty(name, out var value) ? TextOf(value, type) : "");
        }
    }
}
