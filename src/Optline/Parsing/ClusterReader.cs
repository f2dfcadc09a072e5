using Optline.Definition;

namespace Optline.Parsing;

/// <summary>Reads a word with one dash letter by letter.</summary>
internal static class ClusterReader
{
    /// <summary>The separator that may follow a letter without becoming part of its value.</summary>
    public static string SeparatorIn(Syntax syntax) =>
        syntax.dropsEqualsAfterLetter || !syntax.clusters ? "=" : syntax.colonValues ? ":" : "";

    public static void Read(Reading reading, string word)
    {
        var firstMatch = reading.Matches.Count;
        var request = reading.Request;
        var errors = reading.Findings.ErrorCount;
        for (var at = 1; at < word.Length;)
        {
            var end = at + (char.IsHighSurrogate(word[at]) && at + 1 < word.Length ? 2 : 1);
            var letter = end - at + 1 == word.Length ? word : "-" + word[at..end];
            var name = reading.Scope.Find(letter)
                ?? Unabbreviate(reading, new TypedName(word, at, end - at), firstMatch);
            if (name is null)
            {
                reading.Request = request;
                return;
            }
            at = TakeLetter(reading, name, word, at, end);
        }
        // Two flags, as in "-ab", spell a name too easily by chance. A letter and its value, as in "-nc", do not.
        var mayBeLongName = word.Length > 3 || (word.Length == 3 && reading.Matches.Count == firstMatch + 1);
        // The h of "-host" is not a request for help.
        if (reading.Findings.ErrorCount > errors)
            reading.Request = request;
        else if (mayBeLongName && reading.Scope.Syntax.warnsOfNameAsCluster)
            ClusterMistakes.WarnIfLongName(reading, word);
    }

    /// <summary>Takes one letter, and returns the index of the cluster's next letter.</summary>
    private static int TakeLetter(Reading reading, OptionName name, string word, int at, int end)
    {
        var value = end == word.Length ? null : AttachedValue(reading, name, word, end);
        ValueReader.Take(reading, name, at, value, lettersFollow: value is null && end < word.Length);
        return value is null ? end : word.Length;
    }

    /// <summary>The rest of the word as a letter's value; null if it is more letters.</summary>
    private static string? AttachedValue(Reading reading, OptionName name, string word, int start)
    {
        var syntax = reading.Scope.Syntax;
        if (word[start] == ':' && syntax.colonValues)
            return word[(start + 1)..];
        if (name.Slot.Spec.Value is null || name.Negates)
            return ValueOfFlag(reading.Scope, word, start);
        if (word[start] == '=')
            return word[(SeparatorIn(syntax) == "=" ? start + 1 : start)..];
        if (word[start] == ':' && syntax.warnsOfColon)
            ClusterMistakes.WarnOfColon(reading, name, word[start..]);
        var mayYield = name.Slot.Spec.HasOptionalValue && syntax.prefersLetterToOptionalValue;
        return mayYield && IsOption(reading.Scope, word[start]) ? null : word[start..];
    }

    private static string? ValueOfFlag(Scope scope, string word, int start)
    {
        var syntax = scope.Syntax;
        if (word[start] == '=')
            return syntax.endsClusterAtEquals || syntax.flagValues ? word[(start + 1)..] : null;
        var isValue = syntax.flagValues && FlagValues.IsTruth(word[start..]) && !IsOption(scope, word[start]);
        return isValue ? word[start..] : null;
    }

    private static bool IsOption(Scope scope, char letter) => scope.Find("-" + letter.ToString()) is not null;

    /// <summary>
    /// The long name that an undeclared letter abbreviates; null if the word was reported or kept instead.
    /// </summary>
    private static OptionName? Unabbreviate(Reading reading, TypedName letter, int firstMatch)
    {
        var scope = reading.Scope;
        var abbreviates = scope.Abbreviations == Abbreviations.Words && letter.Text is not ("--" or "-_");
        var fits = abbreviates ? scope.Abbreviated("-" + letter.Text, ignoreCase: false) : [];
        if (OptionReader.Pick(scope, fits) is { } name)
            return name;
        Withdraw(reading, firstMatch, isKept: OptionMistakes.WouldKeep(scope, fits));
        OptionMistakes.NoSuchName(reading, letter, fits);
        return null;
    }

    // Drops the cluster's earlier letters too, since the word may never have been meant as a cluster.
    private static void Withdraw(Reading reading, int first, bool isKept)
    {
        for (var i = first; i < reading.Matches.Count && !isKept; i++)
            reading.Findings.MarkAttempted(reading.Matches.Items[i].Name!.Slot);
        reading.Matches.Count = first;
        reading.ParsingEnded = false;
    }
}
