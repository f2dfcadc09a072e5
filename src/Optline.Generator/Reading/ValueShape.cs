using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>How a member's type holds its values: one as it is, or many in a collection.</summary>
/// <param name="Type">The member's type.</param>
/// <param name="Element">The type of one value, which may be nullable.</param>
/// <param name="Collection">The kind of collection, if it holds many values.</param>
internal sealed record ValueShape(ITypeSymbol Type, ITypeSymbol Element, Collection Collection)
{
    public ITypeSymbol Item => Element.WithoutNullable();

    public bool IsMany => Collection != Collection.None;

    public static ValueShape Single(ITypeSymbol type) => new(type, type, Collection.None);

    public static ValueShape Of(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol { IsSZArray: true } array)
            return new ValueShape(type, array.ElementType, Collection.Array);
        if (type is not INamedTypeSymbol { Arity: > 0 } named)
            return Single(type);
        return CollectionOf(named) switch
        {
            Collection.None => Single(type),
            Collection.Dictionary => new ValueShape(type, PairOf(named), Collection.Dictionary),
            var collection => new ValueShape(type, named.TypeArguments[0], collection),
        };
    }

    public Shape ToModel(Compilation compilation) => new(Type.Code(), Element.Code(), Collection, ItemIn(compilation))
    {
        CanBeNull = Type.CanBeNull(),
        IsOfNumbers = NumberRange.Of(Item) is not null,
        IsPrimitive = Type.SpecialType != SpecialType.None || Type.TypeKind == TypeKind.Enum,
        HasComparer = Type.Name is "Dictionary" or "HashSet",
    };

    private Item ItemIn(Compilation compilation) =>
        new(Item.Code(), EnumChoices.Of(Item), IsHidden: !Item.CanBeNamedIn(compilation))
        {
            SystemName = Item.SystemName(),
        };

    private static Collection CollectionOf(ITypeSymbol type) =>
        type.FullName().Replace("System.Collections.Generic.", "") switch
        {
            "IEnumerable`1" or "IReadOnlyCollection`1" or "IReadOnlyList`1" => Collection.Sequence,
            "List`1" or "IList`1" or "ICollection`1" => Collection.List,
            "HashSet`1" or "ISet`1" or "IReadOnlySet`1" => Collection.Set,
            "System.Collections.Immutable.ImmutableArray`1" => Collection.ImmutableArray,
            "Dictionary`2" or "IDictionary`2" or "IReadOnlyDictionary`2" => Collection.Dictionary,
            _ => Collection.None,
        };

    private static ITypeSymbol PairOf(INamedTypeSymbol dictionary) =>
        dictionary.AllInterfaces.First(IsSequence).TypeArguments[0];

    private static bool IsSequence(INamedTypeSymbol face) =>
        face.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T;
}
