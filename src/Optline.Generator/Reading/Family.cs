using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Works out the parent and subcommand relations between command types.</summary>
internal static class Family
{
    public static bool IsRelative(INamedTypeSymbol type, ITypeSymbol other) =>
        IsAbove(other.WithoutNullable(), type) || Listed(type).Any(other.WithoutNullable().Is);

    public static bool IsAbove(ITypeSymbol upper, ITypeSymbol lower) =>
        IsAbove(upper, lower, new HashSet<ISymbol>(SymbolEqualityComparer.Default));

    /// <summary>Whether generated code can rely on the members that are generated for another type.</summary>
    public static bool IsUsable(Scope scope, INamedTypeSymbol type) => type.IsInSource(scope.Compilation)
        ? Declarations.Obstacle(type) is null && !Declarations.LacksName(type)
        : type.GetMembers().Any(member => member.Name is "__Define" or "__Create");

    public static BoundMember? ReadRelative(Scope scope, Candidate candidate, Access access)
    {
        var type = (INamedTypeSymbol)candidate.Type.WithoutNullable();
        if (type.Attribute(Known.Command) is null || type.IsStatic || !IsUsable(scope, type))
            return null;
        var isParent = IsAbove(type, scope.Type);
        var member = new RelativeMember(access, type.Code(), candidate.Type.Code(), isParent ? null : NameOf(type))
        {
            IsWrittenBack = isParent || (access.IsReadable && candidate.Type.CanBeNull() && HasToArgs(scope, type)),
            CanBeCollected = !isParent
                && (type.IsInSource(scope.Compilation) || type.GetMembers("__Collect").Any(scope.CanReach)),
        };
        return new BoundMember(member, []);
    }

    public static List<Subcommand> ReadSubcommands(Scope scope, AttributeData command, SubcommandNames names)
    {
        var subcommands = new List<Subcommand>();
        var location = command.Location("Subcommands");
        foreach (var type in Listed(scope.Type))
        {
            if (Unfit(scope, type) is { } misfit)
                scope.Report(OfferMark(new Fault(Problems.BadReference, location, misfit), type));
            else if (names.Claim(type, NameOf(type), NameOf(type, Naming.Natural), location) && IsUsable(scope, type))
                subcommands.Add(SubcommandOf(type, scope.Compilation));
        }
        return subcommands;
    }

    /// <summary>What a parent must know of a command, which is a type or a method, before that is defined.</summary>
    public static EquatableList<Setting> ListedSettings(ISymbol command)
    {
        var own = command.Attribute(Known.Command)!;
        var deprecation = ForeignAttributes.Deprecation(command.Attribute(Known.Obsolete), own);
        return own.Copy(Known.ListedSettings).Concat(deprecation).ToEquatable();
    }

    private static Fault OfferMark(Fault fault, INamedTypeSymbol type) =>
        type.Attribute(Known.Command) is null ? Fixes.OfferingCommandMark(fault, type) : fault;

    private static bool HasToArgs(Scope scope, INamedTypeSymbol type)
    {
        if (!type.IsInSource(scope.Compilation))
            return !type.GetMembers("ToArgs").IsEmpty;
        var own = new Scope(type, scope.Compilation);
        var members = new TypeMembers(own);
        return members.AreWrittenBack && Clashes.Holder(own, members, "ToArgs") is null;
    }

    public static Respelling NamesOf(ITypeSymbol type) => new(NameOf(type), NameOf(type, Naming.Natural));

    private static Subcommand SubcommandOf(INamedTypeSymbol type, Compilation compilation) =>
        new(type.Code(), NamesOf(type), ListedSettings(type), type.IsInSource(compilation));

    private static string? Unfit(Scope scope, INamedTypeSymbol type)
    {
        if (type.Attribute(Known.Command) is null)
            return $"'{type.Name}' is no command; mark it [Command]";
        if (type.IsUnboundGenericType)
            return $"'{type.Name}' is generic; give it its type arguments";
        if (type.Is(scope.Type) || IsAbove(type, scope.Type))
            return $"'{type.Name}' would be below itself; remove it from Subcommands";
        return type.IsInSource(scope.Compilation) || IsUsable(scope, type) ? null : NotGenerated(type);
    }

    public static string NotGenerated(ITypeSymbol type) =>
        $"'{type.Name}' was compiled without the generator; " +
        "reference the Optline package, or import Optline.props, in its project";

    private static string NameOf(ITypeSymbol type) => NameOf(type, Naming.Kebab);

    private static string NameOf(ITypeSymbol type, Func<string, string> spell) =>
        type.Attribute(Known.Command)?.Text("Name") ?? spell(WithoutSuffix(type.Name, "Command"));

    public static string WithoutSuffix(string name, string suffix) =>
        name != suffix && name.EndsWith(suffix, StringComparison.Ordinal) ? name[..^suffix.Length] : name;

    public static IEnumerable<INamedTypeSymbol> Listed(ITypeSymbol type)
    {
        var items = type.Attribute(Known.Command)?.Items("Subcommands") ?? [];
        var types = items.Select(item => item.Value).OfType<INamedTypeSymbol>();
        return types.Where(listed => listed.TypeKind != TypeKind.Error);
    }

    private static bool IsAbove(ITypeSymbol upper, ITypeSymbol lower, HashSet<ISymbol> seen) =>
        seen.Add(upper) && Listed(upper).Any(listed =>
            listed.OriginalDefinition.Is(lower.OriginalDefinition) || IsAbove(listed, lower, seen));
}
