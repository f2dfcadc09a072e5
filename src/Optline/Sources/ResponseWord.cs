using Optline.Text;

namespace Optline.Sources;

/// <summary>Warns of a word in a response file that seems to use another tool's syntax.</summary>
internal readonly struct ResponseWord(string line, int start, int end)
{
    // Enough for any value, and it keeps a very long line from being searched once for each word.
    private const int Reach = 1024;

    public Message? Warning(bool isValueDue)
    {
        var first = ValueStart();
        if (first < end && line[first] == '\'' && ClosesSingleQuote(first + 1))
            return Messages.SingleQuotes;
        if (first < end && TextSigns.IsCurlyQuote(line[first]))
            return Messages.CurlyQuotes;
        if (HasEscapedQuote())
            return Messages.EscapedQuote;
        if (LooksLikeComment(isValueDue))
            return Messages.CommentAsText.With(line[start]);
        if (end == line.Length && end == start + 1 && line[start] is '\\' or '^' or '`' && !isValueDue)
            return Messages.Continuation;
        return IsEscapedSpace() ? Messages.EscapedSpace.With() : null;
    }

    /// <summary>Where the word's value starts: after the equals sign of a name, or else at its beginning.</summary>
    private int ValueStart()
    {
        var at = start;
        while (at < end && line[at] is not ('=' or '"'))
            at++;
        return line[start] == '-' && at < end && line[at] == '=' ? at + 1 : start;
    }

    private bool ClosesSingleQuote(int from)
    {
        for (var i = from; i < Math.Min(line.Length, from + Reach); i++)
        {
            if (line[i] == '\'' && EndsWord(i + 1))
                return true;
        }
        return false;
    }

    // In "C:\dir\" the quote ends the word, and in "a\""b" it is doubled. An escaped quote is neither, and comes in
    // pairs.
    private bool HasEscapedQuote()
    {
        for (var i = start; i + 1 < end; i++)
        {
            var endsQuotes = EndsWord(i + 2) || line[i + 2] is '"' or ',' or ';';
            if (line[i] == '\\' && line[i + 1] == '"' && (i == start || !endsQuotes))
                return HasMate(i);
        }
        return false;
    }

    private bool HasMate(int at) =>
        line.IndexOf("\\\"", at + 2, Math.Min(line.Length - at - 2, Reach), StringComparison.Ordinal) >= 0
        || line.LastIndexOf("\\\"", at, Math.Min(at + 1, Reach), StringComparison.Ordinal) >= 0;

    /// <summary>Whether the word starts a comment in other formats, and has plain words after it.</summary>
    private bool LooksLikeComment(bool isValueDue)
    {
        if (line[start] is not ('#' or ';' or '/') || end + 1 >= line.Length || line[end + 1] is '-' or '#' or '@')
            return false;
        var word = line[start..end];
        if (word[0] == '#')
            return word.Length == 1 || !(isValueDue || TextSigns.IsHashValue(word));
        return word is ";" or "//" && !isValueDue;
    }

    // Detects "docs/my\ file". With a slash in it, the word is not a Windows folder.
    private bool IsEscapedSpace() =>
        end < line.Length
        && line.IndexOf('\\', start, end - start) == end - 1
        && line.IndexOf('/', start + 1, end - start - 1) >= 0;

    private bool EndsWord(int i) => i >= line.Length || char.IsWhiteSpace(line[i]);
}
