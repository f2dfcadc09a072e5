using System.Text.Json;
using Optline.Extending;

namespace Optline.Formats;

/// <summary>Lays cells out in aligned columns.</summary>
internal static class Table
{
    private const int Gap = 3;
    private const int Narrowest = 4;
    private const string Ellipsis = "…";

    /// <summary>The rows under a header. In a narrow terminal, the widest columns are cut.</summary>
    public static IEnumerable<string> OfRows(IReadOnlyList<string> fields, List<string[]> rows, int? width)
    {
        var header = fields.Select(JsonNamingPolicy.KebabCaseUpper.ConvertName).ToArray();
        var lines = rows.Prepend(header)
            .Select(row => header.Select((_, i) => TerminalText.Escape(row.ElementAtOrDefault(i) ?? "")).ToArray())
            .ToList();
        var widths = header.Select((_, i) => lines.Max(row => TerminalText.WidthOf(row[i]))).ToArray();
        if (width is { } room)
            Narrow(widths, room - (Gap * (widths.Length - 1)));
        return lines.Select(row => string.Concat(row.Select((cell, i) => Padded(Cut(cell, widths[i]), widths[i]))))
            .Select(line => Cut(line.TrimEnd(' '), width ?? int.MaxValue));
    }

    /// <summary>Each name with its value. In a narrow terminal, a value goes on in the next line.</summary>
    public static IEnumerable<string> OfPairs(IReadOnlyList<string> fields, string[] values, int? width)
    {
        var names = fields.Select(TerminalText.Escape).ToList();
        var column = Math.Min(names.Max(TerminalText.WidthOf), width / 2 ?? int.MaxValue);
        var room = Math.Max(width - column - Gap ?? int.MaxValue, 2);
        return names.Zip(values).SelectMany(pair => Pieces(TerminalText.Escape(pair.Second), room)
            .Select((piece, i) => (Padded(i == 0 ? Cut(pair.First, column) : "", column) + piece).TrimEnd(' ')));
    }

    private static void Narrow(int[] widths, int room)
    {
        var widest = Math.Min(widths.Max(), Math.Max(room, Narrowest));
        while (widest > Narrowest && widths.Sum(width => Math.Min(width, widest)) > room)
            widest--;
        for (var i = 0; i < widths.Length; i++)
            widths[i] = Math.Min(widths[i], widest);
    }

    private static IEnumerable<string> Pieces(string text, int room)
    {
        do
        {
            var piece = TerminalText.Fit(text, room) is [_, ..] start ? start : text;
            yield return piece;
            text = text[piece.Length..];
        }
        while (text.Length > 0);
    }

    private static string Cut(string text, int width) =>
        TerminalText.WidthOf(text) <= width ? text : TerminalText.Fit(text, width - 1) + Ellipsis;

    private static string Padded(string cell, int width) =>
        cell + new string(' ', width - TerminalText.WidthOf(cell) + Gap);
}
