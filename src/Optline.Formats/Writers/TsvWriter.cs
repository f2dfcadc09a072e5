using System.Text.Json.Serialization.Metadata;
using Optline.Extending;

namespace Optline.Formats;

/// <summary>Values with tabs between them, under a line of the fields' names.</summary>
internal sealed class TsvWriter(Rows rows, Output output) : RowWriter(rows, output)
{
    private int columns;
    private int reported;

    protected override void WriteRow(object? item)
    {
        if (item is null && !Rows.IsList)
            return;
        if (item is not null && Count > 0 && Rows.Cells.Direct is { } properties)
        {
            WriteDirectly(properties, item);
            return;
        }
        var cells = Rows.Cells.Of(item);
        if (Count == 0)
            WriteHeader();
        for (; reported < Rows.Fields.Count; reported++)
            Rows.Result.Command.Warn(Rows.Result.Command.Translate(Sentences.LateField, Rows.Fields[reported]));
        WriteLine(cells, Math.Min(cells.Count, Math.Max(columns, 1)));
    }

    protected override void WriteEnd()
    {
        if (Count == 0)
            WriteHeader();
    }

    // With its backslashes doubled, as jq and PostgreSQL write them, a text can be read back exactly.
    private static string Escaped(string cell) =>
        cell.AsSpan().ContainsAnyExceptInRange(' ', '~') || cell.Contains('\\')
            ? TerminalText.Escape(cell.Replace(@"\", @"\\", StringComparison.Ordinal))
            : cell;

    // Numbers go straight into the output, since a string for each would take a third of the time.
    private void WriteDirectly(JsonPropertyInfo[] properties, object item)
    {
        for (var i = 0; i < properties.Length; i++)
        {
            var value = Cells.ValueOf(properties[i], item);
            if (value is int or long or double or decimal)
                Output.Write((IUtf8SpanFormattable)value);
            else
                Output.Write(Escaped(Rows.Cells.TextOf(properties[i], value)));
            Output.Write(i < properties.Length - 1 ? "\t"u8 : "\n"u8);
        }
    }

    private void WriteHeader()
    {
        reported = columns = Rows.Fields.Count;
        if (columns > 0)
            WriteLine([.. Rows.Fields], columns);
    }

    private void WriteLine(List<string> cells, int count)
    {
        for (var i = 0; i < count; i++)
        {
            Output.Write(Escaped(cells[i]));
            Output.Write(i < count - 1 ? "\t"u8 : "\n"u8);
        }
    }
}
