using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Optline.Generator.Diagnostics;

namespace Optline.Generator.Reading;

/// <summary>The type being read, or that holds the call being read, and the faults found in it.</summary>
internal sealed class Scope(INamedTypeSymbol type, Compilation compilation)
{
    public INamedTypeSymbol Type { get; } = type;

    public Compilation Compilation { get; } = compilation;

    public List<Fault> Faults { get; } = [];

    /// <summary>Whether the generated code is outside the type, as an interceptor is.</summary>
    public bool IsOutside { get; init; }

    public bool HasErrors => Faults.Exists(fault => fault.Problem.DefaultSeverity == DiagnosticSeverity.Error);

    /// <summary>
    /// A fault in a member inherited from another project has no source here, so it points at the type.
    /// </summary>
    public void Report(Fault fault)
    {
        var isHere = fault.Location?.SourceTree is { } tree && Compilation.ContainsSyntaxTree(tree);
        Faults.Add(isHere ? fault : fault with { Location = Type.Locations.FirstOrDefault() });
    }

    public void Report(DiagnosticDescriptor problem, Location? location, string message) =>
        Report(new Fault(problem, location, message));

    public void Report(DiagnosticDescriptor problem, ISymbol symbol, string message) =>
        Report(problem, symbol.Locations.FirstOrDefault(), message);

    public bool CanReach(ISymbol? symbol) =>
        symbol is not null
        && Compilation.IsSymbolAccessibleWithin(symbol, IsOutside ? Compilation.Assembly : Type.OriginalDefinition);

    public bool Converts(ITypeSymbol from, ITypeSymbol to) => Compilation.ClassifyConversion(from, to).IsImplicit;

    /// <summary>
    /// The static members that a <c>nameof</c> in an attribute on a member of <paramref name="declaring"/> can mean.
    /// </summary>
    public IEnumerable<ISymbol> StaticMembers(INamedTypeSymbol declaring, string name) => declaring.AndContainers()
        .SelectMany(Symbols.AllMembers)
        .Where(member => member.Name == name && member.IsStatic && CanReach(member));

    /// <summary>
    /// The static members that a setting such as <c>nameof(Parsers.Email)</c> names, of which the attribute keeps only
    /// the last word.
    /// </summary>
    public IEnumerable<ISymbol> QualifiedMembers(AttributeData attribute, string setting)
    {
        var named =
            (attribute.Expression(setting) as InvocationExpressionSyntax)?.ArgumentList.Arguments.FirstOrDefault();
        if (named?.Expression is not MemberAccessExpressionSyntax access
            || !Compilation.ContainsSyntaxTree(access.SyntaxTree))
        {
            return [];
        }
        var owner = Compilation.GetSemanticModel(access.SyntaxTree).GetSymbolInfo(access.Expression).Symbol;
        return owner is INamedTypeSymbol declaring ? StaticMembers(declaring, access.Name.Identifier.ValueText) : [];
    }
}
