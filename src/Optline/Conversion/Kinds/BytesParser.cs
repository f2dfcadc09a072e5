using System.Globalization;
using Optline.Text;

namespace Optline.Conversion;

/// <summary>A number of bytes: <c>512</c>, <c>10MB</c>, <c>1.5GiB</c>.</summary>
internal sealed class BytesParser() : ValueParser(typeof(long))
{
    private const string Prefixes = "kMGTPE";

    internal override object? Read(string text, ValueContext context)
    {
        var end = Digits.End(text, 0, 10);
        if (end < text.Length && text[end] == '.')
            end = Digits.End(text, end + 1, 10);
        var (number, unit) = (text[..end].Replace("_", "", StringComparison.Ordinal), text[end..].TrimStart(' '));
        if (!decimal.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var amount))
            return new Refusal(RealParser.IsNumber(number) ? Messages.ExpectedSmallerSize : Messages.ExpectedSize);
        if (SizeOf(unit) is not { } size)
        {
            return new Refusal(
                unit is [var letter] && PowerOf(letter) > 0 ? Messages.ThousandsOrKibi : Messages.ExpectedSize);
        }
        if (amount > (decimal)long.MaxValue / size)
            return new Refusal(Messages.ExpectedSmallerSize);
        var isPartOfByte = size == 1 && amount != decimal.Truncate(amount);
        return isPartOfByte ? new Refusal(Messages.ExpectedSize) : (long)decimal.Round(amount * size);
    }

    /// <summary>Writes a size in the largest unit that divides it exactly.</summary>
    internal override string Write(object value)
    {
        var bytes = (long)value;
        for (var power = Prefixes.Length; power > 0 && bytes != 0; power--)
        {
            var (binary, letter) = (1L << (10 * power), Prefixes[power - 1].ToString());
            if (bytes % binary == 0)
                return Invariant.Text(bytes / binary) + letter.ToUpperInvariant() + "iB";
            if (bytes % Thousands(power) == 0)
                return Invariant.Text(bytes / Thousands(power)) + letter + "B";
        }
        return Invariant.Text(bytes);
    }

    private static long? SizeOf(string unit) => unit.ToLowerInvariant() switch
    {
        "" or "b" => 1,
        [var letter, 'b'] when PowerOf(letter) > 0 => Thousands(PowerOf(letter)),
        [var letter, 'i'] when PowerOf(letter) > 0 => 1L << (10 * PowerOf(letter)),
        [var letter, 'i', 'b'] when PowerOf(letter) > 0 => 1L << (10 * PowerOf(letter)),
        _ => null,
    };

    private static int PowerOf(char letter) => Prefixes.IndexOf(letter, StringComparison.OrdinalIgnoreCase) + 1;

    private static long Thousands(int power) => power == 0 ? 1 : 1000 * Thousands(power - 1);
}
