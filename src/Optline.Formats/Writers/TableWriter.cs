using Optline.Extending;

namespace Optline.Formats;

/// <summary>Gathers the rows for a table, whose columns it can measure only once it has them all.</summary>
internal sealed class TableWriter : RowWriter
{
    private readonly List<string[]> held = [];
    private readonly int? width;

    /// <param name="rows">The result.</param>
    /// <param name="output">Where it goes.</param>
    /// <param name="width">That of the terminal; null for a file or a pipe, which gets every character.</param>
    public TableWriter(Rows rows, Output output, int? width) : base(rows, output)
    {
        this.width = width;
        output.BeforeEnd = () => Write(held.Count > 0 ? Lines() : []);
    }

    protected override void WriteRow(object? item)
    {
        if (item is not null || Rows.IsList)
            held.Add([.. Rows.Cells.Of(item)]);
    }

    protected override void WriteEnd() => Write(Lines());

    private IEnumerable<string> Lines() => (Rows.IsList, Rows.Fields.Count, held) switch
    {
        (false, _, []) => [],
        // One text is no cell, so it keeps its lines.
        (false, 0, [var only]) =>
            only[0].ReplaceLineEndings("\n").TrimEnd('\n').Split('\n').Select(TerminalText.Escape),
        (true, 0, _) => held.Select(row => TerminalText.Escape(row[0])),
        (false, _, _) => Table.OfPairs(Rows.Fields, held[0], width),
        _ => Table.OfRows(Rows.Fields, held, width),
    };

    private void Write(IEnumerable<string> lines)
    {
        Output.BeforeEnd = null;
        foreach (var line in lines)
        {
            Output.Write(line + "\n");
            Output.EndRow();
        }
    }
}
