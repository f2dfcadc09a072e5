using Microsoft.CodeAnalysis.CSharp;

namespace Optline.Generator;

/// <summary>Short ways to ask about symbols.</summary>
internal static class Symbols
{
    /// <summary>The type as generated code writes it.</summary>
    public static string Code(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>The type as a message names it.</summary>
    public static string Shown(this ITypeSymbol type) => type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    public static string Identifier(this ISymbol symbol) => SyntaxFacts.GetKeywordKind(symbol.Name) == SyntaxKind.None ? symbol.Name : "@" + symbol.Name;

    /// <summary>The namespace and name in metadata: <c>System.Collections.Generic.List`1</c>.</summary>
    public static string FullName(this ITypeSymbol? type) => type switch
    {
        { ContainingType: { } outer } and not ITypeParameterSymbol => outer.FullName() + "+" + type.MetadataName,
        { ContainingNamespace.IsGlobalNamespace: false } => type.ContainingNamespace.ToDisplayString() + "." + type.MetadataName,
        _ => type?.MetadataName ?? "",
    };

    public static bool Is(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable ? nullable.TypeArguments[0] : type;

    /// <summary>False if any part of the type does not exist, or comes from another generator, whose output this one cannot see.</summary>
    public static bool IsKnown(this ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType.IsKnown(),
        _ => type.TypeKind != TypeKind.Error && (type is not INamedTypeSymbol named || named.TypeArguments.All(IsKnown)),
    };

    public static bool CanBeNull(this ITypeSymbol type) => type.IsReferenceType || !type.WithoutNullable().Is(type);

    /// <summary>The type and then its bases, up to but not including <c>object</c>.</summary>
    public static IEnumerable<INamedTypeSymbol> AndBases(this INamedTypeSymbol type)
    {
        for (var at = type; at is { SpecialType: not (SpecialType.System_Object or SpecialType.System_ValueType) }; at = at.BaseType)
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

    public static bool IsRequiredMember(this ISymbol? symbol) => symbol is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };

    public static bool IsInSource(this ISymbol symbol, Compilation compilation) => symbol.ContainingAssembly.Is(compilation.Assembly);

    public static IEnumerable<SyntaxNode> Declarations(this ISymbol symbol) => symbol.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax());
}
