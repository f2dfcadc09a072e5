namespace Optline.Conversion;

/// <summary>The paths that suit a value.</summary>
/// <param name="FoldersOnly">Whether files do not suit it.</param>
/// <param name="Extensions">With their dots; none means any.</param>
internal sealed record PathFilter(bool FoldersOnly, string[] Extensions)
{
    public static PathFilter Any => new(FoldersOnly: false, []);

    /// <summary>Whether a relative path given in a file is resolved against that file's folder.</summary>
    public bool StartsAtFile { get; init; }
}
