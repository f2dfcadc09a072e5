namespace Optline.Sources;

/// <summary>The lines of a file, trimmed, and without blank lines or <c>#</c> comments.</summary>
internal sealed class TextLines(string text)
{
    private int at;

    /// <summary>The number of the line last taken, from 1.</summary>
    public int Number { get; private set; }

    /// <summary>How much white space that line starts with.</summary>
    public int Indent { get; private set; }

    public string? Peek()
    {
        var (start, number, indent) = (at, Number, Indent);
        var line = Take();
        (at, Number, Indent) = (start, number, indent);
        return line;
    }

    public string? Take()
    {
        while (at < text.Length)
        {
            var start = at;
            while (at < text.Length && text[at] is not ('\n' or '\r'))
                at++;
            // Concatenated files have byte-order marks in the middle.
            var written = text[start..at].TrimStart('\uFEFF').TrimEnd();
            var line = written.TrimStart();
            Indent = written.Length - line.Length;
            at += at + 1 < text.Length && text[at] == '\r' && text[at + 1] == '\n' ? 2 : 1;
            Number++;
            if (line.Length > 0 && line[0] != '#')
                return line;
        }
        return null;
    }
}
