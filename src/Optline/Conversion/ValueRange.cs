namespace Optline.Extending;

/// <summary>The bounds of a value, or of a text's length.</summary>
public sealed class ValueRange
{
    internal ValueRange(object? min, bool excludesMin, object? max, bool excludesMax) =>
        (Min, ExcludesMin, Max, ExcludesMax) = (Finite(min), excludesMin, Finite(max), excludesMax);

    /// <summary>The lower bound, in the type that is checked; null if there is none.</summary>
    public object? Min { get; }

    /// <summary>The upper bound, in the type that is checked; null if there is none.</summary>
    public object? Max { get; }

    /// <summary>Whether a value must be more than <see cref="Min"/>.</summary>
    public bool ExcludesMin { get; }

    /// <summary>Whether a value must be less than <see cref="Max"/>.</summary>
    public bool ExcludesMax { get; }

    /// <summary>The intersection of two ranges of the same type.</summary>
    internal ValueRange Within(ValueRange? other)
    {
        if (other is null)
            return this;
        var lower = IsTighter(Min, ExcludesMin, other.Min, direction: 1) ? this : other;
        var upper = IsTighter(Max, ExcludesMax, other.Max, direction: -1) ? this : other;
        return new ValueRange(lower.Min, lower.ExcludesMin, upper.Max, upper.ExcludesMax);
    }

    private static bool IsTighter(object? bound, bool isExclusive, object? other, int direction)
    {
        if (bound is not IComparable comparable || other is null)
            return bound is not null;
        var order = Math.Sign(comparable.CompareTo(other));
        return order == direction || (order == 0 && isExclusive);
    }

    private static object? Finite(object? bound) => bound switch
    {
        double number when double.IsInfinity(number) => null,
        float number when float.IsInfinity(number) => null,
        _ => bound,
    };
}
