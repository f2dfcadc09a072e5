using Microsoft.CodeAnalysis.CSharp.Syntax;
using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Works out how generated code, which is inside the type, can access a member.</summary>
internal static class Accesses
{
    /// <summary>The access, or null after reporting that the member cannot be set.</summary>
    public static Access? Of(Scope scope, Candidate candidate)
    {
        var member = candidate.Member;
        if (candidate.Argument is null && (member is null || !CanInitialize(scope, member)))
        {
            var message = $"'{candidate.Symbol.Name}' cannot be set by '{scope.Type.Name}'; {Remedy(scope, member)}";
            var fault = new Fault(Problems.CannotSet, candidate.Symbol.Locations[0], message);
            scope.Report(fault.Offering("Let it be set", AddSetter(member)));
            return null;
        }
        return new Access(
            member is { IsStatic: true } ? member.ContainingType.Code() : null,
            candidate.Symbol.Identifier(),
            IsReadable: scope.CanReach(member is IPropertySymbol property ? Getter(property) : member),
            IsSettable: member is not null && CanSet(scope, member),
            IsArgument: candidate.Argument is not null);
    }

    /// <summary>Whether a constructor of the type can set the member.</summary>
    public static bool CanInitialize(Scope scope, ISymbol member) =>
        CanSet(scope, member) || (!member.IsStatic && CanSetOnce(scope, member));

    private static bool CanSetOnce(Scope scope, ISymbol member) => member switch
    {
        IPropertySymbol property when !IsOrdinary(property) => false,
        IPropertySymbol property when Setter(property) is { } setter => scope.CanReach(setter),
        IPropertySymbol => scope.Type.GetMembers().OfType<IFieldSymbol>().Any(f => f.AssociatedSymbol.Is(member)),
        _ => member.ContainingType.Is(scope.Type),
    };

    private static bool CanSet(Scope scope, ISymbol member) => member switch
    {
        IPropertySymbol property when IsOrdinary(property) =>
            Setter(property) is { IsInitOnly: false } setter && scope.CanReach(setter),
        IFieldSymbol { IsReadOnly: false, IsConst: false } field => scope.CanReach(field),
        _ => false,
    };

    private static bool IsOrdinary(IPropertySymbol property) =>
        property is { IsIndexer: false, ExplicitInterfaceImplementations.Length: 0 };

    private static IMethodSymbol? Getter(IPropertySymbol property) => Accessor(property, part => part.GetMethod);

    private static IMethodSymbol? Setter(IPropertySymbol property) => Accessor(property, part => part.SetMethod);

    // An override may declare one accessor and inherit the other.
    private static IMethodSymbol? Accessor(IPropertySymbol? property, Func<IPropertySymbol, IMethodSymbol?> pick) =>
        property is null ? null : pick(property) ?? Accessor(property.OverriddenProperty, pick);

    // A property that computes its value would need more than a setter.
    private static Edit? AddSetter(ISymbol? member) => member?.Declarations().FirstOrDefault() switch
    {
        PropertyDeclarationSyntax { AccessorList.Accessors: [{ Body: null, ExpressionBody: null } getter] } =>
            Edit.After(getter, " set;"),
        PropertyDeclarationSyntax { AccessorList.Accessors: [_, { Modifiers: [{ Text: "private" } hidden] }] } =>
            Edit.Replace(hidden.GetLocation(), "protected"),
        PropertyDeclarationSyntax { ExpressionBody: { Expression: LiteralExpressionSyntax } body } =>
            Edit.Replace(body.ArrowToken.GetLocation(), "{ get; set; } ="),
        VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax field } => field.Modifiers
            .Select(modifier => modifier.Text switch
            {
                "readonly" => Edit.Remove(modifier),
                "const" => Edit.Replace(modifier.GetLocation(), "static"),
                _ => null,
            })
            .FirstFound(),
        _ => null,
    };

    private static string Remedy(Scope scope, ISymbol? member) => member switch
    {
        null => "put the attribute on a property, or on a parameter of the one constructor that takes the options",
        IPropertySymbol property when !IsOrdinary(property) => "put the attribute on an ordinary property",
        _ when !member.ContainingType.Is(scope.Type) =>
            "it is inherited, so give it a protected or public 'set' or 'init'",
        IFieldSymbol => "remove 'readonly' or 'const'",
        _ => member.IsStatic ? "add 'set'" : "add 'set' or 'init'",
    };
}
