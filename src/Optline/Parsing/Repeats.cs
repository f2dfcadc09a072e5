using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>Reports deprecated parameters and subcommands, and options that must not be repeated.</summary>
internal static class Repeats
{
    /// <summary>Warns of a deprecated parameter the first time, and refuses a repeat where the option does.</summary>
    public static bool Allow(Findings findings, in Match match, bool isRepeat)
    {
        var name = match.Name!;
        if (!isRepeat)
            findings.Warn(Deprecation(name.Label, name.Slot.Settings.Deprecated!), match.Place.Source);
        if (!isRepeat || match.Role != Role.Option || !name.Slot.RefusesRepeat)
            return true;
        var summary = Messages.Repeated.With(name.Text);
        findings.Add(ErrorKind.RepeatedOption, summary, Messages.GiveItOnce, match.Place.MarkName(), name.Slot);
        return false;
    }

    /// <summary>Warns of each deprecated subcommand that leads to the chosen one.</summary>
    public static void WarnOfDeprecated(CommandModel chosen, Findings findings)
    {
        if (chosen.Parent is null)
            return;
        WarnOfDeprecated(chosen.Parent, findings);
        if (chosen.Entry.Deprecated is { } advice)
        {
            findings.Warn(
                Deprecation(Messages.Quoted.With(chosen.ShownName), advice), new Source(SourceKind.CommandLine));
        }
    }

    private static Message Deprecation(Message label, string advice) =>
        advice.Length > 0
            ? Messages.DeprecatedWithAdvice.With(label, Phrases.Advice(advice))
            : Messages.Deprecated.With(label);
}
