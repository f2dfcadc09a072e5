using Optline.Definition;
using Optline.Text;

namespace Optline.Output;

/// <summary>A command line with carets under one part of it, elided around them to fit one row.</summary>
internal sealed class Echo
{
    private const string Ellipsis = "...";
    private const int Indent = 2;

    // The most characters examined. No terminal shows more, so a million words cost no more than a short line.
    private const int Enough = 400;

    private readonly string before;
    private readonly string marked;
    private readonly string after;
    private readonly string? hint;

    public Echo(string program, string[] args, int word, ParseError error, bool cutAfterMark)
    {
        var text = args[word];
        var mask = text.EndsWith(Secrets.Mask, StringComparison.Ordinal) ? text.Length - Secrets.Mask.Length : -1;
        // Carets under part of a mask would reveal the secret's length.
        var isAtMask = mask >= 0 && error.Offset >= mask;
        var start = isAtMask ? mask : Math.Clamp(error.Offset, 0, text.Length);
        var end = isAtMask ? text.Length : Math.Clamp(start + error.Length, start, text.Length);
        var quote = QuoteFor(text);
        var whole = start == 0 && end == text.Length;

        var startOfWord = whole ? "" : quote + Printable.Escape(text[Math.Max(0, start - Enough)..start]);
        before = Before(program, args, word) + startOfWord;
        marked = whole ? Show(text) : Head(text[start..end]);
        after = !cutAfterMark ? (whole ? "" : Head(text[end..]) + quote) + After(args, word)
            : end < text.Length ? Ellipsis
            : (whole ? "" : quote) + (word + 1 < args.Length ? " " + Ellipsis : "");
        hint = error.Hint;
    }

    public void Write(Page page, int width)
    {
        var room = width - Indent;
        var mark = ClipEnd(marked, Math.Max(room / 2, room - DisplayWidth.Of(before) - DisplayWidth.Of(after)));
        var carets = Math.Max(DisplayWidth.Of(mark), 1);
        var left = ClipStart(before, room - carets - Math.Min(DisplayWidth.Of(after), (room - carets) / 2));
        var column = Indent + DisplayWidth.Of(left);
        var right = ClipEnd(after, width - column - DisplayWidth.Of(mark));
        page.Pad(Indent).Add(left).Add(mark, Style.Error).Add(right).EndLine();

        page.Pad(column).Add(Page.Run('^', carets), Style.Error);
        var shown = hint ?? "";
        if (column + carets + 1 + DisplayWidth.Of(shown) <= width || shown.Length == 0)
        {
            page.Pad(shown.Length == 0 ? 0 : 1).Add(shown, Style.Hint).EndLine();
            return;
        }
        page.EndLine();
        foreach (var line in Wrapper.Wrap(shown, room))
            page.Pad(Indent).Add(line, Style.Hint).EndLine();
    }

    private static string Before(string program, string[] args, int word)
    {
        var text = "";
        while (word > 0 && text.Length < Enough)
            text = Show(args[--word]) + " " + text;
        return (word > 0 ? Ellipsis : Printable.Escape(program)) + " " + text;
    }

    private static string After(string[] args, int word)
    {
        var text = "";
        while (++word < args.Length && text.Length < Enough)
            text += " " + Show(args[word]);
        return word < args.Length ? text + " " + Ellipsis : text;
    }

    private static string Show(string word) => QuoteFor(word) + Head(word) + QuoteFor(word);

    private static string Head(string text) =>
        text.Length <= Enough ? Printable.Escape(text) : Printable.Escape(text[..Enough]) + Ellipsis;

    private static string QuoteFor(string word)
    {
        if (!ShellWords.NeedsQuotes(word.Replace(Secrets.Mask, "x", StringComparison.Ordinal)))
            return "";
        return word.Contains('\'') ? "\"" : "'";
    }

    private static string ClipEnd(string text, int cells) =>
        DisplayWidth.Of(text) <= cells ? text : text[..DisplayWidth.Fit(text, cells - Ellipsis.Length)] + Ellipsis;

    private static string ClipStart(string text, int cells)
    {
        var excess = DisplayWidth.Of(text) - cells;
        // One cell more, in case a wide character straddles the cut.
        return excess <= 0 ? text : Ellipsis + text[DisplayWidth.Fit(text, excess + Ellipsis.Length + 1)..];
    }
}
