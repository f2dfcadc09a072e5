using System.Text;
using Optline.Conversion;
using Optline.Definition;
using Optline.Text;

namespace Optline.Completion;

/// <summary>
/// An unfinished bash command line. Unlike the other shells, bash passes no usable words, replaces only the end of the
/// cursor's word, and quotes nothing, so the splitting and quoting are done here. Nothing is expanded or run.
/// </summary>
internal sealed class BashLine
{
    private readonly List<string> words = [];
    private readonly StringBuilder word = new();
    private readonly string text;
    private readonly string breaks;
    private bool inWord;
    private bool isRedirection;
    private char openQuote;

    /// <summary>
    /// How much of the last word lies before a break character, and before its open quote.
    /// Bash leaves that much in place.
    /// </summary>
    private int beforeBreak;
    private int beforeQuote;

    /// <summary>Splits <paramref name="text"/>; <paramref name="breaks"/> is COMP_WORDBREAKS.</summary>
    public BashLine(string text, string breaks)
    {
        this.text = text;
        this.breaks = breaks;
        for (var at = 0; at < text.Length; at++)
            at = openQuote == default ? ReadBare(at) : ReadQuoted(at);
    }

    /// <summary>The records for a cursor at the end of this text, with <paramref name="rest"/> after it.</summary>
    public string Answer(CommandModel command, string rest)
    {
        var typed = word.ToString();
        var offer = isRedirection
            ? new Offer(typed).AddPaths(PathFilter.Any)
            : Completer.Complete(new TypedLine(command, words.ToArray()[1..], typed, WordsAfter(rest)));
        if (offer.Records() is not { Length: > 0 } records)
            return "";

        var kept = openQuote == default ? beforeBreak : beforeQuote;
        var answer = new StringBuilder(records).Append("kept\t").Append(typed[..kept]).Append('\n');
        if (offer.HasPaths)
            answer.Append("typed\t").Append(offer.Typed).Append('\n');
        if (offer.HasPaths && openQuote != default)
            answer.Append("quote\t").Append(openQuote).Append('\n');
        foreach (var candidate in offer.Words)
            answer.Append("insert\t").Append(Quote((offer.Prefix + candidate)[kept..])).Append('\n');
        return answer.ToString();
    }

    private string[] WordsAfter(string rest)
    {
        // A dummy character at the cursor makes its word count, even if that word is empty.
        var whole = new BashLine(text + "x" + rest, breaks);
        whole.EndWord();
        return whole.words.ToArray()[Math.Min(words.Count + 1, whole.words.Count)..];
    }

    /// <summary>Reads unquoted text, and returns the index of the last character consumed.</summary>
    private int ReadBare(int at)
    {
        var c = text[at];
        if (c is ' ' or '\t' or '\n')
            EndWord();
        else if (c is '$' or '<' or '>' && Next(at) == '(' || c == '`')
            return ReadSubstitution(at);
        else if (c is '<' or '>' || (c == '&' && (isRedirection || Next(at) == '>')))
            StartRedirection();
        else if (c == '\\')
            return ReadEscape(at);
        else if (c is '\'' or '"')
            (openQuote, beforeQuote, inWord) = (c, word.Length, true);
        else
            AppendBare(c);
        return at;
    }

    private int ReadQuoted(int at)
    {
        if (openQuote == '"' && text[at] == '\\' && Next(at) is '"' or '\\' or '$' or '`' or '\n')
            return ReadEscape(at);
        if (text[at] == openQuote)
            openQuote = default;
        else
            word.Append(text[at]);
        return at;
    }

    private int ReadEscape(int at)
    {
        if (Next(at) is not ('\n' or '\0'))
            Append(Next(at));
        return at + 1;
    }

    private int ReadSubstitution(int start)
    {
        var depth = 0;
        for (var at = start; at < text.Length; at++)
        {
            Append(text[at]);
            depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
            if (at > start && (text[start] == '`' ? text[at] == '`' : depth == 0))
                return at;
        }
        return text.Length;
    }

    // Bash breaks before "@" and "$", and after any other break character.
    private void AppendBare(char c)
    {
        Append(c);
        if (breaks.Contains(c))
            beforeBreak = word.Length - (c is '@' or '$' ? 1 : 0);
    }

    private void Append(char c)
    {
        word.Append(c);
        inWord = true;
    }

    // The 2 of "2>log" is no argument.
    private void StartRedirection()
    {
        isRedirection |= word.Length == 1 && char.IsAsciiDigit(word[0]);
        EndWord();
        isRedirection = true;
    }

    private void EndWord()
    {
        if (!inWord)
            return;
        if (!isRedirection)
            words.Add(word.ToString());
        word.Clear();
        (inWord, isRedirection, beforeBreak) = (false, false, 0);
    }

    private char Next(int at) => at + 1 < text.Length ? text[at + 1] : '\0';

    private string Quote(string candidate)
    {
        var quoted = new StringBuilder();
        foreach (var c in candidate)
        {
            quoted.Append(openQuote switch
            {
                '\'' => c == '\'' ? @"'\''" : c.ToString(),
                // Between double quotes, a backslash stops "!" from recalling history but then stays in the word.
                '"' => c == '!' ? "\"\\!\"" : c is '"' or '\\' or '$' or '`' ? "\\" + c.ToString() : c.ToString(),
                _ => ShellWords.NeedsQuotes(c.ToString()) ? "\\" + c.ToString() : c.ToString(),
            });
        }
        // Bash closes the quote itself, unless the text ends in that character.
        return (quoted.Length > 0 && quoted[^1] == openQuote ? quoted.Append(openQuote) : quoted).ToString();
    }
}
