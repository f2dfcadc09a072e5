using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Reads a member whose type is a shared option set.</summary>
internal static class SetReader
{
    private static readonly string[] Settings =
        ["Heading", "Prefix", "EnvPrefix", "Required", "Hidden", "Secret", "Global"];

    /// <summary>The bound member, or null if the set cannot be used.</summary>
    public static BoundMember? Read(Scope scope, Candidate candidate, Access access)
    {
        var type = (INamedTypeSymbol)candidate.Type.WithoutNullable();
        if (LeadsTo(scope, type, new HashSet<ISymbol>(SymbolEqualityComparer.Default)))
            return Refuse(scope, candidate, $"The set '{type.Name}' would contain itself; remove this member");
        if (!Family.IsUsable(scope, type))
            return type.IsInSource(scope.Compilation) ? null : Refuse(scope, candidate, Family.NotGenerated(type));
        if (candidate.Mark is { } mark && !mark.Is(Known.OptionSet) && HasSettings(mark))
            return Refuse(scope, candidate, $"'{type.Name}' is an option set; give its settings in [OptionSet]");

        var use = candidate.Mark?.Is(Known.OptionSet) == true ? candidate.Mark : null;
        var prefix = (use is null ? null : Prefix(scope, use)) ?? type.Attribute(Known.OptionSet)!.Text("Prefix");
        var isComputed = candidate.Initializer(scope.Compilation).Kind == InitializerKind.Computed;
        var hasStart = isComputed && access is { IsArgument: false, IsReadable: true };
        var inner = new TypeMembers(new Scope(type, scope.Compilation));
        var isOptional = use?.Scalar("Optional") is true;
        if (isOptional && !CanBeNull(candidate.Type))
            scope.Report(Problems.BadSetting, use!.Location("Optional"), NotNullable(candidate));
        var entries = inner.Entries.ConvertAll(entry => Within(entry, prefix, candidate, isOptional));
        var settings = use?.Copy(isOptional ? [.. Settings, "Optional"] : Settings) ?? new([]);
        var member = new SetMember(access, type.Code(), prefix, settings, hasStart)
        {
            KeysIfOptional = isOptional ? entries.Select(entry => entry.Resolved.QualifiedKey).ToEquatable() : null,
            IsWrittenBack = access.IsReadable && inner.AreWrittenBack,
            StartCode = hasStart ? InitializerCode.Of(scope, candidate, access) : null,
            Contents = type.IsInSource(scope.Compilation)
                ? TypeReader.Read(type, type.Attribute(Known.OptionSet)!, scope.Compilation).Model
                : null,
        };
        return new BoundMember(member, entries);
    }

    /// <summary>The settings on a set's own type.</summary>
    public static EquatableList<Setting> OwnSettings(Scope scope, AttributeData attribute)
    {
        if (attribute.Scalar("Optional") is true)
        {
            var message = "Optional belongs on a member that uses the set, as in "
                + $"'[OptionSet(Optional = true)] {scope.Type.Name}? {scope.Type.Name}'; move it there";
            scope.Report(Problems.BadSetting, attribute.Location("Optional"), message);
        }
        return attribute.Copy(Settings);
    }

    /// <summary>The attribute's prefix, if it has one that the library would take.</summary>
    public static string? Prefix(Scope scope, AttributeData attribute)
    {
        var prefix = attribute.Text("Prefix");
        if (prefix is null || ParameterNames.KeyPrefixOf(prefix) is not null)
            return prefix;
        scope.Report(Problems.BadSetting, attribute.Location("Prefix"), ParameterNames.NotAPrefix(prefix));
        return null;
    }

    /// <summary>Whether a set is, or holds at any depth, the type that is being read.</summary>
    private static bool LeadsTo(Scope scope, ITypeSymbol type, HashSet<ISymbol> seen)
    {
        if (type.OriginalDefinition is not INamedTypeSymbol set || !set.IsOptionSet() || !seen.Add(set))
            return false;
        if (set.Is(scope.Type.OriginalDefinition) && !scope.IsOutside)
            return true;
        var members = Candidates.Of(new Scope(set, scope.Compilation));
        return members.Exists(member => LeadsTo(scope, member.Type.WithoutNullable(), seen));
    }

    private static bool CanBeNull(ITypeSymbol type) => type.IsValueType
        ? type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T
        : type.NullableAnnotation != NullableAnnotation.NotAnnotated;

    private static string NotNullable(Candidate member) =>
        $"'{member.Symbol.Name}' is null when none of its options is given; make its type '{member.Type.Shown()}?'";

    private static bool HasSettings(AttributeData mark) =>
        mark.NamedArguments.Length > 0 || (mark.Setting("Spec") ?? mark.Setting("Description")) is not null;

    /// <summary>A parameter of the set as the command gets it. Its faults point at the member that brings it.</summary>
    private static Entry Within(Entry entry, string? prefix, Candidate member, bool isOptional) => entry with
    {
        IsRequired = entry.IsRequired && !isOptional,
        Member = member.Symbol.Name + "." + entry.Member,
        Site = SpecSite.At(member.Symbol, entry.Spec.Text),
        Resolved = entry.Resolved.Within(prefix),
    };

    private static BoundMember? Refuse(Scope scope, Candidate candidate, string message)
    {
        scope.Report(Problems.BadReference, candidate.Symbol, message);
        return null;
    }
}
