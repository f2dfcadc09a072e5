using Optline.Conversion;
using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>Reads the <c>false</c> of <c>--flag false</c> and <c>--flag:false</c>, where a syntax has them.</summary>
internal static class FlagValues
{
    /// <summary>Accepts only true and false, so that an operand such as <c>1</c> or <c>no</c> is never taken.</summary>
    public static bool IsTruth(string word) =>
        word.Equals("true", StringComparison.OrdinalIgnoreCase)
        || word.Equals("false", StringComparison.OrdinalIgnoreCase);

    public static bool AreTakenBy(Slot slot, Syntax syntax) => syntax.flagValues && slot.IsFlag && !slot.IsBuiltin;

    /// <summary>The flag right before a <c>true</c> or <c>false</c> that was not read as its value.</summary>
    public static OptionName? FlagBefore(MatchList matches, int at) =>
        at > 0 && matches.Items[at - 1] is { Role: Role.Option, Text: null, Name.Slot.IsFlag: true } flag
        && matches.Items[at].Place.Follows(flag.Place) && IsTruth(matches.Items[at].Text!)
            ? flag.Name
            : null;

    public static void Take(Reading reading, OptionName name, Place place, string? attached)
    {
        var text = attached ?? TakeNext(reading);
        var match = new Match { Name = name, Text = text, Place = place, TextPlace = reading.Line.Here };
        // A counter also takes a count, which its conversion checks.
        if (text is null || IsTruth(text) || name.Slot.IsCounter)
            reading.Matches.Add(Role.Option, name, text, place, match.TextPlace);
        else
            Errors.InvalidValue(reading.Findings, reading.Scope.Command, match, new Refusal(Messages.ExpectedTruth));
    }

    private static string? TakeNext(Reading reading) =>
        reading.Line.Peek() is { } next && IsTruth(next) ? reading.Line.Take() : null;
}
