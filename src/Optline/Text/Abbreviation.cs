namespace Optline.Text;

/// <summary>Resolves abbreviations of long names and of choices.</summary>
internal static class Abbreviation
{
    public static bool Fits(string typed, string name, Abbreviations style, bool ignoreCase) => style switch
    {
        Abbreviations.Prefix when ignoreCase => name.StartsWith(typed, StringComparison.OrdinalIgnoreCase),
        Abbreviations.Prefix => name.StartsWith(typed, StringComparison.Ordinal),
        Abbreviations.Words => FitsWords(typed, name, ignoreCase),
        _ => false,
    };

    /// <summary>The candidate that the abbreviation means; null if there is none or it is ambiguous.</summary>
    public static T? Pick<T>(List<T> fits, Func<T, string> nameOf, Func<T, T, bool> meanTheSame, Abbreviations style)
        where T : class
    {
        if (fits.Count == 0)
            return null;
        var shortest = fits[0];
        foreach (var fit in fits)
        {
            if (nameOf(fit).Length < nameOf(shortest).Length)
                shortest = fit;
        }
        foreach (var fit in fits)
        {
            var extendsShortest = nameOf(fit).StartsWith(nameOf(shortest), StringComparison.Ordinal);
            if (!meanTheSame(fit, shortest) && !(style == Abbreviations.Words && extendsShortest))
                return null;
        }
        return shortest;
    }

    /// <summary>Whether an abbreviation stops inside a number of the name, and so reads as another number.</summary>
    public static bool CutsNumber(string typed, string name)
    {
        var (typedWords, words) = (typed.Split(['-', '_']), name.Split(['-', '_']));
        for (var i = 0; i < Math.Min(typedWords.Length, words.Length); i++)
        {
            var cut = typedWords[i].Length;
            if (cut < words[i].Length && EndsInsideNumber(words[i][..cut], words[i][cut..]))
                return true;
        }
        return false;
    }

    private static bool EndsInsideNumber(string kept, string dropped)
    {
        if (kept is "" or "+" or "." or [.., >= '0' and <= '9', '.'])
            return char.IsAsciiDigit(dropped[0]);
        if (!char.IsAsciiDigit(kept[^1]))
            return false;
        // "net8" is the same number as "net8.0".
        return (dropped[0] == '.' ? dropped.TrimStart(['.', '0']) : dropped) is [>= '0' and <= '9', ..];
    }

    private static bool FitsWords(string typed, string name, bool ignoreCase)
    {
        var at = 0;
        foreach (var c in typed)
        {
            while (IsHyphen(c) && at < name.Length && !IsHyphen(name[at]))
                at++;
            if (at == name.Length || !(IsHyphen(c) || IsSame(c, name[at], ignoreCase)))
                return false;
            at++;
        }
        return true;
    }

    private static bool IsSame(char a, char b, bool ignoreCase) =>
        a == b || (ignoreCase && char.ToLowerInvariant(a) == char.ToLowerInvariant(b));

    private static bool IsHyphen(char c) => c is '-' or '_';
}
