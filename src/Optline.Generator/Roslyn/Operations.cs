using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Optline.Generator.Roslyn;

/// <summary>Extension methods for Roslyn operations.</summary>
internal static class Operations
{
    /// <summary>Whether one of Optline's own assemblies declares it.</summary>
    public static bool IsOfLibrary(this ISymbol? symbol) =>
        symbol?.ContainingAssembly?.Name is "Optline" or "Optline.Hosting" or "Optline.Translations";

    public static bool IsLibrarys(this ITypeSymbol? type, string name) => type?.Name == name && type.IsOfLibrary();

    /// <summary>Whether it is one of the methods that the generator adds to a command's type.</summary>
    public static bool IsEntryPoint(this IMethodSymbol method) =>
        method is { IsStatic: true, Name: "Run" or "RunAsync" or "ParseOrExit" or "TryParse" or "TryParseInto" }
        && method.Locations.Any(
            place => place.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) != false)
        && method.ContainingType.Attribute(Known.Command) is not null;

    public static IOperation Unconverted(this IOperation value) =>
        value is IConversionOperation conversion ? conversion.Operand.Unconverted() : value;

    /// <summary>The operation that takes this one's value, past any conversion.</summary>
    public static IOperation? Consumer(this IOperation value) =>
        value.Parent is IConversionOperation conversion ? conversion.Consumer() : value.Parent;

    public static IOperation? Argument(this IEnumerable<IArgumentOperation> arguments, string name) =>
        arguments.FirstOrDefault(argument => argument.Parameter?.Name == name)?.Value;

    /// <summary>The object that a method, or an extension method, is called on.</summary>
    public static IOperation? Receiver(this IInvocationOperation call) =>
        call.TargetMethod.IsExtensionMethod ? call.Arguments.FirstOrDefault()?.Value.Unconverted() : call.Instance;

    public static bool Calls(this IInvocationOperation call, params string[] names) =>
        names.Contains(call.TargetMethod.Name) && call.Receiver() is { } command && command.Type.IsLibrarys("Command");

    /// <summary>
    /// The location of the method's name, so that a diagnostic does not underline a whole call chain.
    /// </summary>
    public static Location NameLocation(this IInvocationOperation call) =>
        (call.NameSyntax() ?? call.Syntax).GetLocation();

    public static SyntaxNode? NameSyntax(this IInvocationOperation call) =>
        ((call.Syntax as InvocationExpressionSyntax)?.Expression as MemberAccessExpressionSyntax)?.Name;

    /// <summary>The lambda or the method that is given as a delegate.</summary>
    public static IOperation? Function(this IOperation? value) =>
        (value?.Unconverted() as IDelegateCreationOperation)?.Target;

    public static IMethodSymbol? Method(this IOperation? function) => function switch
    {
        IAnonymousFunctionOperation lambda => lambda.Symbol,
        IMethodReferenceOperation { Method.MethodKind: not MethodKind.DelegateInvoke } group => group.Method,
        _ => null,
    };

    public static IAnonymousFunctionOperation? EnclosingLambda(this IOperation operation) => operation.Parent switch
    {
        null or ILocalFunctionOperation => null,
        var parent => parent as IAnonymousFunctionOperation ?? parent.EnclosingLambda(),
    };

    /// <summary>The call that makes a lambda a command's handler.</summary>
    public static IInvocationOperation? HandleCall(this IAnonymousFunctionOperation lambda) =>
        lambda.Parent?.Consumer()?.Parent is IInvocationOperation call && call.Calls("Handle") ? call : null;

    /// <summary>The expression of a lambda that has no braces.</summary>
    public static IOperation? Expression(this IAnonymousFunctionOperation lambda) =>
        (lambda.Syntax as LambdaExpressionSyntax)?.ExpressionBody is null ? null : lambda.Body.Operations[0] switch
        {
            IReturnOperation returned => returned.ReturnedValue?.WithoutImplicitConversion(),
            var statement => (statement as IExpressionStatementOperation)?.Operation,
        };

    /// <summary>The value that an object's initializer, or that of a <c>with</c> on it, gives a property.</summary>
    public static IOperation? Setting(this IObjectCreationOperation creation, string name) =>
        (creation.Consumer() as IWithOperation)?.Initializer.Setting(name) ?? creation.Initializer.Setting(name);

    public static IOperation? Setting(this IObjectOrCollectionInitializerOperation? initializer, string name) =>
        initializer?.Initializers.OfType<ISimpleAssignmentOperation>()
            .FirstOrDefault(setting => (setting.Target as IPropertyReferenceOperation)?.Property.Name == name)?.Value;

    /// <summary>Reads a spec; null if it is malformed, which is reported elsewhere.</summary>
    public static Spec? AsSpec(this string? text) => SpecReader.TryRead(text);

    public static string? Text(this IOperation? value) => value?.ConstantValue.Value as string;

    public static IOperation WithoutImplicitConversion(this IOperation value) =>
        value is IConversionOperation { IsImplicit: true } conversion ? conversion.Operand : value;
}
