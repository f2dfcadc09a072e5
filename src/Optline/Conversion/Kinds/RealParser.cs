using System.Globalization;
using Optline.Text;

namespace Optline.Conversion;

/// <summary>
/// Reads a <c>double</c>. <c>float</c> and <c>decimal</c> have subclasses, so that Native AOT links only the ones that
/// a program uses.
/// </summary>
internal class RealParser(Type type) : ValueParser(type)
{
    public static bool IsNumber(string text)
    {
        var start = text.Length > 0 && text[0] is '-' or '+' ? 1 : 0;
        var at = Digits.End(text, start, 10);
        var hasPoint = at < text.Length && text[at] == '.';
        if (hasPoint)
            at = Digits.End(text, at + 1, 10);
        if (at - start == (hasPoint ? 1 : 0))
            return false;
        if (at == text.Length)
            return true;
        var exponent = at + 1 < text.Length && text[at + 1] is '-' or '+' ? at + 2 : at + 1;
        return text[at] is 'e' or 'E' && exponent < text.Length && Digits.End(text, exponent, 10) == text.Length;
    }

    internal override object? Read(string text, ValueContext context)
    {
        if (!IsNumber(text))
            return NotANumber(text);
        if (text.Contains('_'))
            text = text.Replace("_", "", StringComparison.Ordinal);
        return ReadNumber(text);
    }

    protected static Refusal TooLarge(string limit) => new(Messages.ExpectedNumberWithin.With(limit));

    protected virtual object ReadNumber(string text)
    {
        var value = double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
        return double.IsFinite(value) ? value : TooLarge("1.7e308");
    }

    private static Refusal NotANumber(string text)
    {
        var comma = text.IndexOf(',');
        if (comma < 0)
            return new Refusal(Messages.ExpectedNumber);
        // "1,000" means a thousand in some countries and one in others, so neither is suggested.
        var whole = text[..comma].TrimStart('-', '+');
        var couldBeThousands = text.Length - comma == 4 && whole is [not '0', ..] and { Length: <= 3 };
        var pointed = text.Replace(',', '.');
        return new Refusal(Messages.ExpectedDecimalPoint, IsNumber(pointed) && !couldBeThousands ? pointed : null);
    }
}

internal sealed class SingleParser() : RealParser(typeof(float))
{
    protected override object ReadNumber(string text)
    {
        var value = float.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
        return float.IsFinite(value) ? value : TooLarge("3.4e38");
    }
}

internal sealed class DecimalParser() : RealParser(typeof(decimal))
{
    protected override object ReadNumber(string text)
    {
        var fits = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return fits ? value : TooLarge("7.9e28");
    }
}
