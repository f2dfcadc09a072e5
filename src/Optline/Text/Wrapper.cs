namespace Optline.Text;

/// <summary>Breaks text into printable lines of a given width.</summary>
internal static class Wrapper
{
    public static string[] LinesOf(string text) => text.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n');

    public static string FirstLine(string text) => LinesOf(text.Trim())[0];

    /// <summary>The text with a line break at its end, unless it is empty.</summary>
    public static string Ended(string text) => text is "" or [.., '\n'] ? text : text + "\n";

    /// <summary>Wraps text, keeping its line breaks and indents.</summary>
    public static List<string> Wrap(string text, int width)
    {
        var lines = new List<string>();
        foreach (var line in LinesOf(text))
            WrapLine(lines, Printable.Escape(line).TrimEnd(' '), width);
        return lines;
    }

    private static void WrapLine(List<string> lines, string line, int width)
    {
        var indent = Page.Run(' ', Math.Min(line.Length - line.TrimStart(' ').Length, width / 2));
        var rest = line.TrimStart(' ');
        do
        {
            var end = BreakIn(rest, width - indent.Length);
            lines.Add(indent + rest[..end].TrimEnd(' '));
            rest = rest[end..].TrimStart(' ');
        }
        while (rest.Length > 0);
    }

    private static int BreakIn(string text, int width)
    {
        var fit = DisplayWidth.Fit(text, width);
        if (fit == text.Length)
            return fit;
        if (text[fit] == ' ')
            return OutsideTag(text, fit);
        var space = text.LastIndexOf(' ', fit);
        var wordEnd = text.IndexOf(' ', fit) is >= 0 and var next ? next : text.Length;
        // Japanese and Chinese have no spaces to break at; a long path or URL is more useful whole.
        var word = text[(space + 1)..wordEnd];
        if (fit > 0 && !DisplayWidth.IsAscii(word) && DisplayWidth.Of(word) > width)
            return fit;
        return space > 0 ? OutsideTag(text, space) : wordEnd;
    }

    /// <summary>Moves a break that would fall just after the "[default:" of a tag to before it.</summary>
    private static int OutsideTag(string text, int space)
    {
        var before = text[space - 1] == ':' ? text.LastIndexOf(' ', space - 1) : -1;
        return before > 0 && text[before + 1] == '[' ? before : space;
    }
}
