using Optline.Conversion;
using Optline.Definition;
using Optline.Text;

namespace Optline.Compatibility;

/// <summary>
/// Finds how a parameter that is still there takes less than it did, or means something else when left out.
/// </summary>
/// <param name="breaks">Collects the changes.</param>
/// <param name="was">The option or operand in the earlier release.</param>
/// <param name="slot">The parameter as it is now.</param>
/// <param name="label">How a sentence names it.</param>
internal sealed class ValueBreaks(Breaks breaks, BaselineNode was, Slot slot, string label)
{
    /// <summary>Compares the parameter; <paramref name="value"/> is its earlier argument, or null for a flag.</summary>
    public void Compare(BaselineNode? value)
    {
        var count = breaks.Count;
        CompareAsInEveryRelease(value);
        if (breaks.KnowsReading)
            new ReadingBreaks(breaks, was, slot, label).Compare(isValueReported: breaks.Count > count);
    }

    private void CompareAsInEveryRelease(BaselineNode? value)
    {
        if (slot.IsRequired && !was.Is("required"))
            breaks.Add($"{label} is now required");
        else if (!was.Is("required"))
            new DefaultBreaks(breaks, was, slot, label).Compare();
        if (was.Note("variable") is { } variable && variable != slot.Variable && variable != slot.PlainVariable)
            breaks.Add($"the variable {variable} of {label} is gone");
        else if (was.Note("variable") is not null && Separator != was.Note("variableSeparator"))
            breaks.Add($"the variable {slot.Variable} of {label} is now split in another way");
        if (value is null || slot.Parser is null)
            return;
        if (value.Choices is [_, ..] choices)
            CompareChoices(choices);
        else
            CompareKind();
    }

    private string? Separator => slot.Parameter.EnvSeparator == '\0' ? null : slot.Parameter.EnvSeparator.ToString();

    private string EarlierConstraint => was.Note("constraint") is { } old ? $", where it had '{old}'" : "";

    private object? Read(string text) => slot.Parser!.Read(text, slot.Owner.ValueContext);

    private void CompareChoices(List<string> choices)
    {
        var now = new List<string>(slot.Parser!.Choices);
        if (now.Count == 0
            && slot.Owner.Syntax.abbreviations != Abbreviations.None
            && choices.Exists(choice => choice.Length > 1))
        {
            breaks.Add($"{label} no longer has choices, so the start of one is taken as it stands");
        }
        foreach (var choice in choices)
        {
            if (Read(choice) is Refusal || IsOnlyStartOf(choice, now))
                breaks.Add($"the choice '{choice}' of {label} is gone");
            else if (LostAbbreviation(choice, choices, now.Except(choices)) is { } start)
                breaks.Add($"'{start}' no longer stands for the choice '{choice}' of {label}");
        }
    }

    private bool IsOnlyStartOf(string choice, List<string> now) =>
        now.Count > 0 && slot.Parser!.Read(choice, ValueContext.Detached(Abbreviations.None)) is Refusal;

    /// <summary>The longest abbreviation of a choice that was unique, and now also fits a new choice.</summary>
    private string? LostAbbreviation(string choice, List<string> choices, IEnumerable<string> added)
    {
        static bool Fits(string start, string name) => name.StartsWith(start, StringComparison.OrdinalIgnoreCase);
        var starts = slot.Owner.Syntax.abbreviations == Abbreviations.None
            ? []
            : AbbreviationBreaks.StartsOf(choice, 1);
        return starts.FirstOrDefault(start =>
            choices.Count(other => Fits(start, other)) == 1
            && added.Any(name => Fits(start, name))
            && Written(start) != Written(choice));
    }

    private string? Written(string text) => Read(text) is { } value and not Refusal ? slot.Parser!.Write(value) : null;

    private void CompareKind()
    {
        var (type, now) = (was.Note("type")?.Replace("[]", "", StringComparison.Ordinal), slot.ItemType.Name);
        if (slot.Parser!.Choices is { Count: > 0 } choices)
            breaks.Add($"{label} now takes only {Phrases.Or(choices)}");
        else if (type is not null && !ValueKinds.Holds(now, type))
            breaks.Add($"{label} had the type {type}, and now has {now}");
        else if (new CheckBreaks(new BaselineChecks(was, breaks.HasData), type, slot).FirstNarrower() is { } constraint)
            breaks.Add($"{label} now has the constraint '{constraint}'{EarlierConstraint}");
    }
}
