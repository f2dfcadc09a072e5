using Optline.Definition;
using Optline.Parsing;
using Optline.Text;

namespace Optline.Sources;

/// <summary>Warns of an unquoted value in an options file that seems to use another file format's syntax.</summary>
internal static class ValueWarnings
{
    public static Message? Of(OptionName name, FileValue value, char separator, string file)
    {
        var (slot, text) = (name.Slot, value.Written);
        if (text.Length == 0)
            return null;
        if (SeparatorIn(value, separator) is { } mark)
            return Messages.SeparatorAsText.With(mark);
        if (CommentMark(value.Words) is { } comment)
            return Messages.CommentAsText.With(comment);
        if (TextSigns.IsCurlyQuote(text[0]) && text[^1] is >= '\u2018' and <= '\u201F')
            return Messages.CurlyQuotes;
        if (text is [.., ' ', '\\' or '^' or '`'])
            return Messages.Continuation;
        if (slot.IsArray && WarningForList(slot, value) is { } list)
            return list;
        if (!slot.Spec.TakesManyWords && WarningForQuotes(text) is { } quotes)
            return quotes;
        return HasUnexpandedVariable(name, text, file) ? Messages.UnexpandedVariable.With() : null;
    }

    /// <summary>The ":" of "title : x", or the second sign of "title == x".</summary>
    public static string? SeparatorIn(FileValue value, char separator) => (separator, value.Words) switch
    {
        (' ', [":" or ":=" or "+=" or "?=", _, ..]) or ('=', ["=", _, ..]) => value.Words[0],
        _ => null,
    };

    private static char? CommentMark(List<string> words)
    {
        for (var i = 0; i < words.Count; i++)
        {
            // A value may start with a comment character, as "#general" does, or end in one, as "find -exec" needs.
            var isText = words[i].Length == 1 ? i == words.Count - 1 : i == 0 || TextSigns.IsHashValue(words[i]);
            if (words[i][0] is '#' or ';' && !isText)
                return words[i][0];
        }
        return null;
    }

    private static Message? WarningForList(Slot slot, FileValue value)
    {
        var text = value.Written;
        if (text is "[" or "[]" || (text is ['[', .., ']'] && text.IndexOfAny([',', '"', '\'']) > 0))
            return Messages.ListAsText;
        if (slot.Parser!.Separator == ',')
            return text.Contains(", ", StringComparison.Ordinal) ? Messages.SpacedList.With() : null;
        var hasItems = slot.Spec.TakesManyWords
            ? value.Words.Exists(word => word.EndsWith(',')) || text.Contains("\",\"", StringComparison.Ordinal)
            : text is ['"', .., '"'] && !text.Contains("\\\"", StringComparison.Ordinal);
        return hasItems ? Messages.ListAsText.With() : null;
    }

    // The quotes in a value such as "C:\my tool.exe" --flag are intended.
    private static Message? WarningForQuotes(string text)
    {
        if (text is ['"', .., '"'] && text.Contains("\\\"", StringComparison.Ordinal))
            return Messages.EscapedQuote;
        var isUnclosed = text is ['"', _, ..] && text.IndexOf('"', 1) < 0;
        var hasTail = text is ['"' or '\'', _, .., ',' or ';'] && text[^2] == text[0];
        var hasApostrophe = text is ['\'', _, .., '\''] && text.Contains("\\'", StringComparison.Ordinal);
        return isUnclosed || hasTail || hasApostrophe ? Messages.StrayQuote.With() : null;
    }

    private static bool HasUnexpandedVariable(OptionName name, string text, string file)
    {
        if (name.Slot.Parser?.Paths is null || text[0] is not ('$' or '%'))
            return false;
        var first = text.Split(['/', '\\'])[0];
        var isVariable = first is ['$', '{' or '(', ..] or ['%', _, .., '%'] or "$HOME"
            || first.StartsWith("$env:", StringComparison.Ordinal)
            || (first is ['$', _, ..] && name.Slot.Owner.Host.GetVariable(first[1..]) is not null);
        var value = isVariable ? Converter.Read(name, text, file)?.ToString() : null;
        return value is not null && value.Contains(first, StringComparison.Ordinal);
    }
}
