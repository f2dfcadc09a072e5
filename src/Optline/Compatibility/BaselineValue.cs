using System.Globalization;
using System.Numerics;
using Optline.Conversion;
using Optline.Text;

namespace Optline.Compatibility;

/// <summary>A default or a bound in an earlier release's document.</summary>
/// <param name="Text">The value.</param>
/// <param name="IsTyped">Whether it is text as a user types it, and not a JSON number or boolean.</param>
internal sealed record BaselineValue(string Text, bool IsTyped)
{
    /// <summary>Compares it with a current value; null if the two cannot be ordered.</summary>
    public int? CompareTo(object value, ValueParser? parser, ValueContext context)
    {
        if (IsTyped && parser?.Read(Text, context) is IComparable read && read.GetType() == value.GetType())
            return Math.Sign(read.CompareTo(value));
        var other = Invariant.Text(value);
        return Order<BigInteger>(other, NumberStyles.Integer)
            ?? Order<decimal>(other, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint)
            ?? Order<double>(other, NumberStyles.Float);
    }

    private int? Order<T>(string other, NumberStyles style) where T : INumber<T> =>
        T.TryParse(Text, style, CultureInfo.InvariantCulture, out var left)
        && T.TryParse(other, style, CultureInfo.InvariantCulture, out var right)
            ? Math.Sign(left.CompareTo(right))
            : null;
}
