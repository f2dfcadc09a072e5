using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Reads a member whose type is a shared option set.</summary>
internal static class SetReader
{
    public static readonly string[] Settings =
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
        var member = new SetMember(access, type.Code(), prefix, use?.Copy(Settings) ?? new([]), hasStart)
        {
            IsWrittenBack = access.IsReadable && inner.AreWrittenBack,
            StartCode = hasStart ? InitializerCode.Of(scope, candidate, access) : null,
            Contents = type.IsInSource(scope.Compilation)
                ? TypeReader.Read(type, type.Attribute(Known.OptionSet)!, scope.Compilation).Model
                : null,
        };
        return new BoundMember(member, [.. inner.Entries.Select(entry => Within(entry, prefix, candidate))]);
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

    private static bool HasSettings(AttributeData mark) =>
        mark.NamedArguments.Length > 0 || (mark.Setting("Spec") ?? mark.Setting("Description")) is not null;

    /// <summary>A parameter of the set as the command gets it. Its faults point at the member that brings it.</summary>
    private static Entry Within(Entry entry, string? prefix, Candidate member) => entry with
    {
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
