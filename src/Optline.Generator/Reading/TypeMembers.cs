using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>
/// The bound members of a type, and the call of its constructor. A member with an error is reported and left out, so
/// that the rest still compiles.
/// </summary>
internal sealed class TypeMembers
{
    private readonly Scope scope;

    public TypeMembers(Scope scope)
    {
        this.scope = scope;
        var candidates = Candidates.Of(scope);
        OtherParsersMarks.Report(scope, candidates);
        var constructor = Constructors.Choose(scope, candidates);
        var arguments = new Dictionary<ISymbol, Member>(SymbolEqualityComparer.Default);
        var writes = new ConstructorWrites(scope.Type, constructor);
        foreach (var candidate in candidates)
        {
            candidate.MayBeReplaced = writes.MayChange(candidate.Symbol) || IsSetOutOfSight(candidate);
            Names.Add(candidate.Symbol.Name);
            if (Read(candidate) is not { } bound)
                continue;
            var isForbidden = candidate.Attribute(Known.Obsolete)?.Scalar("error") is true;
            Members.Add(bound.Model with { IsForbidden = isForbidden });
            Entries.AddRange(bound.Entries);
            if (candidate.Argument is not null)
                arguments[candidate.Argument] = bound.Model;
        }
        Arguments = constructor is null ? null : Constructors.Arguments(constructor, arguments, candidates);
    }

    public List<Member> Members { get; } = [];

    public List<Entry> Entries { get; } = [];

    /// <summary>The names of all members that were meant to be bound, including those with errors.</summary>
    public HashSet<string> Names { get; } = [];

    public EquatableList<Argument>? Arguments { get; }

    public bool AreWrittenBack => Members.TrueForAll(member => member.IsWrittenBack);

    /// <summary>Whether a name is that of a member which was meant to be bound, and has been reported.</summary>
    public bool IsAtFault(string name) => Names.Contains(name) && !Members.Exists(member => member.Access.Name == name);

    // Whether a base constructor takes the member, or a base class from another project may set it.
    private bool IsSetOutOfSight(Candidate candidate)
    {
        var between = scope.Type.AndBases().TakeWhile(owner => !owner.Is(candidate.Symbol.ContainingType));
        return candidate.Declarations.Exists(part => part is IParameterSymbol || part.IsPositional())
            || between.Any(owner => !owner.IsInSource(scope.Compilation));
    }

    private BoundMember? Read(Candidate candidate) =>
        Accesses.Of(scope, candidate) is { } access
            ? MemberReader.Read(scope, candidate, access, candidate.Mark)
            : null;
}
