using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>What is said about giving a parameter at all, or again.</summary>
internal static class Repeats
{
    /// <summary>Warns of a deprecated parameter the first time, and refuses a repeat where the option does.</summary>
    public static bool Allow(Findings findings, in Match match, bool isRepeat)
    {
        var name = match.Name!;
        if (!isRepeat)
            findings.Warn(Deprecation(name), match.Place.Source);
        if (!isRepeat || match.Role != Role.Option || !name.Slot.RefusesRepeat)
            return true;
        var summary = Say.Repeated.With(name.Text);
        findings.Add(ErrorKind.RepeatedOption, summary, Say.GiveItOnce, match.Place.MarkName(), name.Slot);
        return false;
    }

    private static Message Deprecation(OptionName name) => name.Slot.Settings.Deprecated is { Length: > 0 } advice
        ? Say.DeprecatedWithAdvice.With(name.Label, Phrases.Advice(advice))
        : Say.Deprecated.With(name.Label);
}
