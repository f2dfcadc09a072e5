using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Reads a call of the <c>Handle</c> that takes any delegate, or a handler that returns a value.</summary>
internal static class HandleReader
{
    private const string Unseen =
        "The generator cannot see this handler's parameters; write the lambda, or the name of the method, in the call";

    public static bool MayBeCall(SyntaxNode node) => node is InvocationExpressionSyntax
    {
        Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Handle" }
            or MemberBindingExpressionSyntax { Name.Identifier.ValueText: "Handle" },
    };

    /// <summary>Reads a call; null if it is a call of any other method.</summary>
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
        if (call.TargetMethod.TypeArguments is [var given])
        {
            read = ReadTaskOfStream(call.TargetMethod, given, site, model.Compilation);
        }
        else if (handler.Function().Method() is not { } function)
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
        method.IsOfLibrary() && (method.IsExtensionMethod || method.IsGenericMethod || TakesFunctionOfObject(method));

    private static bool TakesFunctionOfObject(IMethodSymbol method) =>
        method.Parameters is [{ Type: INamedTypeSymbol function }]
        && function.TypeArguments is [.., { SpecialType: SpecialType.System_Object }];

    /// <summary>
    /// Reads a handler that returns a task of an async stream, whose items the library cannot box by itself.
    /// </summary>
    private static PlainCall? ReadTaskOfStream(
        IMethodSymbol handle, ITypeSymbol given, CallSite site, Compilation compilation)
    {
        var types = ((INamedTypeSymbol)handle.Parameters[0].Type).TypeArguments;
        return ReturnedValues.Of([given], compilation) is { StreamItem: not null } value
            ? new PlainCall(site, TakesToken: types.Length > 2) { Task = types[^1].Code(), Value = value }
            : null;
    }

    private static PlainCall? ReadPlain(Scope scope, IOperation handler, IMethodSymbol method, CallSite site)
    {
        var function = handler.Function()!;
        var all = ReturnedValues.TypesOf(function);
        var returned = all.FindAll(type => type.SpecialType != SpecialType.System_Object);
        var call = new PlainCall(site, TakesToken: method.Parameters.Length > 1);
        var hasValue = !ReturnedValues.IsAssignment(function.Syntax);
        if (returned is [var only] && only.CanBeNamedIn(scope.Compilation) && only.Awaited() is { } awaited)
        {
            var (isCode, value) = (awaited.SpecialType == SpecialType.System_Int32, ReturnedValues.Of(only));
            return call with { Awaitable = only.Code(), ReturnsCode = isCode, Value = hasValue ? value : null };
        }
        // An int among other types is neither surely an exit code nor surely a value.
        if (returned.TrueForAll(type => type.Awaited() is null && ReturnedValues.IsValue(type)))
            return hasValue ? call with { Value = ReturnedValues.Of(all, scope.Compilation) } : null;
        if (returned.TrueForAll(type => type.IsKnown()) && !ReturnedValues.IsStatement(function.Syntax))
            ReportUnfit(scope, handler, "return one type from all its branches");
        return null;
    }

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
        if (ReturnedValues.IsAssignment(handler.Function()!.Syntax))
            run = run with { Value = null };
        var description = MethodCommands.DescriptionOf(scope, function);
        return new HandleCall(site, description, TypeOf(type), run, scope.HasErrors ? new(Chain.HasErrors) : chain);
    }

    private static string? Unfit(
        Scope scope,
        IMethodSymbol function,
        INamedTypeSymbol type,
        List<IParameterSymbol> parameters,
        SyntaxNode syntax)
    {
        var invoke = type.DelegateInvokeMethod!;
        var ownTypes = parameters.Select(parameter => parameter.Type).Append(function.ReturnType).ToList();
        var calledTypes = invoke.Parameters.Select(parameter => parameter.Type).Append(invoke.ReturnType);
        if (Functions.Unfit(function) is { } remedy)
            return remedy;
        if (!Functions.HasUsableReturn(function) && !ReturnedValues.IsStatement(syntax))
            return Functions.FormOfReturn;
        if (!ownTypes.SequenceEqual<ITypeSymbol>(calledTypes, SymbolEqualityComparer.Default))
            return "remove the conversion to another delegate type";
        if (parameters.Exists(parameter => parameter.Name.Trim('_').Length == 0 && Functions.HasParser(parameter)))
            return "give each option a name";
        var hidden = ownTypes.Concat(type.IsAnonymousType ? [] : [type])
            .FirstOrDefault(each => !each.CanBeNamedIn(scope.Compilation));
        return hidden is null
            ? null
            : $"generated code cannot name '{hidden.Shown()}', so use an internal or public type";
    }

    private static DelegateType TypeOf(INamedTypeSymbol type)
    {
        if (!type.IsAnonymousType)
            return new NamedDelegate(type.Code());
        var invoke = type.DelegateInvokeMethod!;
        return new UnnamedDelegate(invoke.ReturnType.Code(), invoke.Parameters.Select(ParameterOf).ToEquatable());
    }

    private static DelegateParameter ParameterOf(IParameterSymbol parameter)
    {
        var fallback = parameter.HasExplicitDefaultValue
            ? Constants.Of(parameter.ExplicitDefaultValue, parameter.Type)
            : null;
        return new DelegateParameter(parameter.Type.Code(), fallback, parameter.IsParams);
    }
}
