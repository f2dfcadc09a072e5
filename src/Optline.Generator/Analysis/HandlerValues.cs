using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Diagnostics;
using Optline.Generator.Reading;

namespace Optline.Generator.Analysis;

/// <summary>
/// Checks what happens to the value of an expression lambda. Users silence it with braces if the value does not matter,
/// or with <c>return</c> if it is the exit code.
/// </summary>
internal static class HandlerValues
{
    private const string NobodyWaits =
        "Nothing would wait for this async handler; " +
        "store the value here, and do the async work in Handle or after parsing";

    /// <summary>The methods of .NET whose <c>int</c> is a count.</summary>
    private static readonly Regex Counting = new(
        "^(Increment|Decrement|Add|Exchange|Remove|SaveChanges|Execute(NonQuery|Delete|Update|Sql)|Read|Send|Write)");

    /// <summary>The methods whose <c>bool</c> says only whether something was new.</summary>
    private static readonly Regex Collecting =
        new(@"^(Try)?(Add|Remove|Set|Push|Pop|Enqueue|Register|Insert)(?!\p{Ll})");

    public static IEnumerable<Fault> Check(IInvocationOperation call, ProjectFacts project) =>
        call.Arguments.Select(argument => Check(call, argument, project)).OfType<Fault>();

    private static Fault? Check(IInvocationOperation call, IArgumentOperation argument, ProjectFacts project)
    {
        var function = argument.Value.Function();
        var expression = (function as IAnonymousFunctionOperation)?.Expression();
        if (call.Calls("Handle"))
        {
            var lambda = function as IAnonymousFunctionOperation;
            return expression?.Type is null ? null : CheckHandler(lambda!, expression, project);
        }
        if (function.Method() is not { ReturnsVoid: true } method || !(method.IsAsync || IsAwaitable(expression)))
            return null;
        var problem = method.IsAsync && call.Calls("On") ? Problems.AsyncHandler : Problems.DroppedValue;
        var message = call.Calls("On")
            ? NobodyWaits
            : $"{call.TargetMethod.Name} would not wait for this; do async work in Handle";
        return new Fault(problem, argument.Value.Syntax.GetLocation(), message);
    }

    private static Fault? CheckHandler(IAnonymousFunctionOperation lambda, IOperation expression, ProjectFacts project)
    {
        if (expression is IAssignmentOperation or IIncrementOrDecrementOperation)
            return IsCode(expression.Type!.Outcome()) && !SetsExitCode(expression) ? Stray(lambda, expression) : null;
        if (Called(expression) is not { } method)
            return null;
        if (IsAwaitable(expression) && !CanBeAwaitedHere(expression))
            return Unawaited(lambda, expression);
        var outcome = expression.Type!.Outcome();
        if (IsCode(outcome))
            return IsOfFramework(method) && Counting.IsMatch(method.Name) ? Stray(lambda, expression) : null;
        var isDropped = LooksLikeCode(outcome, method) && !IsCode(lambda.Symbol.ReturnType.Outcome());
        return isDropped && !project.TakesReturnValues() ? Dropped(lambda, expression) : null;
    }

    private static IMethodSymbol? Called(IOperation? expression) => expression switch
    {
        IAwaitOperation awaited => Called(awaited.Operation),
        IInvocationOperation { TargetMethod.Name: "ConfigureAwait" } configured => Called(configured.Instance),
        _ => (expression as IInvocationOperation)?.TargetMethod,
    };

    private static bool IsCode(ITypeSymbol type) => type.SpecialType == SpecialType.System_Int32;

    private static bool IsOfFramework(ISymbol symbol) =>
        symbol.ContainingNamespace?.ToDisplayString().Split('.')[0] is "System" or "Microsoft";

    private static bool SetsExitCode(IOperation expression) =>
        expression is IAssignmentOperation { Target: IPropertyReferenceOperation { Property.Name: "ExitCode" } };

