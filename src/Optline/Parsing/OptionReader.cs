using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>
/// Finds the option that a word names in full or abbreviated, and hands any other word on as a cluster.
/// </summary>
internal static class OptionReader
{
    public static void Read(Reading reading, string word)
    {
        var scope = reading.Scope;
        var mayBeCluster = word[0] == '-' && word[1] != '-' && scope.Syntax.clusters;
        if (mayBeCluster && (word.Length == 2 || !scope.MayHaveOneDashLongName()))
        {
            ClusterReader.Read(reading, word);
            return;
        }
        var end = scope.EndOfName(word);
        var typed = word[..end];
        var name = mayBeCluster && Spec.IsShort(typed) ? null : scope.Find(typed);
        if (name is null && !mayBeCluster)
            name = Unabbreviate(reading, word, typed);
        if (name is not null)
            ValueReader.Take(reading, name, 0, end == word.Length ? null : word[(end + 1)..]);
        else if (mayBeCluster && !ClusterMistakes.IsNameWithColon(reading, word))
            ClusterReader.Read(reading, word);
    }

    /// <summary>The option that an abbreviation means; null if it fits none or several.</summary>
    public static OptionName? Pick(Scope scope, List<OptionName> fits) =>
        PickAmong(scope, fits.FindAll(fit => fit.Kind != NameKind.Respelled)) ?? PickAmong(scope, fits);

    /// <summary>The option that an abbreviated name means; null if the word was reported or kept instead.</summary>
    private static OptionName? Unabbreviate(Reading reading, string word, string typed)
    {
        var scope = reading.Scope;
        if (scope.Abbreviations == Abbreviations.Words && scope.Find(typed.Replace('_', '-')) is { } respelled)
            return respelled;
        var fits = Fits(scope, typed);
        var name = Pick(scope, fits);
        if (name is null)
            OptionMistakes.NoSuchName(reading, new TypedName(word, 0, typed.Length), fits);
        return name;
    }

    private static List<OptionName> Fits(Scope scope, string typed)
    {
        var mayAbbreviate = typed == "--" ? scope.Syntax.abbreviatesToNothing : typed is ['-', '-', ..];
        if (scope.Abbreviations == Abbreviations.None || !mayAbbreviate)
            return [];
        var ignoreCase = scope.Abbreviations == Abbreviations.Words || scope.Syntax.ignoreCase;
        var fits = scope.Abbreviated(typed, ignoreCase);
        var isAnotherNumber = fits.TrueForAll(fit => Abbreviation.CutsNumber(typed, fit.Text));
        return isAnotherNumber && !scope.Syntax.cutsNumbersInNames ? [] : fits;
    }

    private static OptionName? PickAmong(Scope scope, List<OptionName> fits) =>
        Abbreviation.Pick(fits, fit => fit.Text, (a, b) => a.Means(b), scope.Abbreviations);
}
