using Microsoft.CodeAnalysis.CSharp.Syntax;
using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>
/// The checks and model that all handlers share: lambdas, <c>Run</c> methods and <c>[Command]</c> methods.
/// </summary>
internal static class Functions
{
    public const string FormOfReturn = "return nothing, an int, or a value of an ordinary type, at once or in a task";

    /// <summary>What to change so that generated code can call it; null if nothing.</summary>
    public static string? Unfit(IMethodSymbol method) => method switch
    {
        { IsAsync: true, ReturnsVoid: true } => "nothing could wait for it, so return Task",
        _ when !method.Parameters.All(IsByValue) => "pass each parameter by value",
        _ when !method.Parameters.All(parameter => parameter.Type.IsKnown()) =>
            "give each parameter a type that exists before generators run",
        _ => null,
    };

    /// <summary>Offers to turn <c>async void</c> into <c>async Task</c>.</summary>
    public static Fault OfferTask(Fault fault, IMethodSymbol method) => method is { IsAsync: true, ReturnsVoid: true }
        ? fault.Offering("Return Task", Edit.Replace(
            method.Declarations().OfType<MethodDeclarationSyntax>().FirstOrDefault()?.ReturnType, "Task"))
        : fault;

    public static bool HasUsableReturn(IMethodSymbol method) =>
        ReturnedValues.IsNothingOrCode(method.ReturnType) || ReturnedValues.IsValue(method.ReturnType);

    public static RunMethod ModelOf(IMethodSymbol method, IEnumerable<RunArgument> arguments) =>
        new(method.Identifier(), method.IsStatic, arguments.ToEquatable(), ReturnsCode(method), CompletionOf(method))
        {
            Value = ReturnedValues.Of(method.ReturnType),
            Examples = method.MethodKind == MethodKind.LambdaMethod ? new([]) : Summaries.Examples(method),
        };

    public static bool IsOfLibrary(ITypeSymbol type) =>
        type.Code() is Known.Token or Known.Result or Known.CommandType or Known.Host;

    /// <summary>Whether a parameter's type alone makes it an option, where nothing else is said.</summary>
    public static bool HasParser(IParameterSymbol parameter)
    {
        var item = ValueShape.Of(parameter.Type).Item;
        var isValue = CanBeService(parameter.Type) ? Parsers.IsPlainlyValue(item) : Parsers.For(item) is not null;
        return isValue && KeyOf(parameter) is null;
    }

    /// <summary>Nobody registers a struct or an array as a service.</summary>
    public static bool CanBeService(ITypeSymbol type) => type is not ({ IsValueType: true } or IArrayTypeSymbol);

    /// <summary>The argument for a parameter that the line does not give.</summary>
    public static RunArgument Supplied(IParameterSymbol parameter) =>
        IsOfLibrary(parameter.Type) ? new RunArgument(parameter.Type.Code()) : Service(parameter);

    private static bool ReturnsCode(IMethodSymbol method) =>
        method.ReturnType.Outcome().SpecialType == SpecialType.System_Int32;

    private static Completion CompletionOf(IMethodSymbol method) => method.ReturnType.FullName().Split('`')[0] switch
    {
        "System.Threading.Tasks.Task" => Completion.Task,
        "System.Threading.Tasks.ValueTask" => Completion.ValueTask,
        _ => method.ReturnType.Awaited() is null ? Completion.Immediate : Completion.Awaitable,
    };

    private static bool IsByValue(IParameterSymbol parameter) =>
        parameter is { RefKind: RefKind.None, Type: { IsRefLikeType: false } and not IPointerTypeSymbol };

    private static Value? KeyOf(IParameterSymbol parameter) =>
        parameter.Attribute(Known.Injection + ".FromKeyedServicesAttribute") is { ConstructorArguments: [var given] }
            ? Constants.Of(given)
            : null;

    private static ServiceArgument Service(IParameterSymbol parameter)
    {
        var type = parameter.Type;
        var wanted = type is IDynamicTypeSymbol ? "object" : type.WithoutNullable().Code();
        var fallback = parameter is { HasExplicitDefaultValue: true, ExplicitDefaultValue: { } value }
            ? Constants.Of(value, type)
            : null;
        return new ServiceArgument(type.Code(), wanted, KeyOf(parameter), fallback)
        {
            IsRequired = !parameter.IsOptional && parameter.NullableAnnotation != NullableAnnotation.Annotated,
            CanBeNull = type.CanBeNull(),
        };
    }
}
