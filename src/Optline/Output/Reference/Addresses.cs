namespace Optline.Output.Reference;

/// <summary>Finds the web addresses in a text, where GitHub's Markdown would.</summary>
internal static class Addresses
{
    private static readonly string[] Starts = ["https://", "http://", "ftp://", "www."];

    /// <summary>The first address from <paramref name="from"/> on, without the punctuation that follows it.</summary>
    public static (int Start, int End)? Next(string text, int from)
    {
        for (var start = from; start < text.Length; start++)
        {
            if ((start > 0 && char.IsLetterOrDigit(text[start - 1])) || !StartsAt(text, start))
                continue;
            var end = start;
            while (end < text.Length && !char.IsWhiteSpace(text[end]) && text[end] is not ('<' or '>' or '"' or '`'))
                end++;
            while (IsPunctuationAfter(text[start..end]))
                end--;
            return (start, end);
        }
        return null;
    }

    private static bool StartsAt(string text, int at) => Array.Exists(Starts, start =>
        at + start.Length < text.Length && char.IsLetterOrDigit(text[at + start.Length])
        && string.Compare(text, at, start, 0, start.Length, StringComparison.OrdinalIgnoreCase) == 0);

    // A closing bracket belongs to the address only if the opening one is in it too.
    private static bool IsPunctuationAfter(string address) => address[^1] switch
    {
        ')' => address.Split(')').Length > address.Split('(').Length,
        ']' => address.Split(']').Length > address.Split('[').Length,
        var last => "?!.,:;*_~'".Contains(last),
    };
}
