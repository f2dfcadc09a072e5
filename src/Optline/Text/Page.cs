using System.Text;

namespace Optline.Text;

/// <summary>
/// Text for a person, with its styles. Whatever is added is escaped, so no text can act on a terminal.
/// </summary>
internal sealed class Page
{
    private readonly StringBuilder plain = new();

    /// <summary>The parts that have a style, in order.</summary>
    private readonly List<Styled> marks = [];

    public string Plain => plain.ToString();

    public bool IsEmpty => plain.Length == 0;

    /// <summary>Whether the text is for another program, which expects UTF-8.</summary>
    public bool IsData { get; private init; }

    /// <summary>Text that is finished already, such as hand-written help. It is not escaped.</summary>
    public static Page Verbatim(string text) => new Page().Append(text);

    /// <summary>Text for another program: a script, a document or a reply to a completion script.</summary>
    public static Page Data(string text) => new Page { IsData = true }.Append(text);

    public Page Add(string text, Style style = Style.Plain)
    {
        text = Printable.Escape(text);
        if (style != Style.Plain && text.Length > 0)
            marks.Add(new Styled(plain.Length, text.Length, style));
        return Append(text);
    }

    /// <summary>Adds a sentence whose one placeholder is filled in a style of its own.</summary>
    public Page Add(string sentence, string argument, Style style)
    {
        var around = sentence.Said().Split("{0}");
        for (var i = 0; i < around.Length; i++)
            Add(i == 0 ? "" : argument, style).Add(around[i]);
        return this;
    }

    /// <summary>Adds text, and keeps its line breaks instead of escaping them.</summary>
    public Page AddLines(string text)
    {
        var lines = Wrapper.LinesOf(text);
        for (var i = 0; i < lines.Length; i++)
            (i == 0 ? this : EndLine()).Add(lines[i]);
        return this;
    }

    public Page Pad(int spaces) => Add(Run(' ', spaces));

    /// <summary>
    /// As <c>new string(c, count)</c>, which is not precompiled and would add a millisecond to every help and error.
    /// </summary>
    public static string Run(char c, int count)
    {
        var run = new char[Math.Max(count, 0)];
        for (var i = 0; i < run.Length; i++)
            run[i] = c;
        return new string(run);
    }

    public Page EndLine() => Append("\n");

    /// <summary>Leaves an empty line, except at the top.</summary>
    public Page StartBlock() =>
        IsEmpty || (plain.Length > 1 && plain[^1] == '\n' && plain[^2] == '\n') ? this : EndLine();

    /// <summary>Passes each part of the text, with its style, to a callback.</summary>
    public void ForEachPart(Action<string, Style> take)
    {
        var (text, at) = (Plain, 0);
        foreach (var mark in marks)
        {
            take(text[at..mark.Start], Style.Plain);
            take(text.Substring(mark.Start, mark.Length), mark.Style);
            at = mark.Start + mark.Length;
        }
        take(text[at..], Style.Plain);
    }

    private Page Append(string text)
    {
        plain.Append(text);
        return this;
    }

    private sealed class Styled(int start, int length, Style style)
    {
        public readonly int Start = start;
        public readonly int Length = length;
        public readonly Style Style = style;
    }
}

internal enum Style
{
    Plain,
    Heading,
    Name,
    Error,
    Warning,
    Hint,
}
