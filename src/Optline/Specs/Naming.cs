using System.Text;

namespace Optline.Specs;

/// <summary>Turns one style of name into another.</summary>
internal static class Naming
{
    // No rule tells "OAuth" from "XAxis".
    private static readonly string[] WholeWords = ["OAuth", "IoT", "IPsec", "iPhone", "iPad", "KiB", "MiB", "GiB"];

    /// <summary>
    /// Starts a word at each capital: <c>DryRun</c> is <c>dry-run</c>, <c>HTTPProxy</c> is <c>http-proxy</c>.
    /// </summary>
    /// <remarks>Keys and stored files hold these spellings, so this rule never changes.</remarks>
    public static string Kebab(string name) => Hyphenate(name, keepWordsWhole: false);

    /// <summary>
    /// As a person would write it: <c>UserIDs</c> is <c>user-ids</c>, <c>Net8_0</c> is <c>net8.0</c>.
    /// </summary>
    public static string Natural(string name) => Hyphenate(name, keepWordsWhole: true);

    /// <summary><c>APP</c> and <c>dry-run</c> make <c>APP_DRY_RUN</c>.</summary>
    public static string Variable(string prefix, string key)
    {
        var variable = new StringBuilder(prefix);
        if (prefix.Length > 0 && prefix[prefix.Length - 1] != '_')
            variable.Append('_');
        foreach (var c in key)
            variable.Append(char.IsLetterOrDigit(c) ? char.ToUpperInvariant(c) : '_');
        return variable.ToString();
    }

    private static string Hyphenate(string name, bool keepWordsWhole)
    {
        var kebab = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            var mayBreak = kebab.Length > 0 && kebab[kebab.Length - 1] != '-';
            if (mayBreak && name[i] == '_')
                kebab.Append(keepWordsWhole && IsDecimalPoint(name, i) ? '.' : '-');
            else if (mayBreak && StartsWord(name, i) && !(keepWordsWhole && ContinuesWord(name, i)))
                kebab.Append('-');
            if (name[i] != '_')
                kebab.Append(char.ToLowerInvariant(name[i]));
        }
        return kebab.Length > 0 ? kebab.ToString() : name;
    }

    private static bool StartsWord(string name, int i) =>
        char.IsUpper(name[i]) && (!char.IsUpper(name[i - 1]) || char.IsLower(At(name, i + 1)));

    private static bool ContinuesWord(string name, int i)
    {
        var followsSmallInitial = i == 1 && char.IsLower(name[0]) && char.IsUpper(At(name, 2));
        return followsSmallInitial || (char.IsUpper(name[i - 1]) && EndsAcronym(name, i)) || IsInWholeWord(name, i);
    }

    // "URLs" and "IPv6"; but the "Ms" of "TTLMs" and the "As" of "HTMLAs" are words.
    private static bool EndsAcronym(string name, int i)
    {
        if (At(name, i + 1) == 'v')
            return char.IsDigit(At(name, i + 2));
        var followsCapitals = char.IsUpper(At(name, i - 2)) && char.IsUpper(At(name, i - 3));
        var isShortWord = name[i] is 'A' or 'I' or 'M' && followsCapitals;
        return At(name, i + 1) == 's' && !char.IsLower(At(name, i + 2)) && !isShortWord;
    }

    private static bool IsInWholeWord(string name, int i)
    {
        foreach (var word in WholeWords)
        {
            for (var start = Math.Max(0, i - word.Length + 1); start < i; start++)
            {
                var isThere = string.CompareOrdinal(name, start, word, 0, word.Length) == 0;
                if (isThere && (start == 0 || StartsWord(name, start)) && !char.IsLower(At(name, start + word.Length)))
                    return true;
            }
        }
        return false;
    }

    // A version starts with a small number, unlike "Iso8859_1" and "X86_64".
    private static bool IsDecimalPoint(string name, int i)
    {
        var isSmall = !char.IsDigit(At(name, i - 2)) || (At(name, i - 2) < '5' && !char.IsDigit(At(name, i - 3)));
        return char.IsDigit(name[i - 1]) && char.IsDigit(At(name, i + 1)) && isSmall;
    }

    private static char At(string name, int i) => i >= 0 && i < name.Length ? name[i] : '\0';
}
