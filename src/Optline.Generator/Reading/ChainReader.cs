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
        var (start, end) = (handle.Receiver()?.Unconverted(), handle.Parent);
        List<IInvocationOperation> calls = [];
        for (; start is IInvocationOperation earlier && IsFollowed(earlier); start = earlier.Instance)
            calls.Insert(0, earlier);
        for (; end is IInvocationOperation later && IsFollowed(later); end = end.Parent)
            calls.Add(later);

        if ((CallOf(start) ?? CallOf(end, "Run", "RunAsync")) is { } call)
            return new Chain($"it calls {call}");
        if (start is not IObjectCreationOperation creation
            || end is not IInvocationOperation { Syntax: InvocationExpressionSyntax syntax } run
            || !run.TargetMethod.IsOfLibrary()
            || handle.SemanticModel!.GetInterceptableLocation(syntax) is not { } location)
        {
            return new Chain(Unseen);
        }
        var initializers = creation.Initializer?.Initializers ?? [];
        var settings = initializers.Select(NameOfSetting).ToList();
        if (settings.Except(FastPathSettings.OfLambda).FirstOrDefault() is { } untaught)
            return new Chain($"it sets {untaught}");
        return new Chain(Obstacle: null)
        {
            RunSite = new CallSite(location.Version, location.Data),
            IsAsync = run.TargetMethod.Name == "RunAsync",
            Settings = settings.ToEquatable(),
            Sources = new(
                initializers.Select(PrefixOf).FirstFound(),
                calls.Select(each => PlainCode.JsonFileOf(each.Syntax)).OfType<JsonFile>().ToEquatable()),
        };
    }

    private static bool IsFollowed(IInvocationOperation call) =>
        call.TargetMethod.IsOfLibrary()
            && call.Instance is not null
            && (FastPathSettings.HelpCalls.Contains(call.TargetMethod.Name)
                || PlainCode.JsonFileOf(call.Syntax) is not null);

    private static string? PrefixOf(IOperation initializer) =>
        initializer is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation set } assignment
            && set.Property.Name == nameof(LowerSources.EnvPrefix)
            ? assignment.Value.ConstantValue.Value as string
            : null;

    private static string? CallOf(IOperation? operation, params string[] except) =>
        operation is IInvocationOperation { TargetMethod: var method }
            && method.IsOfLibrary()
            && !except.Contains(method.Name)
            ? method.Name
            : null;

    private static string NameOfSetting(IOperation initializer) => initializer switch
    {
        ISimpleAssignmentOperation assignment when PlainCode.IsPreset(assignment.Value) => FastPathSettings.Preset,
        ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Property.Name: "EnvPrefix" } }
            when PrefixOf(initializer) is null => "an EnvPrefix that is no constant",
        ISimpleAssignmentOperation { Target: IPropertyReferenceOperation set } => set.Property.Name,
        _ => initializer.Syntax.ToString(),
    };
}
