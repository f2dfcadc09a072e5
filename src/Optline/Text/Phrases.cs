namespace Optline.Text;

/// <summary>Builds messages from catalogue sentences, lists and user input.</summary>
internal static class Phrases
{
    private const int LongestList = 24;
    private const int LongestQuote = 100;

    public static Message With(this string sentence, params object[] arguments) => new(sentence, arguments);

    /// <summary>The sentence in the current wording, with its placeholders still in it.</summary>
    public static string Said(this string sentence) => Wording.Current?.Replace(sentence) ?? sentence;

    /// <summary>The sentence as finished text.</summary>
    public static string Fill(this string sentence, params object[] arguments) => sentence.With(arguments).ToString();

    public static Message Or(IReadOnlyList<object> items) => Join(items, Messages.Or);

    public static Message And(IReadOnlyList<object> items) => Join(items, Messages.And);

    /// <summary>Truncates very long input, so that a message can quote it.</summary>
    public static string Clip(string text)
    {
        if (text.Length <= LongestQuote)
            return text;
        var splitsPair = char.IsLowSurrogate(text[LongestQuote]);
        return text[..(splitsPair ? LongestQuote - 1 : LongestQuote)] + "...";
    }

    public static Message DidYouMean(string word) => Messages.DidYouMean.With(Clip(word));

    /// <summary>The advice for a deprecated parameter, which may be just the name of its replacement.</summary>
    public static Message Advice(string advice) =>
        advice[0] == '-' ? Messages.UseInstead.With(advice) : Message.Verbatim(advice);

    private static Message Join(IReadOnlyList<object> items, string lastJoin)
    {
        if (items.Count <= 1)
            return Message.Verbatim(items.Count == 0 ? "" : items[0]);
        var isCut = items.Count > LongestList;
        var head = items[0];
        for (var i = 1; i < (isCut ? LongestList : items.Count - 1); i++)
            head = Messages.Comma.With(head, items[i]);
        return lastJoin.With(head, isCut ? Messages.More.With(items.Count - LongestList) : items[items.Count - 1]);
    }
}
