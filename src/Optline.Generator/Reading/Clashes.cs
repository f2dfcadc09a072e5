using Microsoft.CodeAnalysis.CSharp.Syntax;
using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Finds the members of a type whose names clash with generated ones.</summary>
internal static class Clashes
{
    private const string FormOfHook = "This is not the hook that the generator calls; " +
        $"declare it as 'static partial void {Known.Hook}(Command command)'";

    private static readonly string[] OfSet = ["CreateOptionSet", "FromResult"];

    private static readonly string[] OfCommand =
    [
        "CreateCommand", "ParseOrExit", "TryParse", "ParseIntoOrExit", "TryParseInto",
        "FromResult", "ToArgs", "Run", "RunAsync",
    ];

    /// <summary>
    /// The names that generated code cannot use. A clash is reported if the generated method is needed.
    /// </summary>
    public static IEnumerable<string> TakenNames(Scope scope, TypeMembers members, CommandModel? command)
    {
        foreach (var name in command is null ? OfSet : OfCommand)
        {
            if (Holder(scope, members, name) is not { } holder)
                continue;
            // A type or option named Run is common, and one of the two entry points is enough.
            if (name is not ("Run" or "RunAsync") || command!.Run?.Name == name)
                ReportTaken(scope, name, holder);
            yield return name;
        }
    }

    /// <summary>The <c>Configure</c> method; null if its name is in use for something else.</summary>
    public static Hook? HookOf(Scope scope, TypeMembers members)
    {
        var named = scope.Type.GetMembers(Known.Hook);
        if (named.OfType<IMethodSymbol>().FirstOrDefault(TakesCommand) is not { } hook)
        {
            var isOfMember = members.Names.Contains(Known.Hook) || named.Any(member => member is not IMethodSymbol);
            return isOfMember || scope.Type.Name == Known.Hook ? null : new Hook("command", IsImplemented: false);
        }
        var isCallable = hook is { IsStatic: true, IsGenericMethod: false, Parameters: [{ RefKind: RefKind.None }] };
        if (isCallable && (!NeedsDefinition(hook) || IsPlainPartial(hook)))
        {
            var parameter = NeedsDefinition(hook) ? hook.Parameters[0].Identifier() : null;
            return new Hook(parameter, HasHook(scope.Type)) { Files = PlainCode.FilesOf(hook) };
        }
        var syntax = hook.Declarations().OfType<MethodDeclarationSyntax>().FirstOrDefault(_ => !hook.IsStatic);
        var first = syntax?.Modifiers.Count > 0 ? syntax.Modifiers[0] : syntax?.ReturnType.GetFirstToken();
        var fault = new Fault(Problems.Clash, hook.Locations[0], FormOfHook);
        scope.Report(fault.Offering("Make it static", Edit.Before(first, "static ")));
        return null;
    }

    /// <summary>
    /// Whether <c>Configure</c> is implemented. An analyzer also sees the generated declaration, which does not count.
    /// </summary>
    public static bool HasHook(INamedTypeSymbol type) => type.GetMembers(Known.Hook).OfType<IMethodSymbol>()
        .Any(hook => hook is not { IsPartialDefinition: true, PartialImplementationPart: null });

    private static void ReportTaken(Scope scope, string name, ISymbol holder)
    {
        var kind = holder is ITypeSymbol ? "type" : "member";
        var message = $"The generator adds a method '{name}' to '{scope.Type.Name}'; rename this {kind}";
        scope.Report(Problems.Clash, holder, message);
    }

    private static bool TakesCommand(IMethodSymbol method) =>
        method.Parameters is [var only] && only.Type.Code() == Known.CommandType;

    private static bool NeedsDefinition(IMethodSymbol hook) =>
        !hook.IsPartialDefinition && Modifiers(hook).Contains("partial");

    private static bool IsPlainPartial(IMethodSymbol hook) =>
        hook.ReturnsVoid && Modifiers(hook).All(modifier => modifier is "static" or "partial");

    private static IEnumerable<string> Modifiers(IMethodSymbol method) => method.Declarations()
        .OfType<MethodDeclarationSyntax>()
        .SelectMany(syntax => syntax.Modifiers)
        .Select(modifier => modifier.Text);

    public static ISymbol? Holder(Scope scope, TypeMembers members, string name)
    {
        if (scope.Type.Name == name)
            return scope.Type;
        var owners = members.Names.Contains(name) ? scope.Type.AndBases() : [scope.Type];
        return owners.SelectMany(owner => owner.GetMembers(name))
            .FirstOrDefault(member => member is not IMethodSymbol method || HasGeneratedSignature(method));
    }

    private static bool HasGeneratedSignature(IMethodSymbol method) => method.Name switch
    {
        "CreateCommand" => method.Parameters is [] || method.Parameters[0].Type.Code() == Known.Services,
        "CreateOptionSet" or "ToArgs" => method.Parameters.IsEmpty,
        "FromResult" => method.Parameters.FirstOrDefault()?.Type.Code() == Known.Result,
        _ => RunReader.TakesArgs(method),
    };
}
