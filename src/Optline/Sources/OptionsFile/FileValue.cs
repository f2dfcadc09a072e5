namespace Optline.Sources;

/// <summary>A value as it is written in an options file: its quotes, its comment and its words.</summary>
internal sealed class FileValue(string written)
{
    public string Written => written;

    /// <summary>
    /// The text between the quotes, if they enclose everything but a comment. A doubled quote is one quote.
    /// </summary>
    public string? Quoted { get; } = written is ['"' or '\'', _, ..] ? Unquote(written) : null;

    public string Text => Quoted ?? written;

    /// <summary>The words between the spaces that are not inside quotes, as written.</summary>
    public List<string> Words => field ??= FindWords();

    /// <summary>The value up to a comment, if it has what could be one.</summary>
    public FileValue BeforeComment()
    {
        var at = 0;
        foreach (var word in Words)
        {
            if (word[0] is '#' or ';')
                return new FileValue(written[..at]);
            at = written.IndexOf(word, at, StringComparison.Ordinal) + word.Length;
        }
        return this;
    }

    private static string? Unquote(string text)
    {
        var quote = text[0];
        var close = text.IndexOf(quote, 1);
        while (close > 0 && close + 1 < text.Length && text[close + 1] == quote)
            close = text.IndexOf(quote, close + 2);
        if (close < 0 || !IsNothingOrComment(text[(close + 1)..]))
            return null;
        var mark = quote.ToString();
        return text[1..close].Replace(mark + mark, mark, StringComparison.Ordinal);
    }

    // "C:\a";"C:\b" and "page"#top have no comment.
    private static bool IsNothingOrComment(string rest) =>
        rest is "" or ['#' or ';', ' ', ..]
        || (char.IsWhiteSpace(rest[0]) && rest.TrimStart() is ['#', ..] or [';', _, ..]);

    private List<string> FindWords()
    {
        var words = new List<string>();
        for (var at = 0; at < written.Length; at++)
        {
            var start = at;
            for (; at < written.Length && !char.IsWhiteSpace(written[at]); at++)
            {
                if (written[at] is '"' or '\'' && (at == start || written[at - 1] == '='))
                    at = Math.Max(at, written.IndexOf(written[at], at + 1));
            }
            if (at > start)
                words.Add(written[start..at]);
        }
        return words;
    }
}
