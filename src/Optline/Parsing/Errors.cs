using Optline.Conversion;
using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>
/// The errors that more than one phase raises. In a program that has a secret, any word may be one, so none is quoted
/// unless <see cref="Disclosure"/> allows it in the end.
/// </summary>
internal static class Errors
{
    public static void InvalidValue(Findings findings, CommandModel command, in Match match, Refusal refusal)
    {
        var (name, text) = (match.Name!, match.Text!);
        var mustRedact = findings.MustRedact(command) && !IsSlipInChoice(name.Slot, text);
        var kind = refusal.IsAmbiguous ? ErrorKind.AmbiguousValue : ErrorKind.InvalidValue;
        var mark = match.TextPlace.MarkEnd(text, refusal.Offset, refusal.Length);
        var (summary, hint) = OfValue(name, text, refusal, mustRedact);
        var error = findings.Add(kind, summary, hint, mark, name.Slot);
        if (mustRedact && !name.Slot.IsSecret && mark.Source is { Kind: SourceKind.CommandLine, Name: null })
        {
            (summary, hint) = OfValue(name, text, refusal, mustRedact: false);
            error.Unredacted = new ParseError(kind, summary, hint, mark, null, 0);
        }
        if (refusal.EndsChecks)
            findings.Abandon(name.Slot);
    }

    public static void UnexpectedOperand(
        Findings findings, CommandModel command, string word, Place place, Message? hint)
    {
        var mustRedact = findings.MustRedact(command);
        var summary = place.Source switch
        {
            _ when !mustRedact => Messages.UnexpectedArgument.With(Phrases.Clip(word)),
            { Name: null, Word: { } index } => Messages.UnexpectedArgumentAt.With(index + 1),
            _ => Messages.UnexpectedArgumentUnshown,
        };
        if (!mustRedact && word.Length > 1 && command.Slots.ByName.ContainsKey("--" + word))
            hint ??= Phrases.DidYouMean("--" + word);
        findings.Add(ErrorKind.UnexpectedOperand, summary, hint, place.MarkEnd(word));
    }

    public static void Missing(Findings findings, Scope scope, Slot slot)
    {
        var kind = slot.Spec.IsOperand ? ErrorKind.MissingOperand : ErrorKind.MissingOption;
        findings.Add(kind, MissingSummary(slot), MissingHint(scope, slot), slot: slot);
    }

    private static bool IsSlipInChoice(Slot slot, string text) =>
        !slot.IsSecret && Spelling.Nearest(text, slot.Parser?.Choices ?? [], orSameStart: false) is not null;

    public static Message MissingSummary(Slot slot) => slot.Spec.IsOperand
        ? Messages.MissingArgument.With(slot.Spec.Words > 1 ? slot.Spec.Text.Trim('[', ']') : slot.Spec.Name)
        : Messages.MissingOption.With(slot.Spec.Name);

    public static Message? ExpectedCommands(SubcommandTable subcommands)
    {
        var names = subcommands.Visible.ConvertAll(subcommand => subcommand.ShownName);
        return names.Count > 0 ? Messages.Expected.With(Phrases.Or(names)) : null;
    }

    /// <summary>
    /// An unknown name, cut short if it may be a secret option with its value run on: <c>--passwordhunter2</c>.
    /// </summary>
    public static Message UnknownOption(Findings findings, CommandModel command, string typed)
    {
        var isRunOnLetter = typed is ['-', not '-', _, ..] && !command.Syntax.clusters;
        var mayHideSecret = !findings.IsTrial && (isRunOnLetter || !Secrets.CannotHideIn(typed)) && command.MustRedact;
        return Messages.UnknownOption.With(Phrases.Clip(mayHideSecret ? command.Secrets.Shorten(typed) : typed));
    }

    private static (Message Summary, Message Hint) OfValue(
        OptionName name, string text, Refusal refusal, bool mustRedact)
    {
        var summary = (refusal.IsAmbiguous, mustRedact) switch
        {
            (false, false) => Messages.InvalidValue.With(Phrases.Clip(text), name.Label),
            (false, true) => Messages.InvalidValueUnshown.With(name.Label),
            (true, false) => Messages.AmbiguousValue.With(Phrases.Clip(text), name.Label),
            (true, true) => Messages.AmbiguousValueUnshown.With(name.Label),
        };
        var repeats = mustRedact ? null : AsRepeats(name, text);
        return (summary, repeats ?? refusal.Explain(text, mustRedact, name.Slot.IsSecret));
    }

    /// <summary>
    /// Suggests repeating the option for "a,b", which other parsers split. "1,000" is more likely one number.
    /// </summary>
    private static Message? AsRepeats(OptionName name, string text)
    {
        var items = text.Split(',');
        bool IsItem(string item) => item is not ['0', _, ..] && Converter.Read(name, item, null) is not Refusal;
        return name.Slot is { IsOption: true, IsArray: true, Accumulates: true }
            && items.Length > 1
            && Array.TrueForAll(items, IsItem)
            ? Phrases.DidYouMean(Phrases.Clip(name.Text + " " + string.Join(" " + name.Text + " ", items)))
            : null;
    }

    private static Message? MissingHint(Scope scope, Slot slot)
    {
        if (slot.Spec.IsTrailing)
            return Messages.BelongsAfter.With("--");
        var goesEarlier = slot.IsOption && slot.Owner != scope.Command && scope.Find(slot.Spec.Name)?.Slot != slot;
        if (!goesEarlier)
            return slot.Variable is null ? null : Messages.GiveItOrSet.With(slot.Variable);
        var next = scope.Command.StepBelow(slot.Owner).ShownName;
        return slot.Variable is null
            ? Messages.GiveItBefore.With(next)
            : Messages.GiveItBeforeOrSet.With(next, slot.Variable);
    }
}
