using System.Globalization;
using Optline.Text;

namespace Optline.Conversion;

/// <summary>The spelling of numbers: ASCII digits, with single underscores between them.</summary>
internal static class Digits
{
    /// <summary>The value of a digit in any radix up to 16; 16 for any other character.</summary>
    public static int ValueOf(char c) => c switch
    {
        >= '0' and <= '9' => c - '0',
        >= 'a' and <= 'f' => c - 'a' + 10,
        >= 'A' and <= 'F' => c - 'A' + 10,
        _ => 16,
    };

    /// <summary>Parses plain digits, with no sign or space; -1 for any other text.</summary>
    public static int Natural(string digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1;

    /// <summary>Where the run of digits at <paramref name="at"/> ends.</summary>
    public static int End(string text, int at, int radix)
    {
        var start = at;
        while (at < text.Length && (ValueOf(text[at]) < radix || (at > start && JoinsDigits(text, at, radix))))
            at++;
        return at;
    }

    /// <summary>
    /// Where the digits of an integer start, after its sign and any prefix, which may change <paramref name="radix"/>;
    /// -1 if it is no integer.
    /// </summary>
    public static int StartOfInteger(string text, ref int radix)
    {
        var at = text.Length > 0 && text[0] is '-' or '+' ? 1 : 0;
        if (at + 2 < text.Length && text[at] == '0')
        {
            var named = (text[at + 1] | 0x20) switch { 'x' => 16, 'o' => 8, 'b' => 2, _ => 0 };
            if (named != 0 && (radix == 10 || radix == named))
                (radix, at) = (named, at + 2);
        }
        return at < text.Length && End(text, at, radix) == text.Length ? at : -1;
    }

    public static Refusal NotAnInteger(string text, int radix)
    {
        if (radix != 10)
            return new Refusal(ExpectedDigits(radix));
        var groups = text.Split(',');
        var joined = string.Concat(groups);
        var isInThousands = groups.Length > 1 && Array.TrueForAll(groups[1..], group => group.Length == 3);
        return isInThousands && StartOfInteger(joined, ref radix) >= 0
            ? new Refusal(Messages.ExpectedNoCommas, joined)
            : new Refusal(Messages.ExpectedWholeNumber);
    }

    public static Refusal OutOfRange(string min, string max) => new(Messages.ExpectedWholeFromTo.With(min, max));

    /// <summary>Writes a magnitude, given as its bytes with the lowest first, in radix 2, 8 or 16.</summary>
    public static string Write(bool negative, byte[] magnitude, int radix)
    {
        var bits = radix == 2 ? 1 : radix == 8 ? 3 : 4;
        var digits = new char[(magnitude.Length * 8 + bits - 1) / bits];
        for (var i = 0; i < digits.Length; i++)
        {
            var (index, shift) = Math.DivRem(i * bits, 8);
            var window = magnitude[index] | (index + 1 < magnitude.Length ? magnitude[index + 1] << 8 : 0);
            digits[^(i + 1)] = "0123456789abcdef"[(window >> shift) & (radix - 1)];
        }
        var text = new string(digits).TrimStart('0');
        return (negative ? "-" : "") + (text.Length == 0 ? "0" : text);
    }

    private static bool JoinsDigits(string text, int at, int radix) =>
        text[at] == '_' && at + 1 < text.Length && ValueOf(text[at + 1]) < radix;

    private static string ExpectedDigits(int radix) => radix switch
    {
        2 => Messages.ExpectedBinary,
        8 => Messages.ExpectedOctal,
        _ => Messages.ExpectedHexadecimal,
    };
}
