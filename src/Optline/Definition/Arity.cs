using Optline.Text;

namespace Optline;

/// <summary>How many values an array takes in all, when it is given.</summary>
public sealed record Arity
{
    /// <summary>
    /// From <paramref name="min"/> to <paramref name="max"/> values; with no maximum, any number from the minimum up.
    /// </summary>
    public Arity(int min, int max = int.MaxValue)
    {
        if (min < 0 || max < Math.Max(min, 1))
        {
            throw new DefinitionException(
                "An arity runs from 0 or more to 1 or more, the smaller first: write new Arity(1, 3).");
        }
        Min = min;
        Max = max;
    }

    /// <summary>The fewest values.</summary>
    public int Min { get; }

    /// <summary>The most values.</summary>
    public int Max { get; }

    /// <summary>The words that help and errors use: <c>2 to 4 values</c>.</summary>
    public override string ToString() => InWords.ToString();

    internal Message InWords => (Min, Max) switch
    {
        (1, 1) => Messages.OneValue,
        _ when Min == Max => Messages.Values.With(Min),
        (1, int.MaxValue) => Messages.AtLeastOneValue,
        (_, int.MaxValue) => Messages.AtLeastValues.With(Min),
        (0, 1) => Messages.AtMostOneValue,
        (0, _) => Messages.AtMostValues.With(Max),
        _ => Messages.ValuesFromTo.With(Min, Max),
    };
}
