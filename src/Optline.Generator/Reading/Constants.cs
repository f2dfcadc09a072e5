using System.Globalization;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Converts the constants in attributes, which Roslyn gives as plain objects, to model values.</summary>
internal static class Constants
{
    public static Value Of(TypedConstant constant) => constant switch
    {
        { IsNull: true } => new Scalar(null),
        { Kind: TypedConstantKind.Array } => new ListOf(constant.Values.Select(Of).ToEquatable()),
        _ => Of(constant.Value, constant.Type),
    };

    public static Value Of(object? value, ITypeSymbol? type) => value switch
    {
        not null when type?.WithoutNullable() is { TypeKind: TypeKind.Enum } choices => OfEnum(choices, value),
        ITypeSymbol named => new TypeOf(named.Code()),
        _ => new Scalar(value),
    };

    /// <summary>Copies the named settings that an attribute was given.</summary>
    public static EquatableList<Setting> Copy(this AttributeData attribute, params string[] names) => (
        from name in names
        let value = attribute.Setting(name)
        where value is not null
        select new Setting(name, Of(value.Value))).ToEquatable();

    /// <summary>The constant as a value of <paramref name="type"/>, or null if it is none.</summary>
    public static Value? As(Scope scope, TypedConstant constant, ITypeSymbol type)
    {
        var isSingle = constant is { IsNull: false, Kind: TypedConstantKind.Primitive or TypedConstantKind.Enum };
        if (!isSingle || constant.Type is not { } own)
            return null;
        if (!own.Is(type) && NumberRange.Of(own) is not null && NumberRange.Of(type) is { } range)
            return range.Read(Text(constant.Value));
        return scope.Converts(own, type) ? Of(constant) : null;
    }

    /// <summary>One constant or an array of them as a value of the shape; null if any does not fit.</summary>
    public static Value? As(ValueShape shape, TypedConstant constant, Func<TypedConstant, Value?> readItem)
    {
        var values = ItemsOf(constant).Select(readItem).ToList();
        if (values.Contains(null) || (!shape.IsMany && constant.Kind == TypedConstantKind.Array))
            return null;
        return shape.IsMany ? new ListOf(values.OfType<Value>().ToEquatable()) : values[0];
    }

    public static IEnumerable<TypedConstant> ItemsOf(TypedConstant constant) =>
        constant.Kind == TypedConstantKind.Array ? constant.Values : [constant];

    /// <summary>The texts and numbers in a value, for a check to be tried on.</summary>
    public static IEnumerable<object> In(Value value) => value switch
    {
        ListOf list => list.Items.SelectMany(In),
        Scalar { Constant: sbyte or byte or short or ushort } small => In(new Number(small.Text, "")),
        Scalar { Constant: double or float } real when !char.IsDigit(real.Text[^1]) => [],
        Scalar { Constant: { } constant } => [constant],
        Number { Suffix: "" } whole when IsInt32(whole.Digits, out var number) => [number],
        Number { Suffix: "D" or "F" } real => Number(real.Digits) is { } number ? [number] : [],
        Number exact => [decimal.Parse(exact.Digits, NumberStyles.Float, CultureInfo.InvariantCulture)],
        _ => [],
    };

    public static string Text(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture);

    public static double? Number(string text) => text switch
    {
        "Infinity" => double.PositiveInfinity,
        "-Infinity" => double.NegativeInfinity,
        _ when !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _) => null,
        _ => double.Parse(text, CultureInfo.InvariantCulture) is not double.NaN and var number ? number : null,
    };

    private static bool IsInt32(string digits, out int number) =>
        int.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out number);

    private static Value OfEnum(ITypeSymbol type, object value)
    {
        var named = type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => value.Equals(field.ConstantValue));
        return named is null ? new EnumNumber(type.Code(), Text(value)) : named.AsValue();
    }

    public static StaticMember AsValue(this ISymbol member) => new(member.ContainingType.Code(), member.Identifier());
}
