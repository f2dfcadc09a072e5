using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>
/// Guesses what an unknown option was meant to be, and continues as if it had been, so that one typo gives one error.
/// </summary>
internal static class OptionMistakes
{
    public const char FirstTypographicDash = '\u2010';

    /// <summary>The hyphen, and the typographic dashes that get pasted in its place.</summary>
    public static bool IsDash(char c) =>
        c is '-' or (>= FirstTypographicDash and <= '\u2015') or '\u2212' or '\uFE63' or '\uFF0D';

    /// <summary>Whether a name with these candidates goes to <c>Rest</c> instead of being an error.</summary>
    public static bool WouldKeep(Scope scope, List<OptionName> fits) =>
        fits.Count == 0 && scope.IsLine && scope.Syntax.keepUnknown;

    /// <summary>Handles a name in the current word that matches no option, or several.</summary>
    public static void NoSuchName(Reading reading, TypedName typed, List<OptionName> fits)
    {
        if (WouldKeep(reading.Scope, fits))
            Keep(reading, typed.Word);
        else if (fits.Count > 0)
            Ambiguous(reading, typed, fits);
        else if (!typed.IsLetter || !ClusterMistakes.IsLongName(reading, typed.Word))
            Unknown(reading, typed);
    }

    /// <summary>Reports a word such as "—verbose", whose dash a web page or word processor has changed.</summary>
    public static bool IsPastedOption(Reading reading, string word)
    {
        var dashes = 0;
        while (dashes < word.Length && IsDash(word[dashes]))
            dashes++;
        var name = word[dashes..reading.Scope.EndOfName(word)];
        if (dashes == 0 || name.Length == 0 || !reading.Scope.Syntax.noticesPastedDash)
            return false;
        if ((reading.Scope.Find("--" + name) ?? reading.Scope.Find("-" + name)) is not { } meant)
            return false;
        var typed = word[..(dashes + name.Length)];
        var summary = Messages.UnknownOption.With(Phrases.Clip(typed));
        var mark = reading.Line.Here.MarkPart(0, typed.Length);
        reading.Findings.Add(ErrorKind.UnknownOption, summary, Messages.TypographicDash.With(meant.Text), mark);
        ReadOnAs(reading, meant, hasValue: typed.Length < word.Length);
        return true;
    }

    /// <summary>
    /// Deals with "install foo --version 2.3", which asks for a version of foo and not for the program's.
    /// </summary>
    public static bool IsVersionWithValue(Reading reading, OptionName name, Place place)
    {
        if (place.NameAtEnd is not { } typed || !IsValueNext(reading))
            return false;
        if (reading.Scope.Syntax.keepUnknown)
        {
            Keep(reading, typed);
            return true;
        }
        var hint = Messages.NoVersionHere.With(reading.Scope.Command.ShownName);
        reading.Findings.Add(ErrorKind.UnknownOption, Messages.UnknownOption.With(name.Text), hint, place.MarkName());
        reading.MarkNextWordAmbiguous();
        return true;
    }

    /// <summary>Skips the words that the intended option would have taken.</summary>
    public static void ReadOnAs(Reading reading, OptionName meant, bool hasValue)
    {
        var spec = meant.Slot.Spec;
        reading.Findings.MarkAttempted(meant.Slot);
        var mayHaveTruth = !hasValue && FlagValues.AreTakenBy(meant.Slot, reading.Scope.Syntax);
        if (mayHaveTruth && reading.Line.Peek() is { } truth && FlagValues.IsTruth(truth))
            reading.Line.Take();
        if (meant.Negates || spec.Mode is ValueMode.None or ValueMode.Attached)
            return;
        var words = spec.IsVariadic && !hasValue ? int.MaxValue : spec.Words - (hasValue ? 1 : 0);
        for (var taken = 0; taken < words && reading.Line.Peek() is { } next; taken++)
        {
            if (!CouldBeValue(reading, next, isRequired: spec.Mode == ValueMode.Required && taken < spec.Words))
                return;
            reading.Line.Take();
        }
    }

    // An unknown word with a dash is more likely a second mistake than a value, unless it may be a secret.
    private static bool CouldBeValue(Reading reading, string word, bool isRequired)
    {
        if (!reading.Scope.LooksLikeOption(word))
            return true;
        return isRequired && reading.MustRedact && word != "--" && reading.Scope.NamedBy(word) is null;
    }

