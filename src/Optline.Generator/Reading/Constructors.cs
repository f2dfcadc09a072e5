using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Chooses the type's own constructor that the generated one calls, and its arguments.</summary>
internal static class Constructors
{
    /// <summary>
    /// The constructor, with each of its parameters recorded in the candidate that it gives;
    /// null if the type declares none.
    /// </summary>
    public static IMethodSymbol? Choose(Scope scope, List<Candidate> candidates)
    {
        bool IsSupplied(IParameterSymbol parameter) => CanOmit(parameter) || GivenBy(parameter, candidates) is not null;
        var chosen = scope.Type.InstanceConstructors
            .Where(constructor => !constructor.IsImplicitlyDeclared && !IsCopy(constructor))
            .OrderByDescending(constructor => constructor.Parameters.Any(Candidate.IsMarked))
            .ThenByDescending(constructor => constructor.Parameters.All(IsSupplied))
            .ThenByDescending(constructor => constructor.IsPrimary())
            .ThenBy(constructor => constructor.Parameters.Length)
            .FirstOrDefault();
        foreach (var parameter in chosen?.Parameters ?? [])
        {
            if (GivenBy(parameter, candidates) is { } candidate)
                candidate.Argument = parameter;
            else if (!CanOmit(parameter) && !IsService(parameter))
                ReportUngiven(scope, parameter, "or give it a default");
        }
        CheckRequired(scope, chosen, candidates);
        return chosen;
    }

    /// <summary>The constructor's arguments: members and services.</summary>
    public static EquatableList<Argument> Arguments(
        IMethodSymbol constructor, Dictionary<ISymbol, Member> members, List<Candidate> candidates)
    {
        var arguments = new List<Argument>();
        foreach (var parameter in constructor.Parameters)
        {
            if (members.TryGetValue(parameter, out var member))
                arguments.Add(Argument(parameter, member));
            else if (GivenBy(parameter, candidates) is null && IsService(parameter))
                arguments.Add(Argument(parameter, null) with { Service = Functions.Supplied(parameter) });
            else if (!CanOmit(parameter))
                arguments.Add(Argument(parameter, null));
        }
        return arguments.ToEquatable();
    }

    // A type that has a parser is more likely an option whose attribute was forgotten than a service.
    private static bool IsService(IParameterSymbol parameter) =>
        parameter is { RefKind: RefKind.None, IsParams: false, Type: INamedTypeSymbol { IsReferenceType: true } type }
        && type.SpecialType != SpecialType.System_Object
        && type.IsKnown()
        && !Functions.HasParser(parameter);

    private static Argument Argument(IParameterSymbol parameter, Member? member)
    {
        var needsType = parameter.Type.IsKnown() || parameter.RefKind is RefKind.Ref or RefKind.Out;
        return new(parameter.Identifier(), member, parameter.RefKind, needsType ? parameter.Type.Code() : null);
    }

    private static void ReportUngiven(Scope scope, ISymbol symbol, string otherRemedy)
    {
        var message = $"Nothing gives '{symbol.Name}' a value; mark it [Option] or [Operand], {otherRemedy}";
        scope.Report(new Fault(Problems.CannotCreate, symbol.Locations[0], message)
            .Offering("Mark it [Option]", Edit.Mark(symbol, "Option"))
            .Offering("Mark it [Operand]", Edit.Mark(symbol, "Operand")));
    }

    private static bool IsCopy(IMethodSymbol constructor) =>
        constructor is { ContainingType: { IsRecord: true } type, Parameters: [var only] } && only.Type.Is(type);

    private static bool CanOmit(IParameterSymbol parameter) => parameter.IsOptional || parameter.IsParams;

    private static Candidate? GivenBy(IParameterSymbol parameter, List<Candidate> candidates)
    {
        if (parameter.RefKind is RefKind.Ref or RefKind.Out)
            return null;
        return candidates.Find(candidate => candidate.Declarations.Exists(parameter.Is))
            ?? candidates.Find(candidate => parameter.Gives(candidate.Symbol));
    }

    private static void CheckRequired(Scope scope, IMethodSymbol? constructor, List<Candidate> candidates)
    {
        if (constructor?.Attribute("System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute") is not null)
            return;
        foreach (var member in scope.Type.AllMembers().Where(Symbols.IsRequiredMember))
        {
            if (!candidates.Exists(candidate => candidate.Symbol.Name == member.Name))
                ReportUngiven(scope, member, "or remove 'required'");
        }
    }
}
