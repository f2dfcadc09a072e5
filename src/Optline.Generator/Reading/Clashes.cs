using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Finds the members of a type that stand where generated ones would.</summary>
internal static class Clashes
{
    /// <summary>The names that generated code has to do without. Those that it was meant to have are reported.</summary>
    public static IEnumerable<string> TakenNames(Scope scope, TypeMembers members, CommandModel? command)
    {
        string[] names = command is null ? ["CreateOptionSet", "FromResult"] : ["CreateCommand", "ParseOrExit", "TryParse", "ParseIntoOrExit", "TryParseInto", "FromResult", "ToArgs", "Run", "RunAsync"];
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

    /// <summary>The hook; null if its name is in use for something else.</summary>
    public static Hook? HookOf(Scope scope, TypeMembers members)
    {
        var named = scope.Type.GetMembers(Known.Hook);
        if (named.OfType<IMethodSymbol>().FirstOrDefault(method => method.Parameters is [var only] && only.Type.Code() == Known.CommandType) is not { } hook)
            return scope.Type.Name == Known.Hook || members.Names.Contains(Known.Hook) || named.Any(member => member is not IMethodSymbol) ? null : new Hook("command");
        if (hook is { IsStatic: true, IsGenericMethod: false, Parameters: [{ RefKind: RefKind.None }] } && (!NeedsDefinition(hook) || IsPlainPartial(hook)))
            return new Hook(NeedsDefinition(hook) ? hook.Parameters[0].Identifier() : null);
        scope.Report(Problems.Clash, hook, $"This is not the hook that the generator calls; declare it as 'static partial void {Known.Hook}(Command command)'");
        return null;
    }

    public static bool HasHook(INamedTypeSymbol type) => type.GetMembers(Known.Hook).OfType<IMethodSymbol>().Any();

    private static bool NeedsDefinition(IMethodSymbol hook) => !hook.IsPartialDefinition && Modifiers(hook).Contains("partial");

    private static bool IsPlainPartial(IMethodSymbol hook) => hook.ReturnsVoid && Modifiers(hook).All(modifier => modifier is "static" or "partial");

    private static IEnumerable<string> Modifiers(IMethodSymbol method) =>
        method.Declarations().OfType<Microsoft.CodeAnalysis.CSharp.Syntax.MethodDeclarationSyntax>().SelectMany(syntax => syntax.Modifiers).Select(modifier => modifier.Text);

    public static ISymbol? Holder(Scope scope, TypeMembers members, string name) => scope.Type.Name == name
        ? scope.Type
        : (members.Names.Contains(name) ? scope.Type.AndBases() : [scope.Type]).SelectMany(owner => owner.GetMembers(name))
            .FirstOrDefault(member => member is not IMethodSymbol method || HasGeneratedSignature(method));

    private static bool HasGeneratedSignature(IMethodSymbol method) => method.Name switch
    {
        "CreateCommand" => method.Parameters is [] || method.Parameters[0].Type.Code() == Known.Services,
        "CreateOptionSet" or "ToArgs" => method.Parameters.IsEmpty,
        "FromResult" => method.Parameters.FirstOrDefault()?.Type.Code() == Known.Result,
        _ => RunReader.TakesArgs(method),
    };
}
