using System.Buffers;
using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Optline.Formats;

/// <summary>What a handler's type says of its rows: whether there are many, and their fields.</summary>
internal sealed class Shape
{
    public Shape(Type type, JsonSerializerOptions options)
    {
        // A dictionary, a text and a type with a converter are one value, though they can be enumerated.
        var isOneValue = options.TryGetTypeInfo(type, out var whole) && whole.Kind != JsonTypeInfoKind.Enumerable;
        var item = isOneValue ? null : ItemTypeOf(type);
        (IsList, Options) = (item is not null, options);
        Row = (item ?? type) == typeof(object) ? null : InfoOf(item ?? type);
        Fields = Row is null ? null : FieldsOf(Row);
    }

    public bool IsList { get; }

    public JsonSerializerOptions Options { get; }

    /// <summary>The serializer's own encoder guards HTML, and would spell out every letter beyond ASCII.</summary>
    public JavaScriptEncoder Encoder => Options.Encoder ?? JavaScriptEncoder.UnsafeRelaxedJsonEscaping;

    /// <summary>The type of one row; null if it is declared as <see cref="object"/>.</summary>
    public JsonTypeInfo? Row { get; }

    /// <summary>Empty for plain values, and null if only the rows themselves can tell.</summary>
    public IReadOnlyList<string>? Fields { get; }

    public static IEnumerable<JsonPropertyInfo> PropertiesOf(JsonTypeInfo type) =>
        type.Properties.Where(property => property.Get is not null);

    public JsonTypeInfo InfoFor(object? item) => Row ?? InfoOf(item?.GetType() ?? typeof(string));

    /// <summary>What a writer makes of a value.</summary>
    public JsonElement ElementOf(Action<Utf8JsonWriter> write)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(bytes, new JsonWriterOptions { Encoder = Encoder }))
            write(writer);
        var reader = new Utf8JsonReader(bytes.WrittenSpan);
        return JsonElement.ParseValue(ref reader);
    }

    public JsonElement ElementOf(object? value, JsonTypeInfo type) =>
        ElementOf(writer => JsonSerializer.Serialize(writer, value, type));

    public JsonTypeInfo InfoOf(Type type) => Options.TryGetTypeInfo(type, out var info)
        ? info
        : throw new DefinitionException(
            $"A handler returns a {type.Name}; " +
            $"add [JsonSerializable(typeof({type.Name}))] to the context of UseFormats.");

    [UnconditionalSuppressMessage(
        "Trimming", "IL2070", Justification = "Without its interface, the type argument serves.")]
    private static Type? ItemTypeOf(Type type)
    {
        if (type.IsArray)
            return type.GetElementType();
        var sequence = type.GetInterfaces().Prepend(type).FirstOrDefault(face => face.IsGenericType
            && face.GetGenericTypeDefinition() is var open
            && (open == typeof(IEnumerable<>) || open == typeof(IAsyncEnumerable<>)));
        if (sequence is null && !typeof(IEnumerable).IsAssignableFrom(type))
            return null;
        return (sequence ?? type).GenericTypeArguments is [var item] ? item : typeof(object);
    }

    private List<string>? FieldsOf(JsonTypeInfo type)
    {
        if (type.Kind != JsonTypeInfoKind.Object)
        {
            var isPlain = type.Kind == JsonTypeInfoKind.Enumerable || type.Type.IsEnum
                || (type.Type.Assembly == typeof(object).Assembly && type.Kind == JsonTypeInfoKind.None);
            return isPlain ? [] : null;
        }
        var derived = type.PolymorphismOptions?.DerivedTypes ?? [];
        var properties = derived.Select(each => InfoOf(each.DerivedType))
            .Prepend(type)
            .SelectMany(PropertiesOf)
            .ToList();
        string[] discriminator = derived.Any(each => each.TypeDiscriminator is not null)
            ? [type.PolymorphismOptions!.TypeDiscriminatorPropertyName]
            : [];
        return properties.Exists(property => property.IsExtensionData)
            ? null
            : [.. discriminator.Concat(properties.Select(property => property.Name)).Distinct()];
    }
}
