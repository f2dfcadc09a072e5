using Optline.Conversion;
using Optline.Definition;
using Optline.Extending;

namespace Optline.Compatibility;

/// <summary>Finds a check that may refuse a value which the earlier release took.</summary>
/// <param name="was">The earlier checks.</param>
/// <param name="type">The type that the value had.</param>
/// <param name="slot">The parameter as it is now.</param>
internal sealed class CheckBreaks(BaselineChecks was, string? type, Slot slot)
{
    private readonly ValueChecks now = new(slot.Parser);

    /// <summary>The description of the first check that is stricter than before.</summary>
    public string? FirstNarrower() =>
        Narrower().Select(subject => now.Words[subject]).Concat(now.Others).FirstOrDefault(words => !was.Says(words));

    private IEnumerable<string> Narrower()
    {
        if (now.Range is { } range && !Holds(range, [.. was.Ranges, WholeType()], now.BoundParser))
            yield return nameof(now.Range);
        var anyLength = new BaselineRange(new("0", IsTyped: false), false, null, false);
        if (now.Length is { } length && !Holds(length, [.. was.Lengths, anyLength], parser: null))
            yield return nameof(now.Length);
        var lost = was.Extensions.Except(now.Extensions, StringComparer.OrdinalIgnoreCase);
        if (now.Extensions.Count > 0 && (was.Extensions.Count == 0 || lost.Any()))
            yield return nameof(now.Extensions);
        foreach (var pattern in now.Patterns.Except(was.Patterns))
            yield return pattern;
    }

    private BaselineRange WholeType() => IntegerType.RangeOf(type) is var (min, max)
        ? new(
            new(Text.Invariant.Text(min), IsTyped: false), false, new(Text.Invariant.Text(max), IsTyped: false), false)
        : new(null, false, null, false);

    /// <summary>Whether a range contains the intersection of the earlier ones.</summary>
    private bool Holds(ValueRange range, BaselineRange[] earlier, ValueParser? parser) =>
        earlier.Any(old => Reaches(range.Min, range.ExcludesMin && !old.ExcludesMin, old.Min, inwards: 1, parser))
        && earlier.Any(old => Reaches(range.Max, range.ExcludesMax && !old.ExcludesMax, old.Max, inwards: -1, parser));

    /// <summary>Whether a bound is at least as permissive as the earlier one.</summary>
    private bool Reaches(object? bound, bool isNewlyExclusive, BaselineValue? old, int inwards, ValueParser? parser)
    {
        if (bound is null || old is null)
            return bound is null;
        var context = slot.Owner.ValueContext;
        // Only its parser can order a date or a duration.
        var order = old.CompareTo(bound, parser, context)
            ?? (old with { IsTyped = true }).CompareTo(bound, parser, context);
        return order == inwards || (order == 0 && !isNewlyExclusive);
    }
}
