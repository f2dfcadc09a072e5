using System.Globalization;

namespace Optline.Generator.Reading;

/// <summary>A <c>[Range]</c>, fitted to the type that it checks. An end that the type cannot pass is no end.</summary>
internal sealed class RangeCheck
{
    private readonly ITypeSymbol type;
    private readonly End? min;
    private readonly End? max;

    private RangeCheck(ITypeSymbol type, End? min, End? max) => (this.type, this.min, this.max) = (type, min, max);

    public string Expected => min is { IsExclusive: false } && max is { IsExclusive: false }
        ? min.Text + " to " + max.Text
        : string.Join(" and ", new[] { min?.Words("more than ", "at least "), max?.Words("less than ", "at most ") }.OfType<string>());

    /// <summary>The check, or null if the range does not suit the type.</summary>
    public static RangeCheck? Of(AttributeData attribute, ITypeSymbol type)
    {
        var min = Read(attribute, "Minimum", type);
        var max = Read(attribute, "Maximum", type);
        if (min is null || max is null || min.Order > max.Order)
            return null;
        if (NumberRange.Of(type) is not { } range)
            return new RangeCheck(type, min, max);
        if (min.Order > range.Max || max.Order < range.Min || (range.IsInteger && Math.Ceiling(min.Order) > Math.Floor(max.Order)))
            return null;
        return new RangeCheck(
            type,
            min.Order < range.Min || (min.Order == range.Min && range.Min < 0) ? null : min.In(range, Math.Ceiling),
            max.Order >= range.Max && !(max.IsExclusive && max.Order == range.Max) ? null : max.In(range, Math.Floor));
    }

    public bool Holds(object value) => Constants.Number(Literals.Plain(value)) is not { } number
        || ((min is null || number > min.Order || (number == min.Order && !min.IsExclusive)) && (max is null || number < max.Order || (number == max.Order && !max.IsExclusive)));

    /// <summary>The parser with this check.</summary>
    public string Around(string parser) => (min, max) switch
    {
        (null, null) => parser,
        ({ IsExclusive: false }, { IsExclusive: false }) => $"{Known.Values}.InRange<{type.Code()}>({parser}, {min.Code}, {max.Code})",
        ({ IsExclusive: false }, null) => $"{Known.Values}.AtLeast<{type.Code()}>({parser}, {min.Code})",
        _ => $"{parser}.Where(static value => {string.Join(" && ", new[] { min?.Test(">"), max?.Test("<") }.OfType<string>())}, {Literals.Of(Expected)})",
    };

    private static End? Read(AttributeData attribute, string name, ITypeSymbol type)
    {
        var value = attribute.Scalar(name);
        var text = value is double number ? number.ToString("R", CultureInfo.InvariantCulture) : Literals.Plain(value);
        var order = NumberRange.Of(type) is not null ? Constants.Number(text) : value is string ? Ticks(text, type) : null;
        var code = $"{type.Code()}.Parse({Literals.Of(text)}, global::System.Globalization.CultureInfo.InvariantCulture)";
        return order is null ? null : new End(text, order.Value, code, attribute.Scalar(name + "IsExclusive") is true);
    }

    private static double? Ticks(string text, ITypeSymbol type) => type.FullName() switch
    {
        "System.TimeSpan" => TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out var span) ? span.Ticks : null,
        "System.DateOnly" or "System.TimeOnly" or "System.DateTime" or "System.DateTimeOffset" =>
            DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.NoCurrentDateDefault, out var moment) ? moment.Ticks : null,
        _ => null,
    };

    /// <summary>One end: as written, as a number that orders it, and as C#.</summary>
    private sealed record End(string Text, double Order, string Code, bool IsExclusive)
    {
        // An integer rounded inwards from a fraction is itself inside the range.
        public End In(NumberRange range, Func<decimal, decimal> round) => this with { Code = range.Literal(Text, round), IsExclusive = IsExclusive && range.Holds(Order) };

        public string Words(string exclusive, string inclusive) => (IsExclusive ? exclusive : inclusive) + Text;

        public string Test(string comparison) => $"value {comparison}{(IsExclusive ? "" : "=")} {Code}";
    }
}
