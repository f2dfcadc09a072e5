using System.Globalization;
using Optline.Text;

namespace Optline.Conversion;

/// <summary>Every integer type of up to 64 bits.</summary>
internal sealed class IntegerParser : ValueParser
{
    private readonly int radix;
    private readonly int bits;
    private readonly bool signed;

    public IntegerParser(Type type, int radix) : base(type) =>
        (this.radix, bits) = (radix, IntegerType.BitsOf(type.Name, nint.Size * 8, out signed));

    public bool IsDecimal => radix == 10;

    public object Lowest => Box(-(long)Limit(negative: true));

    public object Highest => Box((long)Limit(negative: false));

    internal override object? Read(string text, ValueContext context)
    {
        var written = radix;
        var start = Digits.StartOfInteger(text, ref written);
        if (start < 0)
            return Digits.NotAnInteger(text, radix);

        var negative = text[0] == '-';
        var limit = Limit(negative);
        var magnitude = 0UL;
        for (var i = start; i < text.Length; i++)
        {
            if (text[i] == '_')
                continue;
            var digit = (ulong)Digits.ValueOf(text[i]);
            if (digit > limit || magnitude > (limit - digit) / (ulong)written)
                return Digits.OutOfRange(Write(signed, Limit(negative: true)), Write(false, Limit(negative: false)));
            magnitude = magnitude * (ulong)written + digit;
        }
        return Box(negative ? -(long)magnitude : (long)magnitude);
    }

    internal override string Write(object value)
    {
        var text = Invariant.Text(value);
        return Write(text[0] == '-', ulong.Parse(text.TrimStart('-'), CultureInfo.InvariantCulture));
    }

    private string Write(bool negative, ulong magnitude)
    {
        if (radix == 10)
            return (negative ? "-" : "") + magnitude.ToString(CultureInfo.InvariantCulture);
        var bytes = new byte[8];
        for (var i = 0; i < bytes.Length; i++)
            bytes[i] = (byte)(magnitude >> (8 * i));
        return Digits.Write(negative, bytes, radix);
    }

    /// <summary>The largest magnitude on one side of zero.</summary>
    private ulong Limit(bool negative)
    {
        if (!signed)
            return negative ? 0 : ulong.MaxValue >> (64 - bits);
        var half = 1UL << (bits - 1);
        return negative ? half : half - 1;
    }

    private object Box(long value)
    {
        if (type == typeof(int))
            return (int)value;
        if (type == typeof(long))
            return value;
        if (type == typeof(nint) || type == typeof(nuint))
            return signed ? (nint)value : (object)(nuint)value;
        return bits switch
        {
            8 => signed ? (sbyte)value : (object)(byte)value,
            16 => signed ? (short)value : (object)(ushort)value,
            32 => (uint)value,
            _ => (object)(ulong)value,
        };
    }
}
