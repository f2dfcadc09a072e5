#if !NET9_0_OR_GREATER
using System.Diagnostics.CodeAnalysis;
#endif

namespace Optline.Conversion;

internal static class NewArray
{
    // Creating an array by reflection is slow, and most arrays are of strings.
    public static Array Of(Type arrayType, int length) =>
        arrayType == typeof(string[]) ? new string[length] : OfAnyType(arrayType, length);

#if NET9_0_OR_GREATER
    private static Array OfAnyType(Type arrayType, int length) => Array.CreateInstanceFromArrayType(arrayType, length);
#else
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "The program names the array type, so it exists.")]
    private static Array OfAnyType(Type arrayType, int length) =>
        Array.CreateInstance(arrayType.GetElementType()!, length);
#endif
}
