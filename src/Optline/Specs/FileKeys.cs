namespace Optline.Specs;

/// <summary>How the keys of a settings file are spelled. The library and the generator both use it.</summary>
internal static class FileKeys
{
    /// <summary>What is left of a key once case and the marks between its words do not matter.</summary>
    public static string Fold(string key) => key.ToLowerInvariant().Replace("-", "").Replace("_", "");

    /// <summary>A letter keeps its case, so it is found only by its exact spelling.</summary>
    public static bool IsFoldable(string spelling) => !Spec.IsShort("-" + spelling);

    /// <summary>An option's names without their dashes, the one that help shows first, and then its key.</summary>
    public static List<string> SpellingsOf(Spec spec, IReadOnlyList<string> aliases, string key)
    {
        var shown = spec.Names.Find(name => name is ['-', '-', ..]) ?? spec.Name;
        var spellings = spec.Names.Plus(aliases).ConvertAll(ParameterNames.Bare);
        spellings.Insert(0, ParameterNames.Bare(shown));
        spellings.Add(key);
        return spellings;
    }

    /// <summary>The leading parts of a name, each with its separator: <c>sdk-</c> of <c>sdk-version</c>.</summary>
    public static List<string> PrefixesOf(string spelling)
    {
        var prefixes = new List<string>();
        for (var i = 1; i < spelling.Length - 1; i++)
        {
            if (spelling[i] is '-' or '_' or '.')
                prefixes.Add(spelling.Substring(0, i + 1));
        }
        return prefixes;
    }
}
