using System.Globalization;
using System.Text;

namespace Optline.Text;

/// <summary>Escapes the characters that could control a terminal.</summary>
internal static class Printable
{
    /// <summary>Escapes control characters, line separators, bidirectional marks and unpaired surrogates.</summary>
    public static string Escape(string text) => Escape(text, spell: null);

    /// <summary>Escapes those characters in the caller's own notation. The tools compile this file too.</summary>
    public static string Escape(string text, Func<char, string>? spell)
    {
        StringBuilder? escaped = null;
        for (var i = 0; i < text.Length; i++)
        {
            if (IsSafe(text, i))
                escaped?.Append(text[i]);
            else
                (escaped ??= new StringBuilder().Append(text, 0, i)).Append(spell?.Invoke(text[i]) ?? Spell(text[i]));
        }
        return escaped?.ToString() ?? text;
    }

    private static bool IsSafe(string text, int i) => text[i] switch
    {
        >= ' ' and <= '~' => true,
        < '\u00A0' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => false,
        >= '\uD800' and <= '\uDBFF' => i + 1 < text.Length && char.IsLowSurrogate(text[i + 1]),
        >= '\uDC00' and <= '\uDFFF' => i > 0 && char.IsHighSurrogate(text[i - 1]),
        _ => true,
    };

    private static string Spell(char c) => c switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        <= '\u00FF' => @"\x" + ((int)c).ToString("x2", CultureInfo.InvariantCulture),
        _ => @"\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture),
    };
}
