using System.Globalization;
using System.Numerics;
using System.Text;
using Optline.Text;

namespace Optline.Conversion;

/// <summary><see cref="BigInteger"/>, and the 128-bit types as a range of it.</summary>
internal sealed class BigIntegerParser(
    Type type, int radix, BigInteger? min = null, BigInteger? max = null, Func<BigInteger, object>? narrow = null)
    : ValueParser(type)
{
    // Conversion takes more than linear time, and a parse must stay quick on any input.
    private const int MostDigits = 100_000;

    public bool IsDecimal => radix == 10;

    public BigInteger? Min => min;

    public BigInteger? Max => max;

    internal override object? Read(string text, ValueContext context)
    {
        var written = radix;
        var start = Digits.StartOfInteger(text, ref written);
        if (start < 0)
            return Digits.NotAnInteger(text, radix);
        if (text.Length > MostDigits)
            return new Refusal(Messages.ExpectedFewerDigits.With(MostDigits));

        var magnitude = Magnitude(text[start..].Replace("_", "", StringComparison.Ordinal), written);
        var value = text[0] == '-' ? -magnitude : magnitude;
        if (value < min || value > max)
            return Digits.OutOfRange(Write(min!.Value), Write(max!.Value));
        return narrow is null ? value : narrow(value);
    }

    internal override string Write(object value) =>
        Write(BigInteger.Parse(Invariant.Text(value), CultureInfo.InvariantCulture));

    private string Write(BigInteger value) =>
        radix == 10 ? Invariant.Text(value) : Digits.Write(value.Sign < 0, BigInteger.Abs(value).ToByteArray(), radix);

    // The leading zero keeps a high first digit from being read as a sign.
    private static BigInteger Magnitude(string digits, int radix) => radix switch
    {
        10 => BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture),
        16 => BigInteger.Parse("0" + digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture),
        8 => Magnitude(OctalAsBinary(digits), 2),
        _ => BigInteger.Parse("0" + digits, NumberStyles.AllowBinarySpecifier, CultureInfo.InvariantCulture),
    };

    private static string OctalAsBinary(string digits)
    {
        var binary = new StringBuilder();
        foreach (var digit in digits)
            binary.Append(Convert.ToString(digit - '0', 2).PadLeft(3, '0'));
        return binary.ToString();
    }
}
