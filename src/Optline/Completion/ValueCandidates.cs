using Optline.Conversion;
using Optline.Definition;

namespace Optline.Completion;

/// <summary>Offers the values of one parameter: its callback's, or else its choices, and any paths.</summary>
internal static class ValueCandidates
{
    public static void Add(Offer offer, TypedLine line, Slot slot)
    {
        if (slot.IsSecret)
            return;
        var earlier = slot.Parser!.Separator is { } separator && offer.IsEmpty ? SkipEarlierItems(offer, separator) : [];
        var values = Fitting(offer.Typed, slot.Parameter.Complete?.Invoke(line.SoFar, offer.Typed) ?? ChoicesOf(slot));
        foreach (var value in values)
        {
            var parts = value.Split('\t', 2);
            if (Array.IndexOf(earlier, parts[0]) < 0)
                offer.AddValue(parts[0], parts is [_, var description] ? description : "");
        }
        if (slot.Parameter.Complete is null && PathsOf(slot) is { } paths)
            offer.AddPaths(paths);
    }

    private static string[] SkipEarlierItems(Offer offer, char separator)
    {
        var items = offer.Typed.Split(separator);
        offer.Skip(offer.Typed.Length - items[^1].Length);
        return items[..^1];
    }

    private static IEnumerable<string> ChoicesOf(Slot slot) =>
        slot.Parser!.Choices is { Count: 0 } && slot.ItemType == typeof(bool) ? new[] { "true", "false" } : slot.Parser.Choices;

    /// <summary>Those that start with what is typed; failing any, those that do when case is ignored.</summary>
    private static List<string> Fitting(string typed, IEnumerable<string> values)
    {
        var loosely = new List<string>(values).FindAll(value => value is not null && value.StartsWith(typed, StringComparison.OrdinalIgnoreCase));
        return loosely.FindAll(value => value.StartsWith(typed, StringComparison.Ordinal)) is { Count: > 0 } exactly ? exactly : loosely;
    }

    private static PathFilter? PathsOf(Slot slot)
    {
        if (slot.Parser!.Paths is not null || slot.ItemType != typeof(string) || slot.Parser.Choices.Count > 0)
            return slot.Parser.Paths;

        // A script takes its paths as strings, and only the placeholder says what they are.
        var words = slot.Spec.Value!.Name.ToLowerInvariant().Split([' ', '-', '_', '|']);
        var isFile = slot.NamesOptionsFile || Array.Exists(words, word => word is "file" or "files" or "filename" or "path" or "paths");
        var isFolder = Array.Exists(words, word => word is "dir" or "dirs" or "directory" or "folder" or "folders");
        return isFile || isFolder ? new PathFilter(FoldersOnly: !isFile, []) : null;
    }
}
