namespace Optline.Sources;

/// <summary>Tests for text that may have been meant differently, shared by files and variables.</summary>
internal static class TextSigns
{
    public static bool IsCurlyQuote(char c) => c is '\u2018' or '\u201A' or '\u201C' or '\u201D' or '\u201E';

    /// <summary>Whether a word is a colour or a number, as <c>#fff</c> and <c>#12</c> are, and so no comment.</summary>
    public static bool IsHashValue(string word) =>
        word is ['#', _, ..] && (char.IsAsciiDigit(word[1]) || IsColour(word[1..]));

    private static bool IsColour(string digits) =>
        digits.Length is 3 or 4 or 6 or 8 && Array.TrueForAll(digits.ToCharArray(), char.IsAsciiHexDigit);
}