    private static bool LooksLikeCode(ITypeSymbol type, IMethodSymbol method) =>
        !IsOfFramework(type.IsEnum() ? type : method)
        && type.WithoutNullable() switch
        {
            { SpecialType: SpecialType.System_Boolean } => !Collecting.IsMatch(method.Name),
            { SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_UInt32 } => true,
            var other => other.IsEnum(),
        };

    private static bool IsEnum(this ITypeSymbol type) => type.TypeKind == TypeKind.Enum;

    private static bool IsAwaitable(IOperation? expression) =>
        expression is { Type: { } type and not IErrorTypeSymbol } and not IAssignmentOperation
        && (type.Awaited() is not null || HasAwaiterAsExtension(expression));

    private static bool HasAwaiterAsExtension(IOperation expression) =>
        expression.Type!.SpecialType == SpecialType.None
        && expression.SemanticModel!
            .LookupSymbols(expression.Syntax.SpanStart, expression.Type, Awaitables.GetAwaiter,
                includeReducedExtensionMethods: true)
            .Any();

    private static bool CanBeAwaitedHere(IOperation expression) =>
        expression.Type.Awaited() is not null
        && (expression.Type!.Name is "Task" or "ValueTask"
            || expression.Type.CanBeNamedIn(expression.SemanticModel!.Compilation));

    private static Fault Unawaited(IAnonymousFunctionOperation lambda, IOperation expression)
    {
        var message = $"Generated code cannot await a '{expression.Type!.Shown()}'; " +
            "make this lambda async, and await it here";
        return new Fault(Problems.DroppedValue, expression.Syntax.GetLocation(), message)
            .Offering("Await it", Rewritten(lambda, expression, "", "", mustAwait: true));
    }

    private static Fault Stray(IAnonymousFunctionOperation lambda, IOperation expression)
    {
        const string Message = "The value of this expression becomes the exit code; " +
            "put it in braces, or write '{ return ...; }' if that is meant";
        return OfferBraces(
            new Fault(Problems.StrayExitCode, expression.Syntax.GetLocation(), Message), lambda, expression);
    }

    private static Fault Dropped(IAnonymousFunctionOperation lambda, IOperation expression)
    {
        var outcome = expression.Type!.Outcome();
        var isTruth = outcome.WithoutNullable().SpecialType == SpecialType.System_Boolean;
        var remedy = isTruth ? "add '? 0 : 1'" : "cast it to int";
        var message = $"Only an int is an exit code, so this '{outcome.Shown()}' is dropped and the program exits 0; " +
            $"{remedy}, or put the call in braces if it does not matter";
        var fault = new Fault(Problems.DroppedValue, expression.Syntax.GetLocation(), message);
        var (before, after) = isTruth ? ("", " ? 0 : 1") : ("(int)", "");
        if (!outcome.CanBeNull())
            fault = fault.Offering("Make it the exit code", Rewritten(lambda, expression, before, after));
        return OfferBraces(fault, lambda, expression);
    }

    private static Fault OfferBraces(Fault fault, IAnonymousFunctionOperation lambda, IOperation expression) =>
        fault.Offering("Put it in braces", Rewritten(lambda, expression, "{ ", "; }"));

    /// <summary>
    /// The edits that put text around a lambda's expression, which is awaited if it is a call that can be.
    /// </summary>
    private static Edit?[] Rewritten(
        IAnonymousFunctionOperation lambda, IOperation expression, string before, string after, bool mustAwait = false)
    {
        var syntax = (LambdaExpressionSyntax)lambda.Syntax;
        var awaits = mustAwait || (expression is IInvocationOperation && expression.Type.Awaited() is not null);
        var start = syntax is SimpleLambdaExpressionSyntax simple
            ? simple.Parameter
            : syntax.ChildNodes().First(IsSignature);
        Edit?[] makeAsync = awaits && !lambda.Symbol.IsAsync ? [Edit.Before(start, "async ")] : [];
        return [.. makeAsync, Edit.Before(syntax.Body, before + (awaits ? "await " : "")),
            Edit.After(syntax.Body, after)];
    }

    private static bool IsSignature(SyntaxNode part) => part is not AttributeListSyntax;
}
