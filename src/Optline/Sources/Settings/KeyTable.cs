namespace Optline.Sources;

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

    public T? Find(string key) => exact.GetValueOrDefault(key) ?? folded.GetValueOrDefault(FileKeys.Fold(key));

    public string? Prefix(string key) => (prefixes ??= ListPrefixes()).GetValueOrDefault(FileKeys.Fold(key));

    private void Add(string spelling, T thing)
    {
        exact.TryAdd(spelling, thing);
        var key = FileKeys.Fold(spelling);
        if (FileKeys.IsFoldable(spelling) && !folded.TryAdd(key, thing) && folded[key] != thing)
            folded[key] = null;
    }

    private Dictionary<string, string> ListPrefixes()
    {
        var all = new Dictionary<string, string>();
        foreach (var spelling in exact.Keys)
            FileKeys.PrefixesOf(spelling).ForEach(prefix => all.TryAdd(FileKeys.Fold(prefix[..^1]), prefix));
        return all;
    }
}
