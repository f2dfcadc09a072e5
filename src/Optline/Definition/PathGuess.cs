using Optline.Conversion;

namespace Optline.Definition;

/// <summary>
/// Guesses whether a parameter takes paths. Scripts declare them as strings, so only the placeholder tells.
/// </summary>
internal static class PathGuess
{
    /// <summary>The paths that suit a parameter; null if it does not seem to take any.</summary>
    public static PathFilter? For(Slot slot)
    {
        if (slot.Parser!.Paths is not null || slot.ItemType != typeof(string) || slot.Parser.Choices.Count > 0)
            return slot.Parser.Paths;
        var words = Naming.Kebab(slot.Spec.Value!.Name).ToLowerInvariant().Split([' ', '-', '_', '|']);
        if (slot.NamesOptionsFile || Array.Exists(words, SuggestsFile))
            return PathFilter.Any;
        return Array.Exists(words, SuggestsFolder) ? new PathFilter(FoldersOnly: true, []) : null;
    }

    private static bool SuggestsFile(string word) => word is "file" or "files" or "filename" or "path" or "paths";

    private static bool SuggestsFolder(string word) => word is "dir" or "dirs" or "directory" or "folder" or "folders";
}
