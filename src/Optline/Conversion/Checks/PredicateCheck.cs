using Optline.Extending;

namespace Optline.Conversion;

/// <summary>A check by any predicate; <paramref name="expected"/> is the program's text or a library message.</summary>
internal sealed class PredicateCheck(ValueParser inner, Func<object, bool> holds, object expected) : ValueCheck(inner)
{
    /// <summary>The range that the predicate checks, if generated code has supplied it.</summary>
    public ValueRange? Bounds { get; init; }

    /// <summary>Whether <see cref="Bounds"/> are those of a text's length.</summary>
    public bool BoundsLength { get; init; }

    public override string OwnHint => expected.ToString()!;

    protected override Refusal? Refuse(object value)
    {
        try
        {
            return holds(value) ? null : Refusal.Expected(expected);
        }
        catch (Exception failure) when (Refusal.Explains(failure))
        {
            return Refusal.From(failure);
        }
    }
}
