using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Reads the <c>[Command]</c> methods of a command type.</summary>
internal static class MethodCommands
{
    private static readonly string[] OfParents = ["Subcommands", "DefaultCommand", "ExternalCommands", "Multicall"];

    public static bool IsOne(IMethodSymbol method) => method.Attribute(Known.Command) is not null;

    /// <summary>
    /// A type's <c>[Command]</c> methods, inherited ones first. A marked override replaces the method that it
    /// overrides.
    /// </summary>
    public static List<IMethodSymbol> In(INamedTypeSymbol type)
    {
        var marked = type.AndBases().Reverse().SelectMany(owner => owner.GetMembers()).OfType<IMethodSymbol>();
        var all = marked.Where(IsOne).ToList();
        return all.FindAll(method => !all.Exists(other => Overrides(other, method)));
    }

    public static List<MethodCommand> Read(Scope scope, SubcommandNames names) =>
        [.. In(scope.Type).Select(method => Read(scope, names, method)).OfType<MethodCommand>()];

    private static MethodCommand? Read(Scope scope, SubcommandNames names, IMethodSymbol method)
    {
        var attribute = method.Attribute(Known.Command)!;
        if (Unfit(scope, method, attribute) is { } remedy)
        {
            var message = $"'{method.Name}' cannot be a subcommand; {remedy}";
            scope.Report(
                Functions.OfferTask(new Fault(Problems.UnusableFunction, method.Locations[0], message), method));
            return null;
        }
        scope.Faults.AddRange(OtherNames.In(attribute));
        var name = attribute.Text("Name") ?? NameOf(method);
        var isNamed = names.Claim(method, name, name, method.Locations.FirstOrDefault());
        if (new FunctionReader(scope).Read(method, method.Parameters) is not { } run || !isNamed)
            return null;
        var description = attribute.Text("Description") ?? DescriptionOf(scope, method);
        var settings = Family.ListedSettings(method).Concat(attribute.Copy(Known.CommandSettings));
        return new MethodCommand(
            name, description, settings.Concat(SyntaxReader.Read(scope, attribute)).ToEquatable(), run);
    }

    public static string DescriptionOf(Scope scope, IMethodSymbol method) =>
        method.Attribute(Known.Description)?.Text("Description") ?? Summaries.Of(method, scope.Compilation);

    private static string NameOf(IMethodSymbol method) =>
        Naming.Natural(Family.WithoutSuffix(Family.WithoutSuffix(method.Name, "Async"), "Command"));

    private static bool Overrides(IMethodSymbol method, IMethodSymbol other) =>
        method.OverriddenMethod is { } overridden && (overridden.Is(other) || Overrides(overridden, other));

    private static string? Unfit(Scope scope, IMethodSymbol method, AttributeData attribute) => method switch
    {
        { MethodKind: not MethodKind.Ordinary } => "put the attribute on an ordinary method",
        { IsGenericMethod: true } => "remove its type parameters",
        _ when !scope.CanReach(method) => "it is inherited, so make it protected",
        _ when OfParents.Any(setting => attribute.Setting(setting) is not null) =>
            "only a type has subcommands, so make it one",
        _ => Functions.Unfit(method) ?? (Functions.HasUsableReturn(method) ? null : Functions.FormOfReturn),
    };
}
