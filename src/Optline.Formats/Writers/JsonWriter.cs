using System.Text.Json;

namespace Optline.Formats;

/// <summary>
/// JSON and JSON Lines, with one row on each line. A list gets its closing bracket last, so an unfinished one is not
/// valid JSON.
/// </summary>
internal sealed class JsonWriter(Rows rows, Output output, bool isLines) : RowWriter(rows, output)
{
    private readonly bool isArray = rows.IsList && !isLines;

    private readonly Utf8JsonWriter json = new(output.Bytes, new JsonWriterOptions
    {
        Encoder = rows.Shape.Encoder,
        Indented = !isLines && (!rows.IsList || rows.Shape.Options.WriteIndented),
        NewLine = "\n",
        SkipValidation = true,
    });

    public override void Dispose()
    {
        // Half a row must not be flushed.
        json.Reset();
        json.Dispose();
        base.Dispose();
    }

    protected override void WriteRow(object? item)
    {
        if (isArray)
            Output.Write(Count == 0 ? "[\n  "u8 : ",\n  "u8);
        Rows.WriteJson(item, json);
        json.Flush();
        json.Reset();
        if (!isArray)
            Output.Write("\n"u8);
    }

    protected override void WriteEnd()
    {
        if (isArray)
            Output.Write(Count == 0 ? "[]\n"u8 : "\n]\n"u8);
    }
}