    private static void Keep(Reading reading, string word)
    {
        reading.AddWord(Role.Rest, word);
        if (reading.Scope.Syntax.keepUnknownValues && !HoldsValue(word) && IsValueNext(reading))
            reading.AddWord(Role.Rest, reading.Line.Take()!);
    }

    // "--target=x", "-p:x" and "-j4".
    private static bool HoldsValue(string word)
    {
        var isLetterWithValue = word[1] != '-' && Array.Exists(word[2..].ToCharArray(), IsNotOfName);
        return isLetterWithValue || word.IndexOfAny(['=', ':']) > 0;
    }

    private static bool IsValueNext(Reading reading) =>
        reading.Line.Peek() is { } next
        && !reading.Scope.LooksLikeOption(next)
        && reading.Scope.Command.SubcommandNamed(next) is null;

    private static void Ambiguous(Reading reading, TypedName typed, List<OptionName> fits)
    {
        bool IsRespelled(OptionName fit) => fits.Exists(other => other.Kind == NameKind.Respelled && other.Means(fit));
        bool IsListed(OptionName fit) => fit.Kind != NameKind.Unlisted || !IsRespelled(fit);
        var hint = Messages.CouldBe.With(Phrases.Or(fits.FindAll(IsListed).ConvertAll(fit => fit.Label)));
        var summary = Messages.AmbiguousOption.With(Phrases.Clip(typed.Text));
        reading.Findings.Add(ErrorKind.AmbiguousOption, summary, hint, MarkOf(reading, typed));
        foreach (var fit in fits)
            reading.Findings.MarkAttempted(fit.Slot);
        if (fits.Exists(fit => !fit.Slot.IsFlag))
            reading.MarkNextWordAmbiguous();
    }

    private static void Unknown(Reading reading, TypedName typed)
    {
        var command = reading.Scope.Command;
        var guess = reading.Findings.MaySuggest ? Guess.For(reading, typed.Text) : null;
        var mayBeNumber = typed.Offset == 1 && char.IsAsciiDigit(typed.Word[1]) && command.Slots.Operands.Count > 0;
        var hint = guess?.Hint;
        hint ??= command.Slots.Trailing is [var trailing, ..] ? Messages.PutAfterDashes.With(trailing.Text) : null;
        hint ??= mayBeNumber ? Messages.NegativeNumber.With() : null;
        var summary = Errors.UnknownOption(reading.Findings, command, typed.Shown);
        reading.Findings.Add(ErrorKind.UnknownOption, summary, hint, MarkOf(reading, typed));

        ReadOn(reading, typed, SecretInstead(reading, typed, guess?.Name) ?? guess?.Name);
        if (typed.IsLetter)
            MarkLettersAttempted(reading, typed.Word[(typed.Offset + 1)..]);
    }

    // The name may be another command's secret option, whose value must not be reported as an unknown option.
    private static OptionName? SecretInstead(Reading reading, TypedName typed, OptionName? guess)
    {
        var isValueAtRisk = !reading.Findings.IsTrial && reading.Line.Peek() is ['-', ..] && reading.MustRedact;
        var secret = isValueAtRisk ? reading.Scope.Command.Secrets.Resembling(typed.Text) : null;
        return guess is { Slot.IsFlag: false } ? null : secret;
    }

    private static void ReadOn(Reading reading, TypedName typed, OptionName? meant)
    {
        var hasValue = typed.Rest.Length > 0;
        if (meant is null)
        {
            if (!hasValue || typed.IsLetter)
                reading.MarkNextWordAmbiguous();
            return;
        }
        // "--count5" may hold its value already, so the next word is only perhaps one.
        var runsOn = typed.Text != meant.Text && typed.Text.StartsWith(meant.Text, StringComparison.Ordinal);
        ReadOnAs(reading, meant, hasValue || runsOn);
        if (runsOn && !hasValue && !meant.Slot.IsFlag)
            reading.MarkNextWordAmbiguous();
    }

    // The rest of the cluster is not read, as it may be a value, so its options must not be reported as missing.
    private static void MarkLettersAttempted(Reading reading, string letters)
    {
        foreach (var letter in letters)
        {
            if (reading.Scope.Find("-" + letter) is { } name)
                reading.Findings.MarkAttempted(name.Slot);
        }
    }

    private static Mark MarkOf(Reading reading, TypedName typed) => typed.IsLetter
        ? reading.Line.Here.AtLetter(typed.Offset).MarkName()
        : reading.Line.Here.MarkPart(0, typed.Length);

    private static bool IsNotOfName(char c) => !char.IsLetter(c) && c != '-';
}
