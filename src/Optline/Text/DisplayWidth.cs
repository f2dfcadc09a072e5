using System.Globalization;

namespace Optline.Text;

/// <summary>How many cells of a terminal a printable text takes.</summary>
internal static class DisplayWidth
{
    public static int Of(string text) => IsAscii(text) ? text.Length : OfAnyScript(text);

    /// <summary>
    /// How many characters from the start fit in <paramref name="cells"/>, never splitting a text element.
    /// </summary>
    public static int Fit(string text, int cells)
    {
        if (IsAscii(text))
            return Math.Clamp(cells, 0, text.Length);
        var at = 0;
        while (at < text.Length)
        {
            var element = StringInfo.GetNextTextElement(text, at);
            cells -= Of(element);
            if (cells < 0)
                break;
            at += element.Length;
        }
        return at;
    }

    public static bool IsAscii(string text)
    {
        foreach (var c in text)
        {
            if (c > '~')
                return false;
        }
        return true;
    }

    private static int OfAnyScript(string text)
    {
        var cells = 0;
        for (var at = 0; at < text.Length;)
        {
            var element = StringInfo.GetNextTextElement(text, at);
            cells += CellWidths.Of(element);
            at += element.Length;
        }
        return cells;
    }
}
