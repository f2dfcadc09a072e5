namespace Optline.Compatibility;

/// <summary>
/// Decides whether one type accepts every text that another does. Types are given by name, as in a document.
/// </summary>
internal static class ValueKinds
{
    public static bool TakesAnyWord(string? type) =>
        type?.Replace("[]", "", StringComparison.Ordinal) is "String" || IsPath(type);

    public static bool Holds(string wider, string type)
    {
        if (wider == type || wider == "String" || (IsPath(wider) && TakesAnyWord(type)))
            return true;
        if (RangeOf(type) is not var (min, max))
            return IsFinerForm(wider, type);
        var isReal = wider is "Double" or "Decimal" or "Single";
        return isReal || (RangeOf(wider) is var (least, most) && least <= min && most >= max);
    }

    /// <summary>An integer type's range; null for any other type.</summary>
    public static (double Min, double Max)? RangeOf(string? type) =>
        IntegerType.RangeOf(type) is var (min, max) ? ((double)min, (double)max)
        : type == "BigInteger" ? (double.NegativeInfinity, double.PositiveInfinity)
        : null;

    private static bool IsFinerForm(string wider, string type) =>
        (wider, type) is ("Double", "Single" or "Decimal")
            or ("DateTime" or "DateTimeOffset", "DateOnly" or "DateTime");

    private static bool IsPath(string? type) => type?.Replace("[]", "", StringComparison.Ordinal)
        is "FileInfo" or "DirectoryInfo" or "FileSystemInfo" or "InputFile" or "OutputFile";
}
