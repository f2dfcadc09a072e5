using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Optline.Generator.Reading;

/// <summary>Lists the members of a type that are bound, in the order of declaration, inherited ones first.</summary>
internal static class Candidates
{
    public static List<Candidate> Of(Scope scope)
    {
        var all = new List<Candidate>();
        foreach (var owner in scope.Type.AndBases().Reverse())
        {
            // A positional record's parameters come first in its source, and so do their operands.
            foreach (var parameter in owner.ConstructorParameters().Where(parameter => IsDeclaration(scope, parameter)))
                Add(all, parameter);
            foreach (var member in owner.GetMembers().Where(HoldsValue))
                Add(all, member);
        }
        bool IsBound(Candidate candidate) => candidate.Mark is not null || IsBoundByType(scope, candidate);
        return all.FindAll(candidate => candidate.Symbol.Name.Length > 0 && IsBound(candidate));
    }

    public static bool IsPrimary(this IMethodSymbol constructor) =>
        !constructor.IsImplicitlyDeclared && constructor.Declarations().Any(syntax => syntax is TypeDeclarationSyntax);

    /// <summary>Whether a parameter matches a member: <c>dryRun</c> matches <c>DryRun</c> and <c>_dryRun</c>.</summary>
    public static bool Gives(this ISymbol parameter, ISymbol member) =>
        string.Equals(parameter.Name, member.Name.TrimStart('_'), StringComparison.OrdinalIgnoreCase)
        && parameter.ValueType().Is(member.ValueType())
        && !member.IsStatic;

    private static bool HoldsValue(ISymbol member) =>
        member is IPropertySymbol or IFieldSymbol && (!member.IsImplicitlyDeclared || member.IsPositional());

    private static bool IsDeclaration(Scope scope, IParameterSymbol parameter) =>
        Candidate.IsMarked(parameter)
        || (parameter.ContainingType.Is(scope.Type) && ((IMethodSymbol)parameter.ContainingSymbol).IsPrimary());

    private static void Add(List<Candidate> all, ISymbol symbol)
    {
        var same = symbol is IParameterSymbol
            ? all.Find(candidate => symbol.Gives(candidate.Symbol))
            : all.Find(candidate => candidate.Member?.Name == symbol.Name)
                ?? all.Find(candidate => candidate.Member is null && candidate.Symbol.Gives(symbol));
        if (same is null)
            all.Add(new Candidate(symbol));
        else
            same.Declarations.Insert(0, symbol);
    }

    // A member that only computes or caches a set or a command must not be bound, so it has to be a constructor
    // parameter, or settable and not private.
    private static bool IsBoundByType(Scope scope, Candidate candidate)
    {
        var symbol = candidate.Symbol;
        var hasBoundType = candidate.Type.IsOptionSet() || Family.IsRelative(scope.Type, candidate.Type);
        if (!hasBoundType || symbol.IsStatic != scope.Type.IsStatic)
            return false;
        return candidate.Declarations.Exists(declaration => declaration is IParameterSymbol)
            || (symbol.DeclaredAccessibility != Accessibility.Private && Accesses.CanInitialize(scope, symbol));
    }
}
