namespace Optline.Sources;

/// <summary>Folds the keys of settings files.</summary>
internal static class KeyTable
{
    /// <summary>What is left of a key once case and the marks between its words do not matter.</summary>
    public static string Fold(string key) => string.Concat(key.ToLowerInvariant().Split(['-', '_']));

    /// <summary>The leading parts of a name, each with its separator: <c>sdk-</c> of <c>sdk-version</c>.</summary>
    public static List<string> PrefixesOf(string spelling)
    {
        var prefixes = new List<string>();
        for (var i = 1; i < spelling.Length - 1; i++)
        {
            if (spelling[i] is '-' or '_' or '.')
                prefixes.Add(spelling[..(i + 1)]);
        }
        return prefixes;
    }
}

/// <summary>Finds things by key. An exact spelling wins, and a folded one that fits two stands for neither.</summary>
internal sealed class KeyTable<T> where T : class
{
    private readonly Dictionary<string, T> exact = [];
    private readonly Dictionary<string, T?> folded = [];
    private Dictionary<string, string>? prefixes;

    public KeyTable(IReadOnlyList<T> things, Func<T, List<string>> spellingsOf)
    {
        foreach (var thing in things)
            spellingsOf(thing).ForEach(spelling => Add(spelling, thing));
    }

    public T? Find(string key) => exact.GetValueOrDefault(key) ?? folded.GetValueOrDefault(KeyTable.Fold(key));

    public string? Prefix(string key) => (prefixes ??= ListPrefixes()).GetValueOrDefault(KeyTable.Fold(key));

    private void Add(string spelling, T thing)
    {
        exact.TryAdd(spelling, thing);
        var key = KeyTable.Fold(spelling);
        // A letter keeps its case.
        if (!Spec.IsShort("-" + spelling) && !folded.TryAdd(key, thing) && folded[key] != thing)
            folded[key] = null;
    }

    private Dictionary<string, string> ListPrefixes()
    {
        var all = new Dictionary<string, string>();
        foreach (var spelling in exact.Keys)
            KeyTable.PrefixesOf(spelling).ForEach(prefix => all.TryAdd(KeyTable.Fold(prefix[..^1]), prefix));
        return all;
    }
}
