using Optline.Definition;

namespace Optline.Parsing;

/// <summary>
/// The matches of one source. It wraps a bare array, since a list of this struct would have to be compiled at start-up.
/// </summary>
internal sealed class MatchList
{
    private const int LargestKept = 64;

    // Matches last only until they are converted, so each thread keeps an empty list for its next parse.
    [ThreadStatic]
    private static MatchList? spare;

    public Match[] Items = new Match[8];
    public int Count;

    /// <summary>
    /// A list with room for a line of so many words, so that a long one is not copied again and again.
    /// </summary>
    public static MatchList Rent(int words)
    {
        var list = words <= LargestKept ? spare ?? new MatchList() : new MatchList { Items = new Match[words] };
        spare = null;
        return list;
    }

    /// <summary>Returns the list to the pool.</summary>
    public void Return()
    {
        Array.Clear(Items, 0, Count);
        Count = 0;
        spare = Items.Length <= LargestKept ? this : null;
    }

    public void Add(Role role, OptionName? name, string? text, in Place place, in Place textPlace)
    {
        if (Count == Items.Length)
        {
            var grown = new Match[Count * 2];
            Array.Copy(Items, grown, Count);
            Items = grown;
        }
        ref var match = ref Items[Count++];
        (match.Role, match.Name, match.Text, match.Value) = (role, name, text, null);
        match.Place = place;
        match.TextPlace = textPlace;
    }

    /// <summary>
    /// Drops the matches from <paramref name="first"/> on whose option <paramref name="isUnwanted"/>.
    /// </summary>
    public void RemoveFrom(int first, Predicate<OptionName> isUnwanted)
    {
        var kept = first;
        for (var i = first; i < Count; i++)
        {
            if (Items[i].Name is not { } name || !isUnwanted(name))
                Items[kept++] = Items[i];
        }
        Array.Clear(Items, kept, Count - kept);
        Count = kept;
    }
}
