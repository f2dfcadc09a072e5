namespace Optline.Definition;

/// <summary>Bits of English that help and errors share.</summary>
internal static class Phrases
{
    private const int LongestList = 24;
    private const int LongestQuote = 100;

    public static string Or(IReadOnlyList<string> words) => Join(words, " or ");

    public static string And(IReadOnlyList<string> words) => Join(words, " and ");

    /// <summary>Someone's text in quotes, cut short if it is very long.</summary>
    public static string Quote(string text) =>
        "'" + (text.Length <= LongestQuote ? text : text[..(LongestQuote - (char.IsLowSurrogate(text[LongestQuote]) ? 1 : 0))] + "...") + "'";

    /// <summary>The advice for a deprecated parameter, which may be just the name of its replacement, or nothing.</summary>
    public static string Advice(string lead, string advice) => advice.Length == 0 ? "" : lead + (advice[0] == '-' ? "use " : "") + advice;

    private static string Join(IReadOnlyList<string> words, string last)
    {
        var text = words.Count == 0 ? "" : words[0];
        for (var i = 1; i < Math.Min(words.Count, LongestList); i++)
            text += (i == words.Count - 1 ? last : ", ") + words[i];
        return words.Count > LongestList ? text + last + Conversion.Invariant.Text(words.Count - LongestList) + " more" : text;
    }
}
