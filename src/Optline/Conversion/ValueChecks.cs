using Optline.Extending;

namespace Optline.Conversion;

/// <summary>The checks of a parser as data, for the public model and for documents.</summary>
internal sealed class ValueChecks
{
    public ValueChecks(ValueParser? parser) => Add(parser);

    public ValueRange? Range { get; private set; }

    /// <summary>Reads and writes the bounds of <see cref="Range"/>, without checking them.</summary>
    public ValueParser? BoundParser { get; private set; }

    public ValueRange? Length { get; private set; }

    public List<string> Patterns { get; } = [];

    /// <summary>The extensions that a path may have; empty if it may have any.</summary>
    public IReadOnlyList<string> Extensions { get; private set; } = [];

    /// <summary>The descriptions of the checks that cannot be expressed as data.</summary>
    public List<string> Others { get; } = [];

    /// <summary>
    /// The help text of each check that is data, keyed by the name of its property, or by its pattern.
    /// </summary>
    public Dictionary<string, string> Words { get; } = [];

    private void Add(ValueParser? parser)
    {
        if (parser is WrappingParser check)
        {
            Add(check.Inner);
            AddOwn(check);
        }
        else if (parser is ListParser or MappedParser)
        {
            Add(parser is MappedParser mapped ? mapped.Inner : parser.ItemParser);
        }
        else if (parser is not (StreamParser or EnumParser) && parser?.Hint is { } hint)
        {
            Others.Add(hint);
        }
    }

    private void AddOwn(WrappingParser check)
    {
        if (check.OwnHint is not { } words)
            return;
        if (Take(check) is { } subject)
            Words[subject] = words;
        else
            Others.Add(words);
    }

    /// <summary>
    /// Stores a check as data and returns its key in <see cref="Words"/>; null if it cannot be stored.
    /// </summary>
    private string? Take(WrappingParser check)
    {
        switch (check)
        {
            case RangeCheck range:
                return TakeRange(new ValueRange(range.Min, false, range.Max, false), check);
            case PredicateCheck { Bounds: { } bounds, BoundsLength: false }:
                return TakeRange(bounds, check);
            case PredicateCheck { Bounds: { } bounds }:
                Length = bounds.Within(Length);
                return nameof(Length);
            case PatternCheck pattern:
                Patterns.Add(pattern.Pattern);
                return pattern.Pattern;
            case ExtensionCheck kinds when Extensions.Count == 0:
                Extensions = kinds.Extensions;
                return nameof(Extensions);
            default:
                return null;
        }
    }

    private string? TakeRange(ValueRange range, WrappingParser check)
    {
        var reader = check.Inner;
        while (reader is WrappingParser wrapper)
            reader = wrapper.Inner;
        // After a Select, a second range applies to different values than the first.
        if ((BoundParser ??= reader) != reader)
            return null;
        Range = range.Within(Range);
        return nameof(Range);
    }
}
