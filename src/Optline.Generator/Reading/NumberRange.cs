using System.Globalization;
using System.Numerics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>The values that a numeric type holds, and the suffix of its literals; an integer's need none.</summary>
internal sealed record NumberRange(ITypeSymbol Type, BigInteger Min, BigInteger Max, string Suffix = "")
{
    public bool IsInteger => Suffix.Length == 0;

    public static NumberRange? Of(ITypeSymbol type) => type.FullName() switch
    {
        "System.Single" => Signed(type, new(float.MaxValue), "F"),
        "System.Double" => Signed(type, new(double.MaxValue), "D"),
        "System.Decimal" => Signed(type, new(decimal.MaxValue), "M"),
        "System.Numerics.BigInteger" => Signed(type, new(double.MaxValue), ""),
        _ => IntegerType.RangeOf(type.SystemName()) is var (min, max) ? new(type, min, max) : null,
    };

    /// <summary>
    /// The nearest integer on one side of a number, with every digit. Infinity lies beyond every type.
    /// </summary>
    public BigInteger Round(string number, bool up)
    {
        var isExact = Suffix is "" or "M";
        if (isExact && BigInteger.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var whole))
            return whole;
        if (isExact && decimal.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var exact))
            return new(up ? Math.Ceiling(exact) : Math.Floor(exact));
        var real = Constants.Number(number) ?? 0;
        return double.IsInfinity(real) ? (Max + 1) * Math.Sign(real) : new(up ? Math.Ceiling(real) : Math.Floor(real));
    }

    public bool Holds(string number) => Constants.Number(number) is not null
        && Round(number, up: false) is var below && Round(number, up: true) is var above
        && below >= Min && above <= Max && (!IsInteger || below == above);

    /// <summary>The number in a text, if this type holds it.</summary>
    public Value? Read(string text) => Holds(text) ? Fit(text, up: false) : null;

    /// <summary>The number as a value of the type. For an integer, a fraction is rounded.</summary>
    public Value Fit(string number, bool up)
    {
        if (!IsInteger)
        {
            decimal.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var exact);
            return new Number(Constants.Text(Suffix == "M" ? exact : Constants.Number(number)), Suffix);
        }
        var whole = Round(number, up);
        // C# has no literal beyond 64 bits, and for a native integer none beyond 32.
        (long Least, ulong Most) literals = Type.Name switch
        {
            "IntPtr" => (int.MinValue, int.MaxValue),
            "UIntPtr" => (0, uint.MaxValue),
            _ => (long.MinValue, ulong.MaxValue),
        };
        var digits = whole.ToString(CultureInfo.InvariantCulture);
        return whole >= literals.Least && whole <= literals.Most
            ? new Number(digits, "")
            : new LargeNumber(Type.Code(), digits);
    }

    private static NumberRange Signed(ITypeSymbol type, BigInteger max, string suffix) => new(type, -max, max, suffix);
}
