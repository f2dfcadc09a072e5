using System.Text;
using Optline.Text;

namespace Optline.Sources;

/// <summary>
/// Splits a variable, an answer or a line of a file into words as a POSIX shell would, but keeps a Windows path whole.
/// A word is such a path if it has a backslash where nobody would write an escape; all its backslashes then stay.
/// </summary>
internal sealed class WordSplitter
{
    // The characters that people, printf %q and shell completion escape with a backslash.
    private const string Escapable = " \t\n\r\\'\"$`*?[](){}<>|&;#~!^,=:@-";

    private readonly List<string> words = [];
    private readonly StringBuilder word = new();
    private readonly string text;
    private readonly PathQuote pathQuote;
    private Message? warning;
    private bool lastWasRootedPath;
    private int at;

    private WordSplitter(string text, PathQuote pathQuote) => (this.text, this.pathQuote) = (text, pathQuote);

    /// <summary>
    /// When the quote of <c>"C:\dir\"</c> closes its word. Each is tried in turn until the quotes pair up.
    /// </summary>
    private enum PathQuote
    {
        AfterPlainBackslash,
        Never,
        Always,
    }

    /// <summary>The words; null if a quote is not closed.</summary>
    /// <param name="text">What to split.</param>
    /// <param name="warning">A warning, if the text may have been meant in another way.</param>
    /// <param name="hasComment">Whether a lone <c>#</c> or <c>;</c> ends the text.</param>
    public static List<string>? Split(string text, out Message? warning, bool hasComment = false)
    {
        for (var pathQuote = PathQuote.AfterPlainBackslash; pathQuote <= PathQuote.Always; pathQuote++)
        {
            var splitter = new WordSplitter(text, pathQuote);
            if (splitter.TryReadAll(hasComment))
            {
                warning = splitter.warning;
                return splitter.words;
            }
        }
        warning = null;
        return null;
    }

    /// <summary>Whether a word starts as <c>C:\</c> or <c>\\host</c> does.</summary>
    public static bool IsRootedWindowsPath(string word) =>
        word is ['\\', '\\', ..] || (word is [_, ':', '\\', ..] && char.IsAsciiLetter(word[0]));

    private bool TryReadAll(bool hasComment)
    {
        while (SkipSpace())
        {
            var isMark = text[at] is '#' or ';' && EndsWord(at + 1);
            if (isMark && hasComment)
                break;
            if (isMark && text[at] == '#')
                warning ??= Messages.CommentAsText.With('#');
            if (!TryReadWord())
                return false;
        }
        return true;
    }

    private bool SkipSpace()
    {
        while (at < text.Length && (EndsWord(at) || (text[at] == '\\' && At(at + 1) is '\n' or '\r')))
            at++;
        return at < text.Length;
    }

    private bool TryReadWord()
    {
        var isPath = IsPath();
        warning ??= WarningForStart(isPath);
        lastWasRootedPath = isPath && IsRootedWindowsPath(Head);
        for (word.Clear(); !EndsWord(at); at++)
        {
            if (text[at] == '"' || (text[at] == '\'' && !(isPath && IsApostrophe(at))))
            {
                if (!TryReadQuoted())
                    return false;
            }
            else if (text[at] == '\\' && !isPath && at + 1 < text.Length)
            {
                ReadEscape();
            }
            else
            {
                ReadPlain();
            }
        }
        words.Add(word.ToString());
        return true;
    }

    private string Head => text.Substring(at, Math.Min(3, text.Length - at));

    private Message? WarningForStart(bool isPath)
    {
        if (isPath)
        {
            var continuesPath = lastWasRootedPath && char.IsLetter(text[at]) && !IsRootedWindowsPath(Head);
            return continuesPath ? Messages.PathWithSpace.With() : null;
        }
        var startsName = char.IsLetter(At(at + 2)) && char.IsLetterOrDigit(At(at + 3));
        var isHost = text[at] == '\\' && At(at + 1) == '\\' && startsName;
        return isHost ? Messages.DroppedBackslash.With() : null;
    }

