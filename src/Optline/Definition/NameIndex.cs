namespace Optline.Definition;

/// <summary>
/// The long names that may be abbreviated, sorted so that finding those with a given start does not read them all.
/// </summary>
internal sealed class NameIndex
{
    private readonly string[] folded;
    private readonly OptionName[] names;

    public NameIndex(IEnumerable<OptionName> all)
    {
        var visible = new List<OptionName>();
        foreach (var name in all)
        {
            if (name.Text[1] == '-'
                && name.Slot.IsVisible
                && name.Kind != NameKind.HiddenAlias
                && !NeedsFullName(name.Slot))
            {
                visible.Add(name);
            }
        }
        names = visible.ToArray();
        folded = Array.ConvertAll(names, name => Fold(name.Text));
        Array.Sort(folded, names, StringComparer.Ordinal);
    }

    /// <summary>
    /// The names that start with <paramref name="start"/> when case and the difference between
    /// <c>_</c> and <c>-</c> are ignored.
    /// </summary>
    public IEnumerable<OptionName> StartingWith(string start)
    {
        start = Fold(start);
        var low = 0;
        for (var high = folded.Length; low < high;)
        {
            var middle = (low + high) / 2;
            if (string.CompareOrdinal(folded[middle], start) < 0)
                low = middle + 1;
            else
                high = middle;
        }
        for (; low < folded.Length && folded[low].StartsWith(start, StringComparison.Ordinal); low++)
            yield return names[low];
    }

    // --completion and --describe are for scripts; their abbreviations would only catch typos of other names.
    private static bool NeedsFullName(Slot slot) => slot.IsBuiltin && !slot.IsFlag;

    private static string Fold(string name) => name.ToLowerInvariant().Replace('_', '-');
}
