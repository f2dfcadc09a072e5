using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Diagnostics;
using Optline.Generator.Reading;

namespace Optline.Generator.Analysis;

/// <summary>Finds handlers that return a value in a project where nothing receives it.</summary>
internal static class UntakenValues
{
    private const string Remedy = "return void, int, Task or Task<int>, or take the value with UseReturnValue";

    public static IEnumerable<Fault> Check(INamedTypeSymbol type, ProjectFacts project)
    {
        if (type.Attribute(Known.Command) is null)
            yield break;
        if (RunReader.Find(new Scope(type, project.Compilation)) is { } run && IsUntaken(run.ReturnType, project))
        {
            var message =
                $"'{run.Name}' cannot be the handler of '{type.Name}', since nothing takes its value; {Remedy}";
            yield return new Fault(Problems.UnusableRun, PlaceOf(run, type), message);
        }
        foreach (var method in MethodCommands.In(type).Where(method => IsUntaken(method.ReturnType, project)))
            yield return Dropped(method.ReturnType, PlaceOf(method, type));
    }

    public static IEnumerable<Fault> Check(IInvocationOperation call, ProjectFacts project)
    {
        if (!call.Calls("Handle") || call.Arguments.Argument("handler").Function() is not { } function)
            return [];
        if (function.Method() is null || ReturnedValues.IsAssignment(function.Syntax))
            return [];
        // A lambda that is one call may be there for its side effect, but an unread async stream has none.
        var isStatement = ReturnedValues.IsStatement(function.Syntax);
        var types = ReturnedValues.TypesOf(function);
        // The generator refuses a mixture of exit codes and values.
        return (types.TrueForAll(ReturnedValues.IsValue) ? types : [])
            .Where(type => !isStatement || ReturnedValues.StreamItemOf(type.Outcome()) is not null)
            .Where(type => !WasAlwaysDropped(call, function, type) && IsUntaken(type, project))
            .Take(1)
            .Select(type => Dropped(type, function.Syntax.GetLocation()));
    }

    /// <summary>Whether it is a non-async handler whose <c>Task&lt;T&gt;</c> counts as a plain task.</summary>
    private static bool WasAlwaysDropped(IInvocationOperation call, IOperation function, ITypeSymbol returned) =>
        call.TargetMethod.IsGenericMethod
        && function is not IAnonymousFunctionOperation { Symbol.IsAsync: true }
        && ReturnedValues.StreamItemOf(returned.Outcome()) is null;

    private static bool IsUntaken(ITypeSymbol returned, ProjectFacts project) =>
        ReturnedValues.IsValue(returned) && !project.TakesReturnValues();

    private static Location PlaceOf(IMethodSymbol method, INamedTypeSymbol type) =>
        method.Locations[0].IsInSource ? method.Locations[0] : type.Locations[0];

    private static Fault Dropped(ITypeSymbol returned, Location place)
    {
        var outcome = returned.Outcome();
        var loss = ReturnedValues.StreamItemOf(outcome) is null
            ? $"Only an int is an exit code, so this '{outcome.Shown()}' is dropped and the program exits 0"
            : "Nothing reads this async stream, so its work is never done";
        return new Fault(Problems.DroppedValue, place, $"{loss}; {Remedy}");
    }
}
