using Optline.Text;

namespace Optline.Conversion;

internal sealed class RangeCheck : ValueCheck
{
    private readonly object min;
    private readonly object? max;
    private readonly Func<object, object, int> compare;

    public RangeCheck(ValueParser inner, int min, int max)
        : this(inner, min, max, (left, right) => ((int)left).CompareTo((int)right))
    {
    }

    public RangeCheck(ValueParser inner, object min, object? max, Func<object, object, int> compare) : base(inner)
    {
        if (max is not null && compare(min, max) > 0)
        {
            var turned = $"InRange({inner.Write(max)}, {inner.Write(min)})";
            throw new DefinitionException($"A range takes the smaller end first: write {turned}.");
        }
        this.min = min;
        this.max = max;
        this.compare = compare;
    }

    public object Min => min;

    public object? Max => max;

    public override string OwnHint =>
        max is null ? Messages.AtLeast.Fill(Write(min)) : Messages.FromTo.Fill(Write(min), Write(max));

    protected override Refusal? Refuse(object value) =>
        compare(value, min) >= 0 && (max is null || compare(value, max) <= 0) ? null : Refusal.Expected(OwnHint);
}
