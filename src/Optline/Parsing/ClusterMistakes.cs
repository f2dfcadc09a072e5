using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>Detects a one-dash word that was probably not meant as a cluster of letters.</summary>
internal static class ClusterMistakes
{
    private const int ShortestNameWithSlip = 5;

    /// <summary>Reports "-of:csv", which as a cluster would give -o the value "f:csv".</summary>
    public static bool IsNameWithColon(Reading reading, string word)
    {
        var colon = word.IndexOf(':');
        if (colon < 3 || Spec.IsShort(word[..colon]) || reading.Scope.Find(word[..colon]) is not { } meant)
            return false;
        var spec = meant.Slot.Spec;
        var value = reading.MustRedact ? spec.Value?.Shown : word[(colon + 1)..];
        var hint = meant.Negates || meant.Slot.IsFlag
            ? Messages.TakesNoValue.With(meant.Text)
            : Phrases.DidYouMean(meant.Text + (spec.Mode == ValueMode.Attached ? "=" : " ") + value);
        var summary = Messages.UnknownOption.With(Phrases.Clip(reading.MustRedact ? meant.Text + ":..." : word));
        reading.Findings.Add(ErrorKind.UnknownOption, summary, hint, reading.Line.Here.MarkEnd(word));
        reading.Findings.MarkAttempted(meant.Slot);
        return true;
    }

    /// <summary>Warns of "-o:out.json". A colon alone, as in "cut -d:", is plainly the value.</summary>
    public static void WarnOfColon(Reading reading, OptionName name, string value)
    {
        if (value is [':', not ':', ..])
            Warn(reading, Messages.ColonInValue.With(name.Text, name.Slot.Spec.Value!.Shown));
    }

    /// <summary>
    /// Warns of "-amend" or "-amend=x", a valid cluster where -a and -m exist, which is rarely meant as one.
    /// </summary>
    public static void WarnIfLongName(Reading reading, string word)
    {
        var typed = word[..reading.Scope.EndOfName(word)];
        if (typed.Length > 2 && reading.Scope.FindOwn("-" + typed) is { IsVisible: true } meant)
            Warn(reading, Messages.ReadAsLetters.With(typed, meant.Text));
        else if (reading.Scope.MayHaveOneDashLongName())
            WarnIfMistypedName(reading, word);
    }

    /// <summary>Reports an invalid cluster that is a long name with one dash, or a misspelling of one.</summary>
    public static bool IsLongName(Reading reading, string word)
    {
        var typed = word[..reading.Scope.EndOfName(word)];
        var exact = typed.Length > 2 ? reading.Scope.Find("-" + typed) : null;
        if ((exact ?? NearName(reading, typed)) is not { IsVisible: true } meant)
            return false;
        var summary = exact is null
            ? Errors.UnknownOption(reading.Findings, reading.Scope.Command, typed)
            : Messages.UnknownOption.With(Phrases.Clip(typed));
        var mark = reading.Line.Here.MarkPart(0, typed.Length);
        reading.Findings.Add(ErrorKind.UnknownOption, summary, Phrases.DidYouMean(meant.Text), mark);
        OptionMistakes.ReadOnAs(reading, meant, hasValue: typed.Length < word.Length);
        return true;
    }

    // The word is not quoted, as it may end in a secret.
    private static void WarnIfMistypedName(Reading reading, string word)
    {
        var typed = word[..reading.Scope.EndOfName(word)];
        if (typed.Length > 2 && NearName(reading, typed) is { Text: ['-', not '-', ..] } meant)
            Warn(reading, Messages.StartReadAsLetters.With(word[..2], meant.Text));
    }

    private static OptionName? NearName(Reading reading, string typed) =>
        typed.Length >= ShortestNameWithSlip && reading.Findings.MaySuggest
            ? reading.Scope.Nearest(typed, orSameStart: false)
            : null;

    private static void Warn(Reading reading, Message warning) =>
        reading.Findings.Warn(warning, reading.Line.Here.Source);
}
