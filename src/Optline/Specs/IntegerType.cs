using System.Numerics;

namespace Optline.Specs;

/// <summary>The width and the range of each integer type, by its name in metadata, such as <c>Int32</c>.</summary>
internal static class IntegerType
{
    /// <summary>The type's width in bits; 0 if it is not an integer or has no limits.</summary>
    public static int BitsOf(string? name, int nativeBits, out bool isSigned)
    {
        string[] names =
        [
            "IntPtr", "UIntPtr", "SByte", "Byte", "Int16", "UInt16",
            "Int32", "UInt32", "Int64", "UInt64", "Int128", "UInt128",
        ];
        var index = Array.IndexOf(names, name);
        isSigned = index % 2 == 0;
        return index < 0 ? 0 : index < 2 ? nativeBits : 4 << (index / 2);
    }

    public static (BigInteger Min, BigInteger Max)? RangeOf(string? name, int nativeBits = 64)
    {
        var count = BigInteger.Pow(2, BitsOf(name, nativeBits, out var isSigned));
        return count.IsOne ? null : isSigned ? (-count / 2, (count / 2) - 1) : (0, count - 1);
    }
}
