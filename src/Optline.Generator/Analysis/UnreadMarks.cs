using Optline.Generator.Diagnostics;
using Optline.Generator.Reading;

namespace Optline.Generator.Analysis;

/// <summary>Finds an <c>[Option]</c> or <c>[Operand]</c> in a place where the generator never looks.</summary>
internal static class UnreadMarks
{
    public static IEnumerable<Fault> Check(INamedTypeSymbol type, ProjectFacts project) =>
        from member in type.GetMembers()
        from symbol in member is IMethodSymbol method ? method.Parameters.Cast<ISymbol>() : [member]
        let mark = symbol.Attribute(Known.Option) ?? symbol.Attribute(Known.Operand)
        where mark?.Location() is not null
        let remedy = Remedy(type, member, project)
        where remedy is not null
        group new Fault(
            Problems.Unread, mark.Location(), $"This makes no option or operand; {remedy}") by remedy into same
        select same.First();

    private static string? Remedy(INamedTypeSymbol type, ISymbol member, ProjectFacts project) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Ordinary } method => IsCalled(method, project)
            ? null
            : $"mark '{method.Name}' [Command], or pass it to Handle",
        _ when type.TypeKind == TypeKind.Interface =>
            "attributes are not inherited from an interface, so move them to a base class or an [OptionSet] type",
        IFieldSymbol { AssociatedSymbol: IPropertySymbol } => "put it on the property, without 'field:'",
        _ when IsNeverBound(type, project) => $"mark '{type.Name}' [Command] or [OptionSet]",
        _ => null,
    };

    // The methods of a command's type, and sealed types, have warnings of their own.
    private static bool IsCalled(IMethodSymbol method, ProjectFacts project) =>
        MethodCommands.IsOne(method)
        || method.ContainingType.Attribute(Known.Command) is not null
        || project.MentionsAsHandler(method.Name)
        || MayBeUsedElsewhere(method.ContainingType, project);

    // A type that is used as a command gets an error at that call instead.
    private static bool IsNeverBound(INamedTypeSymbol type, ProjectFacts project) =>
        type is { IsSealed: false, IsStatic: false, TypeKind: TypeKind.Class }
        && !UnmarkedTypes.IsMarked(type)
        && !MayBeUsedElsewhere(type, project)
        && !project.TakesForCommand(type.Name)
        && !UnmarkedTypes.HasMarkedHeir(type, project.Compilation);

    private static bool MayBeUsedElsewhere(INamedTypeSymbol type, ProjectFacts project) =>
        !project.IsProgram && type.TypeKind != TypeKind.Interface
        && type.AndContainers().All(each => each.DeclaredAccessibility == Accessibility.Public);
}
