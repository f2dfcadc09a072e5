namespace Optline.Generator.Reading;

/// <summary>How a member's type maps to its definition's: one value as it is, and any collection as an array.</summary>
/// <param name="Type">The member's type.</param>
/// <param name="Element">The type of one value, which may be nullable.</param>
/// <param name="Builder">What makes the collection from an array; null if an array or a single value will do as it is.</param>
/// <param name="IsMany">Whether it is a collection.</param>
internal sealed record ValueShape(ITypeSymbol Type, ITypeSymbol Element, string? Builder, bool IsMany)
{
    private const string ToDictionary = Known.Generated + ".ToDictionary";

    public ITypeSymbol Item => Element.WithoutNullable();

    public string DefinitionType => IsMany ? Element.Code() + "[]" : Type.Code();

    public static ValueShape Single(ITypeSymbol type) => new(type, type, null, IsMany: false);

    public static ValueShape Of(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol { IsSZArray: true } array)
            return new ValueShape(type, array.ElementType, null, IsMany: true);
        if (type is not INamedTypeSymbol { Arity: > 0, TypeArguments: var arguments } named)
            return Single(type);
        return type.FullName().Replace("System.Collections.Generic.", "") switch
        {
            "IEnumerable`1" or "IReadOnlyCollection`1" or "IReadOnlyList`1" => Many(null),
            "List`1" or "IList`1" or "ICollection`1" => Many($"new {Known.Generic}.List<{arguments[0].Code()}>"),
            "HashSet`1" or "ISet`1" or "IReadOnlySet`1" => Many($"new {Known.Generic}.HashSet<{arguments[0].Code()}>"),
            "System.Collections.Immutable.ImmutableArray`1" => Many($"global::System.Collections.Immutable.ImmutableArray.Create<{arguments[0].Code()}>"),
            "Dictionary`2" or "IDictionary`2" or "IReadOnlyDictionary`2" => new ValueShape(type, PairOf(named), ToDictionary, IsMany: true),
            _ => Single(type),
        };

        ValueShape Many(string? builder) => new(type, arguments[0], builder, IsMany: true);
    }

    /// <summary>The member's value from the definition's. A set or dictionary keeps the comparer of the one that it replaces.</summary>
    public string FromDefinition(string value, string? replaced)
    {
        var cast = $"({DefinitionType}){value}";
        var comparer = replaced is not null && Type.Name is "Dictionary" or "HashSet" ? $", {replaced}?.Comparer" : "";
        return Builder is null ? cast : $"{Builder}({cast}{comparer})";
    }

    public string ToDefinition(string member) =>
        !IsMany || Type is IArrayTypeSymbol ? member : $"{IsMissing(member)} ? null : global::System.Linq.Enumerable.ToArray({member})";

    /// <summary>Tests whether a collection was never made.</summary>
    public string IsMissing(string member) => Type.IsValueType ? member + ".IsDefault" : member + " is null";

    private static ITypeSymbol PairOf(INamedTypeSymbol dictionary) =>
        dictionary.AllInterfaces.First(face => face.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T).TypeArguments[0];
}
