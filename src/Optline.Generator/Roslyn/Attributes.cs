using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Optline.Generator.Roslyn;

/// <summary>
/// Reads attributes. A setting is found by its property's name, whether it was given to the constructor or by name.
/// </summary>
internal static class Attributes
{
    public static AttributeData? Attribute(this ISymbol symbol, string fullName) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.Is(fullName));

    public static bool Is(this AttributeData attribute, string fullName) =>
        attribute.AttributeClass.FullName() == fullName;

    public static TypedConstant? Setting(this AttributeData attribute, string name)
    {
        var index = attribute.ParameterIndex(name);
        var byName = attribute.NamedArguments.Where(named => named.Key == name).Select(named => named.Value);
        var given = byName.Concat(attribute.ConstructorArguments.Where((_, i) => i == index));
        return given.Cast<TypedConstant?>().FirstOrDefault(IsUsable);
    }

    public static object? Scalar(this AttributeData attribute, string name) =>
        attribute.Setting(name) is { Kind: not TypedConstantKind.Array } setting ? setting.Value : null;

    public static string? Text(this AttributeData attribute, string name) => attribute.Scalar(name) as string;

    public static ImmutableArray<TypedConstant> Items(this AttributeData attribute, string name) =>
        attribute.Setting(name) is { Kind: TypedConstantKind.Array } array ? array.Values : [];

    public static AttributeSyntax? Syntax(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    public static Location? Location(this AttributeData attribute) => attribute.Syntax()?.GetLocation();

    /// <summary>Where a setting is written, or else where the attribute is.</summary>
    public static Location? Location(this AttributeData attribute, string name) =>
        attribute.Expression(name)?.GetLocation() ?? attribute.Location();

    public static ExpressionSyntax? Expression(this AttributeData attribute, string name)
    {
        if (attribute.Syntax() is not { ArgumentList.Arguments: var arguments })
            return null;
        var index = attribute.ParameterIndex(name);
        var named = arguments.FirstOrDefault(argument => SameName(NameOf(argument), name));
        var placed = arguments.Where((argument, i) => i == index && NameOf(argument) is null).FirstOrDefault();
        return (named ?? placed)?.Expression;
    }

    private static bool IsUsable(TypedConstant? value) => value is { Kind: not TypedConstantKind.Error, IsNull: false };

    private static string? NameOf(AttributeArgumentSyntax argument) =>
        (argument.NameEquals?.Name ?? argument.NameColon?.Name)?.Identifier.ValueText;

    private static int ParameterIndex(this AttributeData attribute, string name)
    {
        var parameters = attribute.AttributeConstructor?.Parameters ?? [];
        return parameters.FirstOrDefault(parameter => SameName(parameter.Name, name))?.Ordinal ?? -1;
    }

    private static bool SameName(string? left, string right) =>
        string.Equals(left, right, StringComparison.OrdinalIgnoreCase);

    public static IEnumerable<string> Texts(this AttributeData attribute, string name) =>
        attribute.Items(name).Select(item => item.Value as string ?? "");
}
