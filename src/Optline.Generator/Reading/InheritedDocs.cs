using Microsoft.CodeAnalysis.CSharp;

namespace Optline.Generator.Reading;

/// <summary>Finds what an <c>inheritdoc</c> points at.</summary>
internal static class InheritedDocs
{
    /// <summary>The symbols whose comments it may mean, nearest first.</summary>
    /// <param name="symbol">The symbol that has the <c>inheritdoc</c>.</param>
    /// <param name="declaration">The declaration that has it.</param>
    /// <param name="reference">Its <c>cref</c>; null without one.</param>
    /// <param name="compilation">The project.</param>
    public static IEnumerable<ISymbol> Sources(
        ISymbol symbol, SyntaxNode declaration, string? reference, Compilation compilation)
    {
        if (reference is null)
            return symbol is INamedTypeSymbol type ? Ancestors(type) : Namesakes(symbol);
        var named = Bind(reference, declaration, compilation);
        if (symbol is not IParameterSymbol)
            return named;
        return named.SelectMany(ParametersOf).Where(parameter => parameter.Name == symbol.Name);
    }

    private static IEnumerable<ISymbol> Namesakes(ISymbol member) =>
        Ancestors(member.ContainingType).SelectMany(owner => owner.GetMembers(member.Name));

    private static IEnumerable<INamedTypeSymbol> Ancestors(INamedTypeSymbol type) =>
        type.AndBases().Skip(1).Concat(type.AllInterfaces);

    private static IEnumerable<ISymbol> ParametersOf(ISymbol owner) => owner switch
    {
        INamedTypeSymbol type => type.ConstructorParameters(),
        IMethodSymbol method => method.Parameters,
        _ => [],
    };

    // The compiler binds a cref only when it writes a documentation file, so it is bound here as an expression.
    private static List<ISymbol> Bind(string reference, SyntaxNode declaration, Compilation compilation)
    {
        if (!compilation.ContainsSyntaxTree(declaration.SyntaxTree))
            return [];
        var expression = SyntaxFactory.ParseExpression(reference.Split('(')[0].Replace('{', '<').Replace('}', '>'));
        var model = compilation.GetSemanticModel(declaration.SyntaxTree);
        const SpeculativeBindingOption AsExpression = SpeculativeBindingOption.BindAsExpression;
        var found = model.GetSpeculativeSymbolInfo(declaration.SpanStart, expression, AsExpression);
        return found.Symbol is null ? [.. found.CandidateSymbols] : [found.Symbol];
    }
}
