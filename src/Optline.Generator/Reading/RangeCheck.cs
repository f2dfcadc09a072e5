using System.Globalization;
using Optline.Generator.Model;
using Optline.Text;

namespace Optline.Generator.Reading;

/// <summary>
/// A <c>[Range]</c>, fitted to the type that it checks. A bound that the type cannot exceed is dropped.
/// </summary>
internal sealed class RangeCheck
{
    private readonly ITypeSymbol type;
    private readonly End? min;
    private readonly End? max;

    private RangeCheck(ITypeSymbol type, End? min, End? max) => (this.type, this.min, this.max) = (type, min, max);

    public Phrase Expected
    {
        get
        {
            if (min is { IsExclusive: false } && max is { IsExclusive: false })
                return Messages.FromTo.With(min.Text, max.Text);
            var (lower, upper) =
                (min?.Words(Messages.MoreThan, Messages.AtLeast), max?.Words(Messages.LessThan, Messages.AtMost));
            return lower is not null && upper is not null
                ? Messages.BothBounds.With(lower, upper)
                : lower ?? upper ?? "".With();
        }
    }

    /// <summary>The check, or null if the range does not suit the type.</summary>
    public static RangeCheck? Of(AttributeData attribute, ITypeSymbol type)
    {
        var min = Read(attribute, "Minimum", type);
        var max = Read(attribute, "Maximum", type);
        if (min is null || max is null || min.Order > max.Order)
            return null;
        if (NumberRange.Of(type) is not { } range)
            return new RangeCheck(type, min, max);
        var (least, most) = (range.Round(min.Text, up: true), range.Round(max.Text, up: false));
        if (least > range.Max || most < range.Min || (range.IsInteger && least > most))
            return null;
        var lacksMin = least < range.Min || (least == range.Min && (range.Min < 0 ? !min.IsExclusive : min.Order < 0));
        var lacksMax = most > range.Max || (most == range.Max && !(max.IsExclusive && range.Holds(max.Text)));
        return new(type, lacksMin ? null : min.In(range, up: true), lacksMax ? null : max.In(range, up: false));
    }

    public bool Holds(object value)
    {
        if (Constants.Number(Constants.Text(value)) is not { } number)
            return true;
        var isHighEnough = min is null || number > min.Order || min.Includes(number);
        return isHighEnough && (max is null || number < max.Order || max.Includes(number));
    }

    /// <summary>The parser with this check.</summary>
    public Value Around(Value parser) => new WithRange(parser, type.Code(), min?.Bound, max?.Bound, Expected);

    private static End? Read(AttributeData attribute, string name, ITypeSymbol type)
    {
        var value = attribute.Scalar(name);
        var text = value is double number ? number.ToString("R", CultureInfo.InvariantCulture) : Constants.Text(value);
        var isNumber = NumberRange.Of(type) is not null;
        if ((isNumber ? Constants.Number(text) : Ticks(value as string, type)) is not { } order)
            return null;
        return new End(text, order, new Parsed(type.Code(), text), attribute.Scalar(name + "IsExclusive") is true);
    }

    private static double? Ticks(string? text, ITypeSymbol type) => type.FullName() switch
    {
        "System.TimeSpan" => TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out var span) ? span.Ticks : null,
        "System.DateOnly" or "System.TimeOnly" or "System.DateTime" or "System.DateTimeOffset" => MomentTicks(text),
        _ => null,
    };

    private static double? MomentTicks(string? text) =>
        DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.NoCurrentDateDefault, out var moment)
            ? moment.Ticks
            : null;

    /// <summary>One bound: as written, as a number to compare by, and as a value.</summary>
    private sealed record End(string Text, double Order, Value Value, bool IsExclusive)
    {
        public Bound Bound => new(Value, IsExclusive);

        // An integer rounded inwards from a fraction is itself inside the range.
        public End In(NumberRange range, bool up) =>
            this with { Value = range.Fit(Text, up), IsExclusive = IsExclusive && range.Holds(Text) };

        public bool Includes(double number) => number == Order && !IsExclusive;

        public Phrase Words(string exclusive, string inclusive) => (IsExclusive ? exclusive : inclusive).With(Text);
    }
}
