using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Chooses the type's own constructor that the generated one calls, and its arguments.</summary>
internal static class Constructors
{
    /// <summary>The constructor, with each of its parameters recorded in the candidate that it gives; null if the type declares none.</summary>
    public static IMethodSymbol? Choose(Scope scope, List<Candidate> candidates)
    {
        var chosen = scope.Type.InstanceConstructors
            .Where(constructor => !constructor.IsImplicitlyDeclared && !IsCopy(constructor))
            .OrderByDescending(constructor => constructor.Parameters.Any(parameter => parameter.GetAttributes().Any(Candidate.IsMark)))
            .ThenByDescending(constructor => constructor.Parameters.All(parameter => CanOmit(parameter) || GivenBy(parameter, candidates) is not null))
            .ThenByDescending(constructor => constructor.IsPrimary())
            .ThenBy(constructor => constructor.Parameters.Length)
            .FirstOrDefault();
        foreach (var parameter in chosen?.Parameters ?? [])
        {
            if (GivenBy(parameter, candidates) is { } candidate)
                candidate.Argument = parameter;
            else if (!CanOmit(parameter))
                scope.Report(Problems.CannotCreate, parameter, $"Nothing gives '{parameter.Name}' a value; mark it [Option] or [Operand], give it a default, or, if it is a service, make it a parameter of Run");
        }
        CheckRequired(scope, chosen, candidates);
        return chosen;
    }

    public static Construction Call(IMethodSymbol? constructor, Dictionary<ISymbol, string> arguments) => new(constructor?.Parameters
        .Where(parameter => arguments.ContainsKey(parameter) || !CanOmit(parameter))
        .Select(parameter => $"{parameter.Identifier()}: {(arguments.TryGetValue(parameter, out var argument) ? argument : Placeholder(parameter))}")
        .ToEquatable());

    // The fault is reported already; this only keeps a second error out of the generated code.
    private static string Placeholder(IParameterSymbol parameter) => parameter.RefKind switch
    {
        RefKind.Out => $"out {parameter.Type.Code()} _",
        RefKind.Ref => $"ref global::System.Runtime.CompilerServices.Unsafe.NullRef<{parameter.Type.Code()}>()",
        _ => parameter.Type.IsKnown() ? $"default({parameter.Type.Code()})" : "default",
    };

    private static bool IsCopy(IMethodSymbol constructor) => constructor.ContainingType.IsRecord && constructor.Parameters is [var only] && only.Type.Is(constructor.ContainingType);

    private static bool CanOmit(IParameterSymbol parameter) => parameter.IsOptional || parameter.IsParams;

    private static Candidate? GivenBy(IParameterSymbol parameter, List<Candidate> candidates) => parameter.RefKind is RefKind.Ref or RefKind.Out
        ? null
        : candidates.Find(candidate => candidate.Declarations.Exists(parameter.Is)) ?? candidates.Find(candidate => parameter.Gives(candidate.Symbol));

    private static void CheckRequired(Scope scope, IMethodSymbol? constructor, List<Candidate> candidates)
    {
        if (constructor?.Attribute("System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute") is not null)
            return;
        foreach (var member in scope.Type.AndBases().SelectMany(owner => owner.GetMembers()).Where(Symbols.IsRequiredMember))
        {
            if (!candidates.Exists(candidate => candidate.Symbol.Name == member.Name))
                scope.Report(Problems.CannotCreate, member, $"Nothing gives '{member.Name}' a value; mark it [Option] or [Operand], or remove 'required'");
        }
    }
}
