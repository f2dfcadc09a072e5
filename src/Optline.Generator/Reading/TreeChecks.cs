using Optline.Generator.Diagnostics;

namespace Optline.Generator.Reading;

/// <summary>The checks that need a command together with those below it.</summary>
internal static class TreeChecks
{
    private static readonly string[] HandlersElsewhere = ["Execute", "OnExecute", "Invoke", "Handle"];

    /// <summary>Reports each subcommand that would print nothing and exit 0, where others have a <c>Run</c>.</summary>
    public static void ReportIdle(Scope scope)
    {
        if (!IsRunnable(scope.Type))
            return;
        // A subcommand that is runnable itself reports its own descendants.
        var told = new HashSet<ISymbol>(
            Family.Listed(scope.Type).Where(IsRunnable).SelectMany(Below), SymbolEqualityComparer.Default);
        foreach (var leaf in Below(scope.Type).Where(leaf => IsIdleLeaf(leaf) && !told.Contains(leaf)))
            scope.Report(Idle(leaf, (MisnamedHandler(leaf) as ISymbol ?? leaf).Locations[0]));
    }

    /// <summary>
    /// Finds idle subcommands where none has a <c>Run</c>, which is a mistake only if the program calls <c>Run</c>.
    /// </summary>
    public static IEnumerable<Fault> IdleUnderRun(INamedTypeSymbol type, Location call) =>
        IsRunnable(type) || Clashes.HasHook(type) ? [] : Below(type).Where(IsIdleLeaf).Select(leaf => Idle(leaf, call));

    /// <summary>Reports each option that a subcommand has too, and whose value that subcommand cannot get.</summary>
    public static void ReportLost(Scope scope, List<Entry> own)
    {
        if (!HasRun(scope.Type))
            return;
        var ofTypes = Family.Listed(scope.Type)
            .Where(type => !Reaches(type, scope.Type) && SharedMember(scope, type, own) is null)
            .SelectMany(type => EntriesOf(scope, type)).SelectMany(entry => entry.Names);
        var ofMethods = MethodCommands.In(scope.Type).Where(method => method.IsStatic && !Takes(method, scope.Type))
            .SelectMany(method => method.Parameters).SelectMany(NamesOf);
        var names = new HashSet<string>(ofTypes.Concat(ofMethods));
        foreach (var entry in own.Where(
            entry => !entry.IsGlobal && !entry.Symbol.IsStatic && names.Contains(entry.Spec.Name)))
        {
            scope.Report(Problems.LostOption, entry.Symbol, LostMessage(entry.Spec.Name));
        }
    }

    /// <summary>
    /// Reports each subcommand that inherits an option from the same class as this command, or from it.
    /// </summary>
    public static void ReportInheritedTwice(Scope scope, TypeMembers members)
    {
        foreach (var lower in Below(scope.Type))
        {
            if (SharedMember(scope, lower, members.Entries) is not { } shared)
                continue;
            var (name, member) = (shared.Resolved.Spec.Name, shared.Member.Split('.')[0]);
            var message = $"'{scope.Type.Name}' and '{lower.Name}' each have their own '{name}', so '{member}' of " +
                $"'{lower.Name}' stays unset when that is typed before the subcommand's name; keep it in the parent " +
                $"alone, make it Global, and give the subcommand's Run a parameter of type '{scope.Type.Name}'";
            scope.Report(Problems.InheritedTwice, lower, message);
        }
    }

    public static string LostMessage(string name) =>
        $"A subcommand has a '{name}' of its own, so one that is typed before the subcommand's name is accepted and " +
        "lost; keep only the parent's and make it Global, " +
        "or make the parent's work a subcommand and name it in DefaultCommand";

    public static IMethodSymbol? MisnamedHandler(INamedTypeSymbol type) => Methods(type).FirstOrDefault(method =>
        HandlersElsewhere.Any(name => method.Name == name || method.Name == name + "Async"));

    public static Fault OfferRun(Fault fault, IMethodSymbol? misnamed) =>
        misnamed is null
            ? fault
            : fault.OfferingName(misnamed, misnamed.ReturnType.Awaited() is null ? "Run" : "RunAsync");

    public static bool IsRunnable(INamedTypeSymbol type) =>
        Below(type).Prepend(type).Any(each => HasRun(each) || Methods(each).Any(MethodCommands.IsOne));

    /// <summary>Whether a line that chooses a subcommand may lead to this type's members being read.</summary>
    public static bool IsReadBelow(INamedTypeSymbol type) => HasSubcommands(type)
        && (!HasRun(type)
            || type.IsStatic
            || MethodCommands.In(type).Count > 0
            || Below(type).Exists(lower => Reaches(lower, type)));

    public static List<Entry> EntriesOf(Scope scope, INamedTypeSymbol type) =>
        new TypeMembers(new Scope(type, scope.Compilation)).Entries;

    public static List<INamedTypeSymbol> Below(INamedTypeSymbol top)
    {
        List<INamedTypeSymbol> all = [top];
        var seen = new HashSet<ISymbol>(all, SymbolEqualityComparer.Default);
        for (var i = 0; i < all.Count; i++)
        {
            all.AddRange(
                Family.Listed(all[i]).Where(type => type.Attribute(Known.Command) is not null && seen.Add(type)));
        }
        return all.GetRange(1, all.Count - 1);
    }

    private static Entry? SharedMember(Scope scope, INamedTypeSymbol lower, List<Entry> own)
    {
        var common = lower.AndBases()
            .Intersect<INamedTypeSymbol>(scope.Type.AndBases(), SymbolEqualityComparer.Default);
        var names = new HashSet<string>(
            common.SelectMany(type => type.GetMembers())
                .Where(member => !member.IsStatic)
                .Select(member => member.Name));
        return own.Find(entry => !entry.Spec.IsOperand && names.Contains(entry.Member.Split('.')[0]));
    }

    private static Fault Idle(INamedTypeSymbol leaf, Location location)
    {
        var misnamed = MisnamedHandler(leaf);
        var problem = $"'{leaf.Name}' has no Run or RunAsync method, so choosing it does nothing and exits 0";
        var remedy = misnamed is null ? "give it one" : $"rename '{misnamed.Name}'";
        return OfferRun(new Fault(Problems.Idle, location, $"{problem}; {remedy}"), misnamed);
    }

    private static IReadOnlyList<string> NamesOf(IParameterSymbol parameter) =>
        parameter.Attribute(Known.Option)?.Text("Spec").AsSpec()?.Names ?? ["--" + Naming.Kebab(parameter.Name)];

    private static bool Reaches(INamedTypeSymbol lower, INamedTypeSymbol upper) => lower.AllMembers()
        .Any(member =>
            member is IMethodSymbol method ? Takes(method, upper) : upper.Is(member.ValueType()?.WithoutNullable()));

    private static bool Takes(IMethodSymbol method, INamedTypeSymbol type) =>
        method.Parameters.Any(parameter => type.Is(parameter.Type.WithoutNullable()));

    private static bool IsIdleLeaf(INamedTypeSymbol type) =>
        !HasSubcommands(type) && !HasRun(type) && !Clashes.HasHook(type);

    private static bool HasSubcommands(INamedTypeSymbol type) =>
        Family.Listed(type).Any() || Methods(type).Any(MethodCommands.IsOne);

    private static bool HasRun(INamedTypeSymbol type) =>
        Methods(type).Any(method => method.Name is "Run" or "RunAsync" && !RunReader.TakesArgs(method));

    private static IEnumerable<IMethodSymbol> Methods(INamedTypeSymbol type) =>
        type.AllMembers().OfType<IMethodSymbol>();
}
