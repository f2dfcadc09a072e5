using Microsoft.CodeAnalysis.CSharp;

namespace Optline.Generator.Roslyn;

/// <summary>Extension methods for Roslyn symbols.</summary>
internal static class Symbols
{
    /// <summary>The type as generated code writes it.</summary>
    public static string Code(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>The type as a message names it.</summary>
    public static string Shown(this ITypeSymbol type) => type
        .WithNullableAnnotation(NullableAnnotation.None)
        .ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    public static string Identifier(this ISymbol symbol) =>
        SyntaxFacts.GetKeywordKind(symbol.Name) == SyntaxKind.None ? symbol.Name : "@" + symbol.Name;

    /// <summary>The namespace and name in metadata: <c>System.Collections.Generic.List`1</c>.</summary>
    public static string FullName(this ITypeSymbol? type) => type switch
    {
        { ContainingType: { } outer } and not ITypeParameterSymbol => outer.FullName() + "+" + type.MetadataName,
        { ContainingNamespace: { IsGlobalNamespace: false } space } => space.ToDisplayString() + "."
            + type.MetadataName,
        _ => type?.MetadataName ?? "",
    };

    public static string? SystemName(this ITypeSymbol type) =>
        type.FullName() == "System." + type.Name ? type.Name : null;

    public static bool Is(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T && type is INamedTypeSymbol nullable
            ? nullable.TypeArguments[0]
            : type;

    /// <summary>
    /// False if any part of the type does not exist, or comes from another generator, whose output this one cannot see.
    /// </summary>
    public static bool IsKnown(this ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType.IsKnown(),
        { TypeKind: TypeKind.Error } => false,
        _ => type is not INamedTypeSymbol named || named.TypeArguments.All(IsKnown),
    };

    /// <summary>Whether generated code in a separate file and type can name a type.</summary>
    public static bool CanBeNamedIn(this ITypeSymbol type, Compilation compilation) => type switch
    {
        IArrayTypeSymbol array => array.ElementType.CanBeNamedIn(compilation),
        INamedTypeSymbol named => compilation.IsSymbolAccessibleWithin(named, compilation.Assembly)
            && named.AndContainers().All(part => part is { IsFileLocal: false, IsAnonymousType: false }
                && part.TypeArguments.All(argument => argument.CanBeNamedIn(compilation))),
        _ => type is IDynamicTypeSymbol,
    };

    public static bool CanBeNull(this ITypeSymbol type) => type.IsReferenceType || !type.WithoutNullable().Is(type);

    /// <summary>The type and then its bases, up to but not including <c>object</c>.</summary>
    public static IEnumerable<INamedTypeSymbol> AndBases(this INamedTypeSymbol type)
    {
        for (var at = type; at is not null && !IsRoot(at); at = at.BaseType)
            yield return at;
    }

    /// <summary>The type and then those that it is nested in.</summary>
    public static IEnumerable<INamedTypeSymbol> AndContainers(this INamedTypeSymbol type)
    {
        for (var at = type; at is not null; at = at.ContainingType)
            yield return at;
    }

    public static ITypeSymbol? ValueType(this ISymbol symbol) => symbol switch
    {
        IPropertySymbol property => property.Type,
        IFieldSymbol field => field.Type,
        IParameterSymbol parameter => parameter.Type,
        _ => null,
    };

    public static bool IsRequiredMember(this ISymbol? symbol) =>
        symbol is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };

    public static bool IsInSource(this ISymbol symbol, Compilation compilation) =>
        symbol.ContainingAssembly.Is(compilation.Assembly);

    public static IEnumerable<SyntaxNode> Declarations(this ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax());

    public static bool NeedsNoArguments(this IMethodSymbol method) =>
        method.Parameters.All(parameter => parameter.IsOptional);

    public static bool IsPlainText(this IParameterSymbol parameter) =>
        parameter is { RefKind: RefKind.None, Type.SpecialType: SpecialType.System_String };

    public static IEnumerable<IParameterSymbol> ConstructorParameters(this INamedTypeSymbol type) =>
        type.InstanceConstructors.SelectMany(constructor => constructor.Parameters);

    /// <summary>The members that a type declares and inherits.</summary>
    public static IEnumerable<ISymbol> AllMembers(this INamedTypeSymbol type) =>
        type.AndBases().SelectMany(owner => owner.GetMembers());

    public static bool IsOptionSet(this ITypeSymbol type) =>
        type.WithoutNullable().Attribute(Known.OptionSet) is not null;

    public static T? FirstFound<T>(this IEnumerable<T?> items) where T : class =>
        items.FirstOrDefault(item => item is not null);

    private static bool IsRoot(ITypeSymbol type) =>
        type.SpecialType is SpecialType.System_Object or SpecialType.System_ValueType;
}
