using Optline.Conversion;
using Optline.Definition;
using Optline.Output.Reference;
using Optline.Results;
using Optline.Text;

namespace Optline.Compatibility;

/// <summary>Finds a parameter that means something else when it is left out.</summary>
/// <param name="breaks">Collects the changes.</param>
/// <param name="was">The option or operand in the earlier release.</param>
/// <param name="slot">The parameter as it is now.</param>
/// <param name="label">How a sentence names it.</param>
internal sealed class DefaultBreaks(Breaks breaks, BaselineNode was, Slot slot, string label)
{
    public void Compare()
    {
        var (wasUnstated, isUnstated) = (was.IsNoted("unstatedDefault"), ValueData.HasUnstatedDefault(slot));
        if (breaks.HasData && !wasUnstated && slot.Parameter.computeDefault is null)
            CompareValues();
        else if (breaks.KnowsReading && wasUnstated != isUnstated && slot.Parameter.hasDefault)
            breaks.Add($"the default of {label} may have changed, since it is {Tense(isUnstated)} computed or secret");
        else if (wasUnstated && !slot.Parameter.hasDefault)
            breaks.Add($"the default of {label} is gone");
        else
            CompareHelp();
    }

    private static string Tense(bool isNow) => isNow ? "now" : "no longer";

    private static string? Shown(IEnumerable<string> items) =>
        items.ToList() is [_, ..] texts ? string.Join(", ", texts.Select(text => text is "" ? "\"\"" : text)) : null;

    private void CompareValues()
    {
        var before = was.NotedValues("defaultValue");
        var now = ValueData.OfDefault(slot) switch { null => [], List<object> items => items, var one => [one] };
        if (before.Count != now.Count || !before.Zip(now, AreEqual).All(isEqual => isEqual))
            ReportUnlessZero(Shown(before.Select(item => item.Text)), Shown(now.Select(Invariant.Text)));
    }

    /// <summary>Compares the defaults' help text, for when their values are not known.</summary>
    private void CompareHelp()
    {
        var (before, now) = (was.Note("default"), ValueText.OfDefault(slot));
        if (before != now && (before is null || Rewritten(before, slot.Parser) != now || now is null))
            ReportUnlessZero(before, now);
    }

    private bool AreEqual(BaselineValue before, object now) =>
        before.Text == Invariant.Text(now)
        || (now is string
            ? before.IsTyped && Rewritten(before.Text, slot.Parser?.ItemParser) == (string)now
            : before.CompareTo(now, slot.Parser?.ItemParser, slot.Owner.ValueContext) == 0);

    private string? Rewritten(string text, ValueParser? parser) =>
        parser?.Read(text, slot.Owner.ValueContext) is { } value and not Refusal ? parser.Write(value) : null;

    private void ReportUnlessZero(string? before, string? now)
    {
        var shown = slot.IsSecret && now is not null ? "another" : now;
        if (!IsZero(before) || !IsZero(now))
            breaks.Add($"the default of {label} was {before ?? "none"}, and is now {shown ?? "none"}");
    }

    // Whether the text is the type's zero value, which a program also gets with no default.
    private bool IsZero(string? text) => text is null or "\"\""
        || (text is "0" or "false" && slot.Parameter.type == slot.ItemType && slot.ItemType.IsValueType);
}