    /// <summary>Whether the next word has an unquoted backslash that can only be a path separator.</summary>
    private bool IsPath()
    {
        for (var i = at; !EndsWord(i); i++)
        {
            if (text[i] == '\\' && i + 1 < text.Length && (!Escapable.Contains(text[i + 1]) || EndsRoot(i)))
                return true;
            if (text[i] == '\\')
                i++;
            else if (text[i] is '"' or '\'')
                i = EndOfQuotes(i);
        }
        return false;
    }

    // ".\", "..\" and "C:\", at the start of a word or of its value.
    private bool EndsRoot(int backslash)
    {
        bool StartsValue(int i) => i == at || (i > at && text[i - 1] == '=');
        var isDrive = At(backslash - 1) == ':' && char.IsAsciiLetter(At(backslash - 2)) && StartsValue(backslash - 2);
        var isParent = At(backslash - 2) == '.' && StartsValue(backslash - 2);
        var isDots = At(backslash - 1) == '.' && (StartsValue(backslash - 1) || isParent);
        return (isDrive || isDots) && text[backslash + 1] != '\\';
    }

    private int EndOfQuotes(int start)
    {
        var i = start + 1;
        while (i < text.Length && text[i] != text[start])
            i += text[start] == '"' && text[i] == '\\' ? 2 : 1;
        return i;
    }

    private void ReadPlain()
    {
        if (TextSigns.IsCurlyQuote(text[at]) && (word.Length == 0 || word[^1] == '='))
            warning ??= Messages.CurlyQuotes;
        word.Append(text[at]);
    }

    private void ReadEscape()
    {
        // In "src\*.cs" and "out\ -v", the backslash was probably a path separator.
        var mayEndFolder = char.IsLetterOrDigit(At(at - 1));
        if (mayEndFolder && (text[at + 1] == '*' || (text[at + 1] == ' ' && IsOptionAt(at + 2))))
            warning ??= Messages.DroppedBackslash;
        if (text[++at] != '\n')
            word.Append(text[at]);
    }

    private bool TryReadQuoted()
    {
        var quote = text[at++];
        var start = at;
        var isPath = false;
        for (; at < text.Length && text[at] != quote; at++)
        {
            if (quote == '"' && text[at] == '\\' && IsQuotedEscape(start, ref isPath) && text[++at] == '\n')
                continue;
            word.Append(text[at]);
        }
        return at < text.Length;
    }

    private bool IsQuotedEscape(int start, ref bool isPath)
    {
        var next = At(at + 1);
        if (next == '"')
        {
            var mayClose = pathQuote == PathQuote.Always || (pathQuote == PathQuote.AfterPlainBackslash && isPath);
            isPath = false;
            return !(mayClose && EndsWord(at + 2));
        }
        if (next is '\\' or '$' or '`' or '\n')
            return !(at == start && StartsShare());
        isPath = true;
        return false;
    }

    // Detects "\\host\share". If its backslashes were escaped, the third would be doubled too.
    private bool StartsShare()
    {
        var end = at + 2;
        while (char.IsLetterOrDigit(At(end)) || At(end) is '.' or '-' or '_' or '?' or '$')
            end++;
        return text[at + 1] == '\\' && end > at + 2 && At(end) == '\\' && char.IsLetterOrDigit(At(end + 1));
    }

    private bool IsOptionAt(int i) => At(i) == '-' && (At(i + 1) == '-' || char.IsLetter(At(i + 1)));

    private bool IsApostrophe(int i) => char.IsLetter(At(i - 1)) && char.IsLetter(At(i + 1));

    private bool EndsWord(int i) => i >= text.Length || text[i] is ' ' or '\t' or '\n' or '\r';

    private char At(int i) => i >= 0 && i < text.Length ? text[i] : '\0';
}
