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
            foreach (var parameter in owner.InstanceConstructors.SelectMany(constructor => constructor.Parameters).Where(parameter => IsDeclaration(scope, parameter)))
                Add(all, parameter);
            foreach (var member in owner.GetMembers().Where(member => member is IPropertySymbol or IFieldSymbol && (!member.IsImplicitlyDeclared || member.IsPositional())))
                Add(all, member);
        }
        return all.FindAll(candidate => candidate.Symbol.Name.Length > 0 && (candidate.Mark is not null || IsBoundByType(scope, candidate)));
    }

    public static bool IsPrimary(this IMethodSymbol constructor) => constructor.Declarations().Any(declaration => declaration is TypeDeclarationSyntax) && !constructor.IsImplicitlyDeclared;

    /// <summary>Whether a parameter stands for a member: <c>dryRun</c> does for <c>DryRun</c> and <c>_dryRun</c>.</summary>
    public static bool Gives(this ISymbol parameter, ISymbol member) =>
        string.Equals(parameter.Name, member.Name.TrimStart('_'), StringComparison.OrdinalIgnoreCase) && parameter.ValueType().Is(member.ValueType()) && !member.IsStatic;

    private static bool IsDeclaration(Scope scope, IParameterSymbol parameter) =>
        parameter.GetAttributes().Any(Candidate.IsMark) || (parameter.ContainingType.Is(scope.Type) && ((IMethodSymbol)parameter.ContainingSymbol).IsPrimary());

    private static void Add(List<Candidate> all, ISymbol symbol)
    {
        var same = all.Find(candidate => candidate.Symbol.Name == symbol.Name && candidate.Member is not null && symbol is not IParameterSymbol)
            ?? all.Find(candidate => symbol is IParameterSymbol ? symbol.Gives(candidate.Symbol) : candidate.Member is null && candidate.Symbol.Gives(symbol));
        if (same is null)
            all.Add(new Candidate(symbol));
        else
            same.Declarations.Insert(0, symbol);
    }

    // A member that only computes or caches a set or a command is the user's own business, so only one that could be meant for binding counts.
    private static bool IsBoundByType(Scope scope, Candidate candidate) =>
        (candidate.Type.WithoutNullable().Attribute(Known.OptionSet) is not null || Family.IsRelative(scope.Type, candidate.Type))
        && candidate.Symbol.IsStatic == scope.Type.IsStatic
        && (candidate.Declarations.Exists(declaration => declaration is IParameterSymbol)
            || (candidate.Symbol.DeclaredAccessibility != Accessibility.Private && Accesses.CanInitialize(scope, candidate.Symbol)));
}
