using Optline.Conversion;
using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>Reports an option that lacks its value, or has one that it does not take.</summary>
internal static class ValueMistakes
{
    /// <summary>Reports a missing value; <paramref name="next"/> is the word that was not taken for it.</summary>
    public static void Missing(Reading reading, OptionName name, Place place, string? next)
    {
        // The value was to come from a response file, whose error has already been reported.
        if (reading.Scope.IsLine && reading.Findings.IsIncomplete && next is null)
        {
            reading.Findings.MarkAttempted(name.Slot);
            return;
        }
        var expected = Expected(name.Slot);
        var mayQuote = next is not null && !(next.IndexOfAny(['=', ':']) >= 0 && reading.MustRedact);
        var hint = mayQuote
            ? Messages.ExpectedOrAttach.With(
                expected, Phrases.Clip(next!), Phrases.Clip(name.Slot.Spec.Name + "=" + next))
            : Messages.Expected.With(expected);
        var summary = Messages.MissingValue.With(name.Text);
        reading.Findings.Add(ErrorKind.MissingValue, summary, hint, place.MarkName(), name.Slot);
    }

    public static void WarnOfNameAsValue(Reading reading, OptionName name, string value)
    {
        if (!name.Slot.IsSecret)
            reading.Findings.Warn(Messages.NameAsValue.With(value, name.Text), reading.Line.Here.Source);
    }

    public static void Unexpected(Reading reading, OptionName name, string text)
    {
        var hint = FlagHint(reading.Scope.Command, name, BooleanParser.Read(text) as bool?);
        var mark = reading.Line.Here.MarkEnd(text);
        reading.Findings.Add(ErrorKind.UnexpectedValue, Messages.TakesNoValue.With(name.Text), hint, mark, name.Slot);
    }

    private static object Expected(Slot slot)
    {
        if (slot.Parser!.Choices is { Count: > 0 } choices)
            return Phrases.Or(choices);
        return slot.Spec.Words > 1 ? slot.Spec.ValueText.Trim([' ', '=', ':', '[', ']']) : slot.Spec.Value!.Shown;
    }

    /// <summary>The hint for a flag that was given a value, which may be true, false or neither.</summary>
    public static Message FlagHint(CommandModel command, OptionName name, bool? value)
    {
        var slot = name.Slot;
        if (value != true && !name.Negates && SyntaxNames.Off(slot) is { } negation)
            return Messages.TurnOffWith.With(negation);
        if (value != false || !slot.IsFlag)
            return Messages.WriteItAlone;
        if (name.Negates)
            return Messages.TurnOnWith.With(slot.Spec.Name);
        if (slot.Variable is not null)
            return Messages.TurnOffByVariable.With(slot.Variable);
        if (slot.Parameter.defaultValue is true)
            return Messages.CannotTurnOff;
        return command.Path().Exists(step => step.Layers.Count > 0)
            ? Messages.TurnOffEverywhere
            : Messages.TurnOffByLeavingOut;
    }
}
