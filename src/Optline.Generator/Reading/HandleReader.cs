using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Reads a call of the <c>Handle</c> that takes any delegate, or a handler that returns any object.</summary>
internal static class HandleReader
{
    private const string Unseen =
        "The generator cannot see this handler's parameters; write the lambda, or the name of the method, in the call";

    public static bool MayBeCall(SyntaxNode node) => node is InvocationExpressionSyntax
    {
        Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Handle" }
            or MemberBindingExpressionSyntax { Name.Identifier.ValueText: "Handle" },
    };

    /// <summary>Null for a call of any other method.</summary>
    public static CallReading? Read(InvocationExpressionSyntax syntax, SemanticModel model)
    {
        if (model.GetOperation(syntax) is not IInvocationOperation call || !IsOurs(call.TargetMethod))
            return null;
        if (model.GetEnclosingSymbol(syntax.SpanStart)?.ContainingType is not { } owner)
            return null;
        var scope = new Scope(owner, model.Compilation) { IsOutside = true };
        if (call.Arguments.Argument("handler") is not { } handler
            || model.GetInterceptableLocation(syntax) is not { } location)
        {
            return null;
        }
        var site = new CallSite(location.Version, location.Data);
        InterceptedCall? read = null;
        if (handler.Function().Method() is not { } function)
        {
            scope.Report(Problems.UnseenHandler, handler.Syntax.GetLocation(), Unseen);
        }
        else
        {
            read = call.TargetMethod.IsExtensionMethod
                ? Read(scope, handler, function, site, ChainReader.Read(call))
                : ReadPlain(scope, handler, function, site);
        }
        return new CallReading(read, scope.Faults.Distinct().ToEquatable(), call.NameLocation());
    }

    private static bool IsOurs(IMethodSymbol method) =>
        method.IsOfLibrary() && (method.IsExtensionMethod || TakesFunctionOfObject(method));

    private static bool TakesFunctionOfObject(IMethodSymbol method) =>
        method.Parameters is [{ Type: INamedTypeSymbol function }]
        && function.TypeArguments is [.., { SpecialType: SpecialType.System_Object }];

    private static AwaitingCall? ReadPlain(Scope scope, IOperation handler, IMethodSymbol function, CallSite site)
    {
        var returned = ReturnedBy(handler.Function()!, function);
        var awaited = returned is [var only] && only.CanBeNamedIn(scope.Compilation) ? only.Awaited() : null;
        var isCode = awaited?.SpecialType == SpecialType.System_Int32;
        if (!isCode && awaited?.SpecialType != SpecialType.System_Void && !IsStatement(handler.Function()!.Syntax))
        {
            if (returned.TrueForAll(type => type.IsKnown()))
                ReportUnfit(scope, handler, Functions.FormOfReturn);
            return null;
        }
        return awaited is null
            ? null
            : new AwaitingCall(site, returned[0].Code(), function.Parameters.Length > 1, isCode);
    }

    /// <summary>The types that a function's own <c>return</c> statements give, less those that say none.</summary>
    private static List<ITypeSymbol> ReturnedBy(IOperation function, IMethodSymbol method) =>
        function is not IAnonymousFunctionOperation lambda
            ? [method.ReturnType]
            :
            [
                .. Returns(lambda.Body).Select(statement => statement.ReturnedValue?.WithoutImplicitConversion().Type)
                    .Where(type => type is { SpecialType: not SpecialType.System_Object })
                    .Distinct<ITypeSymbol?>(SymbolEqualityComparer.Default)
                    .OfType<ITypeSymbol>(),
            ];

    private static IEnumerable<IReturnOperation> Returns(IOperation body) => body switch
    {
        IReturnOperation statement => [statement],
        IAnonymousFunctionOperation or ILocalFunctionOperation => [],
        _ => body.ChildOperations.SelectMany(Returns),
    };

    private static void ReportUnfit(Scope scope, IOperation handler, string remedy) =>
        scope.Report(
            Problems.UnusableFunction, handler.Syntax.GetLocation(), $"This function cannot be a handler; {remedy}");

    private static HandleCall? Read(Scope scope, IOperation handler, IMethodSymbol function, CallSite site, Chain chain)
    {
        var type = (INamedTypeSymbol)handler.Unconverted().Type!;
        var invoke = type.DelegateInvokeMethod!;
        var parameters = function.Parameters.Skip(function.Parameters.Length - invoke.Parameters.Length).ToList();
        if (Unfit(scope, function, type, parameters, handler.Function()!.Syntax) is { } remedy)
        {
            ReportUnfit(scope, handler, remedy);
            return null;
        }
        if (new FunctionReader(scope).Read(function, parameters) is not { } run)
            return null;
        var description = MethodCommands.DescriptionOf(scope, function);
        return new HandleCall(site, description, TypeOf(type), run, scope.HasErrors ? new(Chain.HasErrors) : chain);
    }

    private static string? Unfit(
        Scope scope, IMethodSymbol function, INamedTypeSymbol type, List<IParameterSymbol> parameters, SyntaxNode syntax)
    {
        var invoke = type.DelegateInvokeMethod!;
        var ownTypes = parameters.Select(parameter => parameter.Type).Append(function.ReturnType).ToList();
        var calledTypes = invoke.Parameters.Select(parameter => parameter.Type).Append(invoke.ReturnType);
        if (Functions.Unfit(function) is { } remedy)
            return remedy;
        if (!Functions.ReturnsNothingOrCode(function) && !IsStatement(syntax))
            return Functions.FormOfReturn;
        if (!ownTypes.SequenceEqual<ITypeSymbol>(calledTypes, SymbolEqualityComparer.Default))
            return "remove the conversion to another delegate type";
        if (parameters.Exists(parameter => parameter.Name.Trim('_').Length == 0 && Functions.HasParser(parameter)))
            return "give each option a name";
        var hidden = ownTypes.Concat(type.IsAnonymousType ? [] : [type])
            .FirstOrDefault(each => !each.CanBeNamedIn(scope.Compilation));
        return hidden is null ? null : $"generated code cannot name '{hidden.Shown()}', so use an internal or public type";
    }

    // The value of "name => seen = name" is dropped, as it would be by an Action.
    private static bool IsStatement(SyntaxNode function) => function is LambdaExpressionSyntax
    {
        ExpressionBody: InvocationExpressionSyntax or AssignmentExpressionSyntax or AwaitExpressionSyntax
            or ObjectCreationExpressionSyntax or ConditionalAccessExpressionSyntax
            or PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" }
            or PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" },
    };

    private static DelegateType TypeOf(INamedTypeSymbol type)
    {
        if (!type.IsAnonymousType)
            return new NamedDelegate(type.Code());
        var invoke = type.DelegateInvokeMethod!;
        return new UnnamedDelegate(invoke.ReturnType.Code(), invoke.Parameters.Select(ParameterOf).ToEquatable());
    }

    private static DelegateParameter ParameterOf(IParameterSymbol parameter)
    {
        var fallback = parameter.HasExplicitDefaultValue ? Constants.Of(parameter.ExplicitDefaultValue, parameter.Type) : null;
        return new DelegateParameter(parameter.Type.Code(), fallback, parameter.IsParams);
    }
}
