using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>
/// Reads the call chain around a lambda's <c>Handle</c>. Only if one expression both creates and runs the command is it
/// certain that nothing else changes it.
/// </summary>
internal static class ChainReader
{
    private const string Unseen = "it is not created, given its handler and run in one expression";

    public static Chain Read(IInvocationOperation handle)
    {
        var start = handle.Receiver()?.Unconverted();
        while (start is IInvocationOperation earlier && AddsToHelp(earlier))
            start = earlier.Instance;
        var end = handle.Parent;
        while (end is IInvocationOperation later && AddsToHelp(later))
            end = end.Parent;

        if ((CallOf(start) ?? CallOf(end, "Run", "RunAsync")) is { } call)
            return new Chain($"it calls {call}");
        if (start is not IObjectCreationOperation creation
            || end is not IInvocationOperation { Syntax: InvocationExpressionSyntax syntax } run
            || !run.TargetMethod.IsOfLibrary()
            || handle.SemanticModel!.GetInterceptableLocation(syntax) is not { } location)
        {
            return new Chain(Unseen);
        }
        var settings = creation.Initializer?.Initializers.Select(NameOfSetting).ToList() ?? [];
        if (settings.Except(FastPathSettings.OfLambda).FirstOrDefault() is { } untaught)
            return new Chain($"it sets {untaught}");
        return new Chain(Obstacle: null)
        {
            RunSite = new CallSite(location.Version, location.Data),
            IsAsync = run.TargetMethod.Name == "RunAsync",
            Settings = settings.ToEquatable(),
        };
    }

    private static bool AddsToHelp(IInvocationOperation call) =>
        call.TargetMethod.IsOfLibrary()
            && call.Instance is not null
            && FastPathSettings.HelpCalls.Contains(call.TargetMethod.Name);

    private static string? CallOf(IOperation? operation, params string[] except) =>
        operation is IInvocationOperation { TargetMethod: var method }
            && method.IsOfLibrary()
            && !except.Contains(method.Name)
            ? method.Name
            : null;

    private static string NameOfSetting(IOperation initializer) => initializer switch
    {
        ISimpleAssignmentOperation assignment when PlainCode.IsPreset(assignment.Value) => FastPathSettings.Preset,
        ISimpleAssignmentOperation { Target: IPropertyReferenceOperation set } => set.Property.Name,
        _ => initializer.Syntax.ToString(),
    };
}
