using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Finds out what a handler returns in place of an exit code.</summary>
internal static class ReturnedValues
{
    private static readonly ReturnedValue AnyObject = new("object", null);

    /// <summary>Whether a function with this return type gives something that can be kept as an object.</summary>
    public static bool IsValue(ITypeSymbol returned) =>
        !IsNothingOrCode(returned)
        && returned.IsKnown()
        && returned.Outcome() is { IsRefLikeType: false } and not (IPointerTypeSymbol or IFunctionPointerTypeSymbol)
            and not ITypeParameterSymbol { AllowsRefLikeType: true };

    public static bool IsNothingOrCode(ITypeSymbol returned) =>
        returned.Outcome().SpecialType is SpecialType.System_Void or SpecialType.System_Int32;

    public static ReturnedValue? Of(ITypeSymbol returned) => returned.Outcome() switch
    {
        _ when !IsValue(returned) => null,
        IDynamicTypeSymbol => AnyObject,
        var type => new ReturnedValue(type.Code(), StreamItemOf(type)?.Code()),
    };

    /// <summary>The value of a function with these return types, as code in a separate file can name it.</summary>
    public static ReturnedValue Of(List<ITypeSymbol> returned, Compilation compilation) =>
        returned is [var only] && only.CanBeNamedIn(compilation) ? Of(only) ?? AnyObject : AnyObject;

    public static ITypeSymbol? StreamItemOf(ITypeSymbol type) => type.AllInterfaces.Prepend(type)
        .OfType<INamedTypeSymbol>()
        .FirstOrDefault(face => face.FullName() == "System.Collections.Generic.IAsyncEnumerable`1")
        ?.TypeArguments[0];

    /// <summary>The types of a function's own <c>return</c> expressions, except those that have no type.</summary>
    public static List<ITypeSymbol> TypesOf(IOperation function)
    {
        if (function is not IAnonymousFunctionOperation { Symbol.IsAsync: false } lambda)
            return [function.Method()!.ReturnType];
        var types = Returns(lambda.Body).Select(statement => statement.ReturnedValue?.WithoutImplicitConversion().Type);
        return [.. types.OfType<ITypeSymbol>().Distinct<ITypeSymbol>(SymbolEqualityComparer.Default)];
    }

    /// <summary>Whether a lambda's expression is also a valid statement, so that its value may be unintended.</summary>
    public static bool IsStatement(SyntaxNode function) => IsAssignment(function) || function is LambdaExpressionSyntax
    {
        ExpressionBody: InvocationExpressionSyntax or AwaitExpressionSyntax or BaseObjectCreationExpressionSyntax
            or ConditionalAccessExpressionSyntax,
    };

    /// <summary>The value of <c>name => seen = name</c> is dropped, as it would be by an <c>Action</c>.</summary>
    public static bool IsAssignment(SyntaxNode function) => function is LambdaExpressionSyntax
    {
        ExpressionBody: AssignmentExpressionSyntax
            or PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" }
            or PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" },
    };

    private static IEnumerable<IReturnOperation> Returns(IOperation body) => body switch
    {
        IReturnOperation statement => [statement],
        IAnonymousFunctionOperation or ILocalFunctionOperation => [],
        _ => body.ChildOperations.SelectMany(Returns),
    };
}
