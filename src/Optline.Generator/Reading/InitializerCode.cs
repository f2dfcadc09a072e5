using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>
/// Copies a member's initializer into generated code, which lacks its file's <c>using</c> directives and may be in a
/// derived type. It qualifies each name, and gives up on anything that may not be safe to move.
/// </summary>
internal sealed class InitializerCode(Scope scope, SemanticModel model) : CSharpSyntaxRewriter
{
    private bool canBeMoved = true;

    /// <summary>Null unless the member has a computed initializer that can be copied.</summary>
    public static string? Of(Scope scope, Candidate candidate, Access access)
    {
        if (candidate.Initializer(scope.Compilation).Kind != InitializerKind.Computed || access.IsArgument)
            return null;
        if (!access.IsInstance)
            return access.IsReadable ? access.StaticOwner + "." + access.Name : null;
        var member = candidate.Member!;
        // The names of a generic base's type parameters mean nothing in a derived type.
        var isPortable = member.ContainingType.Is(scope.Type) || !member.ContainingType.IsGenericType;
        if (!isPortable || !member.IsInSource(scope.Compilation) || Initializers.Expression(member) is not { } value)
            return null;
        var model = scope.Compilation.GetSemanticModel(value.SyntaxTree);
        var copier = new InitializerCode(scope, model);
        var code = copier.Visit(value).ToString();
        var steps = model.GetOperation(value.Parent!)?.Descendants();
        return copier.canBeMoved && steps?.All(copier.CanMove) == true ? code : null;
    }

    public override SyntaxTrivia VisitTrivia(SyntaxTrivia trivia) => SyntaxFactory.Space;

    public override SyntaxNode? VisitIdentifierName(IdentifierNameSyntax node) => Qualified(node, node);

    public override SyntaxNode? VisitGenericName(GenericNameSyntax node) =>
        Qualified(node, (SimpleNameSyntax)base.VisitGenericName(node)!);

    public override SyntaxNode? VisitAliasQualifiedName(AliasQualifiedNameSyntax node) =>
        Unless(node.Alias.Identifier.Text != "global", node);

    // Parenthesized, since the colon of "global::" would start a format string.
    public override SyntaxNode? VisitInterpolation(InterpolationSyntax node) =>
        node.WithExpression(SyntaxFactory.ParenthesizedExpression((ExpressionSyntax)Visit(node.Expression)));

    public override SyntaxNode? VisitInvocationExpression(InvocationExpressionSyntax node)
    {
        if (model.GetConstantValue(node).Value is string name)
            return SyntaxFactory.LiteralExpression(SyntaxKind.StringLiteralExpression, SyntaxFactory.Literal(name));
        if (model.GetSymbolInfo(node).Symbol is not IMethodSymbol { ReducedFrom: not null } extension)
            return base.VisitInvocationExpression(node);
        // In "a?.B.C()", the receiver of C cannot stand alone.
        var isConditional = node.Ancestors().OfType<ConditionalAccessExpressionSyntax>().Any();
        if (isConditional || node.Expression is not MemberAccessExpressionSyntax access)
            return Unless(true, node);
        var method = access.Name is GenericNameSyntax generic ? base.VisitGenericName(generic) : access.Name;
        var arguments = node.ArgumentList.Arguments.Select(Visit).Prepend(Visit(access.Expression));
        return SyntaxFactory.ParseExpression(
            $"{extension.ContainingType.Code()}.{method}({string.Join(", ", arguments)})");
    }

    private static bool IsQualified(SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name == name,
        QualifiedNameSyntax qualified => qualified.Right == name,
        var parent => parent is MemberBindingExpressionSyntax or NameColonSyntax or NameEqualsSyntax,
    };

    private static bool NamesItsCaller(IParameterSymbol? parameter) => parameter?.GetAttributes()
        .Any(attribute =>
            attribute.AttributeClass?.Name.StartsWith("Caller", StringComparison.Ordinal) == true) == true;

    private SyntaxNode Unless(bool isObstacle, SyntaxNode node)
    {
        canBeMoved &= !isObstacle;
        return node;
    }

    private SyntaxNode Qualified(SimpleNameSyntax name, SimpleNameSyntax visited)
    {
        var symbol = model.GetSymbolInfo(name).Symbol;
        if (name.Parent is NameColonSyntax or NameEqualsSyntax || symbol is ILocalSymbol or IDiscardSymbol)
            return visited;
        Unless(symbol is null || !CanName(symbol, name), name);
        var qualified = symbol switch
        {
            _ when IsQualified(name) => null,
            INamespaceOrTypeSymbol and not (ITypeParameterSymbol or IDynamicTypeSymbol) =>
                symbol.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            { IsStatic: true, ContainingType: { } owner } => owner.Code() + "." + visited.WithoutTrivia(),
            _ => null,
        };
        return qualified is null ? visited : SyntaxFactory.IdentifierName(qualified).WithTriviaFrom(visited);
    }

    private bool CanName(ISymbol symbol, SimpleNameSyntax name) => symbol switch
    {
        IParameterSymbol parameter =>
            parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.LambdaMethod },
        IMethodSymbol { ReducedFrom: not null } when name.Parent?.Parent is not InvocationExpressionSyntax => false,
        // A member of an extension block is in a type without a name.
        { ContainingType: { CanBeReferencedByName: false, IsAnonymousType: false, IsTupleType: false } } => false,
        INamedTypeSymbol { IsFileLocal: true } or { ContainingType.IsFileLocal: true } => false,
        _ => symbol is INamespaceSymbol or ITypeParameterSymbol or IDynamicTypeSymbol || CanUse(symbol),
    };

    private bool CanUse(ISymbol? symbol) =>
        symbol is null || (scope.CanReach(symbol) && symbol.Attribute(Known.Obsolete)?.Scalar("error") is not true);

    private bool CanMove(IOperation step) => step switch
    {
        IConversionOperation { IsImplicit: true, Conversion.IsImplicit: false } => false,
        IInvalidOperation or ITranslatedQueryOperation or IDeconstructionAssignmentOperation => false,
        IAnonymousFunctionOperation
        {
            Syntax: LambdaExpressionSyntax { Block: not null }
            or AnonymousMethodExpressionSyntax
        } => false,
        IInvocationOperation { IsImplicit: true, TargetMethod.IsExtensionMethod: true } => false,
        IArgumentOperation { ArgumentKind: ArgumentKind.DefaultValue } argument => !NamesItsCaller(argument.Parameter),
        IObjectCreationOperation creation => CanUse(creation.Constructor),
        IBinaryOperation { OperatorMethod.ContainingType.CanBeReferencedByName: false } => false,
        _ => step.Type is not (IPointerTypeSymbol or IErrorTypeSymbol),
    };
}
