using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Finds a member's initial value.</summary>
internal static class Initializers
{
    private static readonly Initializer Empty = new(InitializerKind.Empty);
    private static readonly Initializer Computed = new(InitializerKind.Computed);

    public static Initializer Of(IParameterSymbol parameter)
    {
        if (parameter.HasExplicitDefaultValue)
            return Constant(parameter.ExplicitDefaultValue, parameter.Type);
        return parameter.IsParams || parameter.IsOptional ? Empty : Initializer.None;
    }

    /// <summary>The initializer of a property or field that is declared in this compilation.</summary>
    public static Initializer Of(ISymbol member, Compilation compilation) => Expression(member) is { } value
        ? Of(value, member.ValueType()!, compilation.GetSemanticModel(value.SyntaxTree))
        : Initializer.None;

    /// <summary>The path in an initializer such as <c>new("-")</c> of an input or an output; otherwise null.</summary>
    public static string? PathOf(ISymbol? member, Compilation compilation) =>
        member is { IsStatic: false }
            && member.IsInSource(compilation)
            && Expression(member) is BaseObjectCreationExpressionSyntax { ArgumentList.Arguments: [var only] } creation
            && compilation.GetSemanticModel(creation.SyntaxTree).GetTypeInfo(creation).Type?.Code()
                is Known.InputFile or Known.OutputFile
            ? (only.Expression as LiteralExpressionSyntax)?.Token.Value as string
            : null;

    public static ExpressionSyntax? Expression(ISymbol member) => member.Declarations()
        .Select(declaration => (declaration as PropertyDeclarationSyntax)?.Initializer
            ?? (declaration as VariableDeclaratorSyntax)?.Initializer)
        .FirstFound()?.Value;

    private static Initializer Of(ExpressionSyntax value, ITypeSymbol type, SemanticModel model)
    {
        if (value is PostfixUnaryExpressionSyntax { OperatorToken.Text: "!" } forgiven)
            return Of(forgiven.Operand, type, model);
        if (value is DefaultExpressionSyntax or LiteralExpressionSyntax { Token.Text: "default" })
            return Initializer.None;
        if (model.GetConstantValue(value) is { HasValue: true } constant)
            return Fits(value, type, model) ? Constant(constant.Value, model.GetTypeInfo(value).Type) : Computed;
        if (Items(value) is { } items)
            return List(items, type, model);
        return IsEmpty(value, type, model) ? Empty : Computed;
    }

    // An initializer that the compiler refuses must not be refused a second time inside generated code.
    private static bool Fits(ExpressionSyntax value, ITypeSymbol type, SemanticModel model) =>
        model.ClassifyConversion(value, type).IsImplicit;

    private static Initializer Constant(object? value, ITypeSymbol? type) => value switch
    {
        null => Initializer.None,
        "" => Empty,
        _ => new Initializer(InitializerKind.Constant, Constants.Of(value, type)),
    };

    private static IEnumerable<SyntaxNode>? Items(ExpressionSyntax value) => value switch
    {
        CollectionExpressionSyntax list => list.Elements.Select(Unwrapped),
        InitializerExpressionSyntax list => list.Expressions,
        ArrayCreationExpressionSyntax { Initializer: { } list } => list.Expressions,
        ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions,
        _ => null,
    };

    private static SyntaxNode Unwrapped(CollectionElementSyntax element) =>
        element is ExpressionElementSyntax plain ? plain.Expression : element;

    private static Initializer List(IEnumerable<SyntaxNode> items, ITypeSymbol type, SemanticModel model)
    {
        var shape = ValueShape.Of(type);
        var constants = items.Select(item => Item(item, shape.Element, model)).ToList();
        if (constants.Count == 0)
            return Empty;
        if (constants.Contains(null) || !shape.IsMany)
            return Computed;
        return new Initializer(InitializerKind.Constant, new ListOf(constants.OfType<Value>().ToEquatable()));
    }

    private static Value? Item(SyntaxNode item, ITypeSymbol type, SemanticModel model)
    {
        if (item is not ExpressionSyntax value || model.GetConstantValue(value).Value is not { } constant)
            return null;
        return Fits(value, type, model) ? Constants.Of(constant, model.GetTypeInfo(value).Type) : null;
    }

    private static bool IsEmpty(ExpressionSyntax value, ITypeSymbol type, SemanticModel model)
    {
        var isMany = ValueShape.Of(type).IsMany;
        if (value is BaseObjectCreationExpressionSyntax creation)
        {
            var isBare = creation is { ArgumentList: null or { Arguments.Count: 0 }, Initializer: null };
            return isBare && (isMany || type.IsOptionSet());
        }
        return model.GetSymbolInfo(value).Symbol is { Name: "Empty", ContainingType: var owner }
            && (isMany || owner?.SpecialType is SpecialType.System_String or SpecialType.System_Array);
    }
}
