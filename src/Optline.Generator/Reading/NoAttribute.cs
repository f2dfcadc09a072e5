using System.Collections.Immutable;

namespace Optline.Generator.Reading;

/// <summary>An empty <c>[Option]</c>, for a function's parameter that has no attribute.</summary>
internal sealed class NoAttribute : AttributeData
{
    public static readonly NoAttribute Instance = new();

    protected override INamedTypeSymbol? CommonAttributeClass => null;

    protected override IMethodSymbol? CommonAttributeConstructor => null;

    protected override SyntaxReference? CommonApplicationSyntaxReference => null;

    protected override ImmutableArray<TypedConstant> CommonConstructorArguments => [];

    protected override ImmutableArray<KeyValuePair<string, TypedConstant>> CommonNamedArguments => [];
}
