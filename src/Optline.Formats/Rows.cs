using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Optline.Extending;

namespace Optline.Formats;

/// <summary>What a handler has returned, as rows with fields, for a format of your own.</summary>
public sealed class Rows
{
    private readonly ReturnValue returned;
    private readonly CancellationToken token;
    private readonly string[] chosen;

    internal Rows(ReturnValue returned, ResultJson json, string[] asked, CancellationToken token)
    {
        (this.returned, this.token) = (returned, token);
        Shape = json.ShapeOf(
            returned.Type == typeof(object) ? returned.Value?.GetType() ?? typeof(object) : returned.Type);
        chosen = FieldNames.Resolve(asked, Shape.Fields, Result.Command);
        Cells = new Cells(Shape, chosen.Length > 0 ? chosen : Shape.Fields);
    }

    /// <summary>The line that the handler ran for.</summary>
    public ParseResult Result => returned.Result;

    /// <summary>Whether it is a sequence. Otherwise it is one row.</summary>
    public bool IsList => Shape.IsList;

    /// <summary>
    /// The names of the fields, as JSON has them and as <c>--fields</c> has chosen. Plain values have none. For
    /// dictionaries it grows as <see cref="CellsOf"/> meets new keys.
    /// </summary>
    public IReadOnlyList<string> Fields => Cells.Names;

    /// <summary>The items, which can be read once.</summary>
    public IAsyncEnumerable<object?> Items => ReadAsync(token);

    internal Shape Shape { get; }

    internal Cells Cells { get; }

    internal bool HasChosenFields => chosen.Length > 0;

    /// <summary>The text of each field of an item, or the one text of a plain value. A null is empty.</summary>
    public IReadOnlyList<string> CellsOf(object? item) => [.. Cells.Of(item)];

    /// <summary>An item as JSON, with only the chosen fields.</summary>
    public JsonElement ToJson(object? item) => Shape.ElementOf(writer => WriteJson(item, writer));

    internal void WriteJson(object? item, Utf8JsonWriter writer)
    {
        if (HasChosenFields && item is not null)
            WriteChosen(Shape.ElementOf(item, Shape.InfoFor(item)), writer);
        else
            JsonSerializer.Serialize(writer, item, Shape.InfoFor(item));
    }

    /// <summary>Visits each item. A plain sequence costs no task for each.</summary>
    internal async Task ForEachAsync(Action<object?> visit)
    {
        if (returned.AsyncItems is { } stream)
        {
            await foreach (var item in stream.WithCancellation(token).ConfigureAwait(false))
                visit(item);
            return;
        }
        foreach (var item in PlainItems())
        {
            token.ThrowIfCancellationRequested();
            visit(item);
        }
    }

    private IEnumerable PlainItems() =>
        !IsList ? new[] { returned.Value } : (IEnumerable?)returned.Value ?? Array.Empty<object>();

    private void WriteChosen(JsonElement whole, Utf8JsonWriter writer)
    {
        if (whole.ValueKind != JsonValueKind.Object)
        {
            whole.WriteTo(writer);
            return;
        }
        writer.WriteStartObject();
        foreach (var name in chosen)
        {
            if (!whole.TryGetProperty(name, out var value))
                continue;
            writer.WritePropertyName(name);
            value.WriteTo(writer);
        }
        writer.WriteEndObject();
    }

    private async IAsyncEnumerable<object?> ReadAsync([EnumeratorCancellation] CancellationToken cancellation)
    {
        if (returned.AsyncItems is { } stream)
        {
            await foreach (var item in stream.WithCancellation(cancellation).ConfigureAwait(false))
                yield return item;
            yield break;
        }
        foreach (var item in PlainItems())
            yield return item;
    }
}
