using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Finds the syntax that <c>[Command(Syntax = nameof(...))]</c> names.</summary>
internal static class SyntaxReader
{
    private const string Name = "Syntax";
    private const string Form =
        "Syntax must be nameof a preset, such as nameof(Syntax.DotNet), or of a static member that gives a Syntax";

    /// <summary>The setting; none if the attribute lacks it, or after a fault was reported.</summary>
    public static Setting[] Read(Scope scope, AttributeData attribute)
    {
        if (attribute.Text(Name) is not { } name)
            return [];
        var presets = scope.Compilation.GetTypeByMetadataName("Optline.Syntax")
            ?.GetMembers(name).Where(member => member.IsStatic);
        var members = scope.QualifiedMembers(attribute, Name).Concat(scope.StaticMembers(scope.Type, name))
            .Concat(presets ?? []);
        if (members.Select(member => ValueOf(scope, member)).FirstFound() is { } value)
            return [new Setting(Name, value)];
        scope.Report(Problems.BadSetting, attribute.Location(Name), Form);
        return [];
    }

    private static Value? ValueOf(Scope scope, ISymbol member) => member switch
    {
        IMethodSymbol { IsGenericMethod: false, Parameters: [] } method when method.ReturnType.Code() == Known.Syntax =>
            new Called(method.AsValue()),
        IPropertySymbol property when PlainCode.GivesPreset(scope.Compilation, property) =>
            new VariedPreset(property.AsValue()),
        IPropertySymbol { GetMethod: not null } or IFieldSymbol when member.ValueType()!.Code() == Known.Syntax =>
            member.AsValue(),
        _ => null,
    };
}
