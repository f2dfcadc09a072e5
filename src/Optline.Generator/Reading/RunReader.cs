using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Finds the <c>Run</c> or <c>RunAsync</c> method of a command, and where each of its arguments comes from.</summary>
internal static class RunReader
{
    private const string Keyed = "Microsoft.Extensions.DependencyInjection.";

    public static RunMethod? Read(Scope scope)
    {
        var methods = scope.Type.AndBases()
            .Select(owner => owner.GetMembers().OfType<IMethodSymbol>().Where(method => method.Name is "Run" or "RunAsync" && scope.CanReach(method) && !IsEntryPoint(method)).ToList())
            .FirstOrDefault(declared => declared.Count > 0);
        if (methods is null)
            return null;
        var method = methods[methods.Count - 1];
        var returned = method.ReturnType.Code();
        var completion = returned.StartsWith(Known.Task, StringComparison.Ordinal) ? Completion.Task : method.ReturnType.Name == "ValueTask" ? Completion.ValueTask : Completion.Immediate;
        if (Unfit(method, methods.Count) is { } remedy)
        {
            scope.Report(Problems.UnusableRun, method, $"'{method.Name}' cannot be the handler of '{scope.Type.Name}'; {remedy}");
            return null;
        }
        var arguments = method.Parameters.Select(parameter => Argument(scope, parameter)).ToEquatable();
        return new RunMethod(method.Name, method.IsStatic, arguments, arguments.Contains("token"), returned is "int" || returned.EndsWith("<int>", StringComparison.Ordinal), completion);
    }

    /// <summary>Whether a method takes the words of the line, as the generated entry points do.</summary>
    public static bool TakesArgs(IMethodSymbol method) => method.Parameters.FirstOrDefault()?.Type.Code() + " args" == Known.Args;

    private static bool IsEntryPoint(IMethodSymbol method) => TakesArgs(method) || (method.IsStatic && method.Parameters.FirstOrDefault()?.Type.Code() == "string[]");

    private static string? Unfit(IMethodSymbol method, int count) => method switch
    {
        _ when count > 1 => "keep one method named Run or RunAsync, and rename the others",
        { IsGenericMethod: true } => "remove its type parameters",
        { IsAsync: true, ReturnsVoid: true } => "nothing could wait for it, so return Task",
        _ when method.Parameters.Any(parameter => parameter.RefKind != RefKind.None || parameter.Type.IsRefLikeType || parameter.Type is IPointerTypeSymbol) => "pass each parameter by value",
        _ when !method.Parameters.All(parameter => parameter.Type.IsKnown()) => "give each parameter a type that exists before generators run",
        _ when method.Parameters.Any(parameter => parameter.GetAttributes().Any(Candidate.IsMark)) => "move its options and operands to properties of the type",
        _ => method.ReturnType.Code().Replace("global::System.Threading.Tasks.", "") is "void" or "int" or "Task" or "Task<int>" or "ValueTask" or "ValueTask<int>"
            ? null
            : "return void, int, Task, Task<int> or their ValueTask forms",
    };

    private static string Argument(Scope scope, IParameterSymbol parameter) => parameter.Type.Code() switch
    {
        Known.Token => "token",
        Known.Result => "result",
        Known.CommandType => "result.Command",
        "global::Optline.CommandHost" => "result.Command.Host",
        var type when parameter.Type is INamedTypeSymbol parent && Family.IsAbove(parent, scope.Type) && Family.IsUsable(scope, parent) =>
            $"{type}.__Bind({Known.GivenValues}.Of(result, typeof({type})))",
        _ => Service(parameter),
    };

    private static string Service(IParameterSymbol parameter)
    {
        var type = parameter.Type.Code();
        var wanted = parameter.Type is IDynamicTypeSymbol ? "object" : parameter.Type.WithoutNullable().Code();
        var isRequired = !parameter.IsOptional && parameter.NullableAnnotation != NullableAnnotation.Annotated;
        var service = parameter.Attribute(Keyed + "FromKeyedServicesAttribute") is { ConstructorArguments: [var key] }
            ? $"((global::{Keyed}IKeyedServiceProvider){Known.Generated}.Service(result, typeof({Known.Services}), required: true)).Get{(isRequired ? "Required" : "")}KeyedService(typeof({wanted}), {Literals.Of(key)})"
            : $"{Known.Generated}.Service(result, typeof({wanted}), required: {Literals.Of(isRequired, null)})";
        var fallback = parameter is { HasExplicitDefaultValue: true, ExplicitDefaultValue: { } value } ? Literals.Of(value, parameter.Type) : $"default({type})";
        return isRequired || (parameter.Type.CanBeNull() && fallback.StartsWith("default(", StringComparison.Ordinal)) ? $"({type}){service}" : $"({type})({service} ?? ({type})({fallback}))";
    }
}
