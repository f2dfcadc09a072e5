using System.Globalization;

namespace Optline.Generator.Reading;

/// <summary>Fits the constants of attributes, which are only objects to the compiler, to a member's type.</summary>
internal static class Constants
{
    /// <summary>The constant as C# that converts to <paramref name="type"/>, or null if it is no value of that type.</summary>
    public static string? As(Scope scope, TypedConstant constant, ITypeSymbol type)
    {
        if (constant is not { IsNull: false, Kind: TypedConstantKind.Primitive or TypedConstantKind.Enum, Type: { } own })
            return null;
        if (!own.Is(type) && NumberRange.Of(own) is not null && NumberRange.Of(type) is { } range)
            return Number(Literals.Plain(constant.Value)) is { } number && range.Holds(number) ? range.Literal(Literals.Plain(constant.Value)) : null;
        return scope.Converts(own, type) ? Literals.Of(constant) : null;
    }

    public static double? Number(string text) => text switch
    {
        "Infinity" => double.PositiveInfinity,
        "-Infinity" => double.NegativeInfinity,
        _ => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && !double.IsNaN(number) ? number : null,
    };
}

/// <summary>The values that a numeric type holds, and the suffix of its literals; an integer's need none.</summary>
internal sealed record NumberRange(double Min, double Max, string Suffix = "")
{
    public bool IsInteger => Suffix.Length == 0;

    public static NumberRange? Of(ITypeSymbol type) => type.FullName() switch
    {
        "System.SByte" => new(sbyte.MinValue, sbyte.MaxValue),
        "System.Byte" => new(byte.MinValue, byte.MaxValue),
        "System.Int16" => new(short.MinValue, short.MaxValue),
        "System.UInt16" => new(ushort.MinValue, ushort.MaxValue),
        "System.Int32" or "System.IntPtr" => new(int.MinValue, int.MaxValue),
        "System.UInt32" or "System.UIntPtr" => new(uint.MinValue, uint.MaxValue),
        "System.Int64" or "System.Int128" or "System.Numerics.BigInteger" => new(long.MinValue, long.MaxValue),
        "System.UInt64" or "System.UInt128" => new(ulong.MinValue, ulong.MaxValue),
        "System.Single" => new(float.MinValue, float.MaxValue, "F"),
        "System.Double" => new(double.MinValue, double.MaxValue, "D"),
        "System.Decimal" => new(-7.9e28, 7.9e28, "M"),
        _ => null,
    };

    public bool Holds(double number) => number >= Min && number <= Max && (!IsInteger || number == Math.Floor(number));

    /// <summary>A number that this type holds, from its text. It goes through decimal, which keeps every digit of a long.</summary>
    public string Literal(string text, Func<decimal, decimal>? round = null) => decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var exact) && IsInteger
        ? (round ?? Math.Floor)(exact).ToString(CultureInfo.InvariantCulture)
        : Literals.Plain(Suffix == "M" ? exact : Constants.Number(text)) + Suffix;
}
