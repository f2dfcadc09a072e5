using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Finds what a member starts as.</summary>
internal static class Initializers
{
    private static readonly Initializer Empty = new(InitializerKind.Empty);
    private static readonly Initializer Computed = new(InitializerKind.Computed);

    public static Initializer Of(IParameterSymbol parameter) =>
        !parameter.HasExplicitDefaultValue ? parameter.IsParams || parameter.IsOptional ? Empty : Initializer.None : Constant(parameter.ExplicitDefaultValue, parameter.Type);

    /// <summary>The initializer of a property or field that is declared in this compilation.</summary>
    public static Initializer Of(ISymbol member, Compilation compilation)
    {
        foreach (var declaration in member.Declarations())
        {
            if (((declaration as PropertyDeclarationSyntax)?.Initializer ?? (declaration as VariableDeclaratorSyntax)?.Initializer) is { Value: var value })
                return Of(value, member.ValueType()!, compilation.GetSemanticModel(value.SyntaxTree));
        }
        return Initializer.None;
    }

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
    private static bool Fits(ExpressionSyntax value, ITypeSymbol type, SemanticModel model) => model.ClassifyConversion(value, type).IsImplicit;

    private static Initializer Constant(object? value, ITypeSymbol? type) =>
        value is null ? Initializer.None : value is "" ? Empty : new Initializer(InitializerKind.Constant, Literals.Of(value, type));

    private static IEnumerable<SyntaxNode>? Items(ExpressionSyntax value) => value switch
    {
        CollectionExpressionSyntax list => list.Elements.Select(element => (SyntaxNode?)(element as ExpressionElementSyntax)?.Expression ?? element),
        InitializerExpressionSyntax list => list.Expressions,
        ArrayCreationExpressionSyntax { Initializer: { } list } => list.Expressions,
        ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions,
        _ => null,
    };

    private static Initializer List(IEnumerable<SyntaxNode> items, ITypeSymbol type, SemanticModel model)
    {
        var shape = ValueShape.Of(type);
        var constants = items.Select(item => item is ExpressionSyntax value && model.GetConstantValue(value) is { Value: { } constant } && Fits(value, shape.Element, model)
            ? Literals.Of(constant, model.GetTypeInfo(value).Type)
            : null).ToList();
        return constants.Count == 0 ? Empty
            : constants.Contains(null) || !shape.IsMany ? Computed
            : new Initializer(InitializerKind.Constant, Literals.List(constants!));
    }

    private static bool IsEmpty(ExpressionSyntax value, ITypeSymbol type, SemanticModel model) => value is BaseObjectCreationExpressionSyntax creation
        ? creation is { ArgumentList: null or { Arguments.Count: 0 }, Initializer: null } && (ValueShape.Of(type).IsMany || type.WithoutNullable().Attribute(Known.OptionSet) is not null)
        : model.GetSymbolInfo(value).Symbol is { Name: "Empty", ContainingType: var owner } && (owner?.SpecialType is SpecialType.System_String or SpecialType.System_Array || ValueShape.Of(type).IsMany);
}
