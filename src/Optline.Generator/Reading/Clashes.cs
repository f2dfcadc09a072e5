using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Finds the members of a type that stand where generated ones would.</summary>
internal static class Clashes
{
    /// <summary>The names that generated code has to do without. Those that it was meant to have are reported.</summary>
    public static IEnumerable<string> TakenNames(Scope scope, TypeMembers members, CommandModel? command)
    {
        string[] names = command is null ? ["CreateOptionSet", "FromResult"] : ["CreateCommand", "ParseOrExit", "TryParse", "FromResult", "ToArgs", "Run", "RunAsync"];
        foreach (var name in names)
        {
            if (Holder(scope, members, name) is not { } holder)
                continue;
            // A type or option named Run is common enough, and one of the two entry points is enough.
            if (name is not ("Run" or "RunAsync") || command!.Run?.Name == name)
                scope.Report(Problems.Clash, holder, $"The generator adds a method '{name}' to '{scope.Type.Name}'; rename this {(holder is ITypeSymbol ? "type" : "member")}");
            yield return name;
        }
    }

    public static Hook HookOf(Scope scope, TypeMembers members)
    {
        var named = scope.Type.GetMembers(Known.Hook);
        if (named.OfType<IMethodSymbol>().FirstOrDefault(method => method.Parameters is [var only] && only.Type.Code() == Known.CommandType) is not { } hook)
            return scope.Type.Name == Known.Hook || members.Names.Contains(Known.Hook) || named.Any(member => member is not IMethodSymbol) ? Hook.Unavailable : Hook.Partial;
        if (hook is { IsStatic: true, IsGenericMethod: false, Parameters: [{ RefKind: RefKind.None }] } && (!NeedsDefinition(hook) || IsPlainPartial(hook)))
            return NeedsDefinition(hook) ? Hook.Partial : Hook.Declared;
        scope.Report(Problems.Clash, hook, $"This is not the hook that the generator calls; declare it as 'static partial void {Known.Hook}(Command command)'");
        return Hook.Unavailable;
    }

    public static bool HasHook(INamedTypeSymbol type) => type.GetMembers(Known.Hook).OfType<IMethodSymbol>().Any();

    private static bool NeedsDefinition(IMethodSymbol hook) => !hook.IsPartialDefinition && Modifiers(hook).Contains("partial");

    private static bool IsPlainPartial(IMethodSymbol hook) => hook.ReturnsVoid && Modifiers(hook).All(modifier => modifier is "static" or "partial");

    private static IEnumerable<string> Modifiers(IMethodSymbol method) =>
        method.Declarations().OfType<Microsoft.CodeAnalysis.CSharp.Syntax.MethodDeclarationSyntax>().SelectMany(syntax => syntax.Modifiers).Select(modifier => modifier.Text);

    private static ISymbol? Holder(Scope scope, TypeMembers members, string name) => scope.Type.Name == name
        ? scope.Type
        : (members.Names.Contains(name) ? scope.Type.AndBases() : [scope.Type]).SelectMany(owner => owner.GetMembers(name))
            .FirstOrDefault(member => member is not IMethodSymbol method || HasGeneratedSignature(method));

    private static bool HasGeneratedSignature(IMethodSymbol method) => method.Name switch
    {
        "CreateCommand" => method.Parameters is [] || method.Parameters[0].Type.Code() == Known.Services || method.Parameters[0].Type.Is(method.ContainingType),
        "CreateOptionSet" or "ToArgs" => method.Parameters.IsEmpty,
        "FromResult" => method.Parameters.FirstOrDefault()?.Type.Code() == Known.Result,
        _ => RunReader.TakesArgs(method),
    };
}
