using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Finds the <c>Run</c> or <c>RunAsync</c> method of a command, and where its arguments come from.</summary>
internal static class RunReader
{
    public static RunMethod? Read(Scope scope)
    {
        var methods = Candidates(scope);
        if (methods is not [.., var method])
            return null;
        if (Unfit(method, methods.Count) is { } remedy)
        {
            var message = $"'{method.Name}' cannot be the handler of '{scope.Type.Name}'; {remedy}";
            scope.Report(Functions.OfferTask(new Fault(Problems.UnusableRun, method.Locations[0], message), method));
            return null;
        }
        return Functions.ModelOf(method, method.Parameters.Select(parameter => Argument(scope, parameter)));
    }

    /// <summary>The method that is the handler, if there is a fit one.</summary>
    public static IMethodSymbol? Find(Scope scope) =>
        Candidates(scope) is [var only] && Unfit(only, count: 1) is null ? only : null;

    /// <summary>Whether a method takes the words of the line, as the generated entry points do.</summary>
    public static bool TakesArgs(IMethodSymbol method) => FirstType(method) == Known.Words;

    private static string? FirstType(IMethodSymbol method) => method.Parameters.FirstOrDefault()?.Type.Code();

    private static List<IMethodSymbol>? Candidates(Scope scope) =>
        scope.Type.AndBases().Select(owner => HandlersIn(scope, owner)).FirstOrDefault(declared => declared.Count > 0);

    private static List<IMethodSymbol> HandlersIn(Scope scope, INamedTypeSymbol owner) =>
    [
        .. owner.GetMembers().OfType<IMethodSymbol>()
            .Where(method => method.Name is "Run" or "RunAsync" && scope.CanReach(method) && !IsEntryPoint(method))
            .Where(method => !MethodCommands.IsOne(method)),
    ];

    private static bool IsEntryPoint(IMethodSymbol method) =>
        TakesArgs(method) || (method.IsStatic && FirstType(method) == "string[]");

    private static string? Unfit(IMethodSymbol method, int count) => method switch
    {
        _ when count > 1 => "keep one method named Run or RunAsync, and rename the others",
        { IsGenericMethod: true } => "remove its type parameters",
        _ when Functions.Unfit(method) is { } remedy => remedy,
        _ when method.Parameters.Any(Candidate.IsMarked) => "move its options and operands to properties of the type",
        _ => Functions.HasUsableReturn(method) ? null : Functions.FormOfReturn,
    };

    private static RunArgument Argument(Scope scope, IParameterSymbol parameter)
    {
        var isParent = parameter.Type is INamedTypeSymbol parent
            && Family.IsAbove(parent, scope.Type)
            && Family.IsUsable(scope, parent);
        return isParent ? new ParentArgument(parameter.Type.Code()) : Functions.Supplied(parameter);
    }
}
