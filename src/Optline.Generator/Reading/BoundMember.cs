using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>A member as it was read.</summary>
/// <param name="Model">What the writers need.</param>
/// <param name="Entries">The parameters that it adds to the command.</param>
internal sealed record BoundMember(Member Model, List<Entry> Entries);

/// <summary>A parameter as the checks across a type see it.</summary>
internal sealed record Entry(string Member, ParameterNames Resolved, bool IsRequired, SpecSite Site)
{
    /// <summary>The spec as written, before any set's prefix.</summary>
    public Spec Spec { get; } = Resolved.Spec;

    /// <summary>The member that holds its value.</summary>
    public required ISymbol Symbol { get; init; }

    /// <summary>The parameter that decides whether it is required, by having a default or none.</summary>
    public IParameterSymbol? Argument { get; init; }

    public string[] Names => [.. Resolved.Spec.Names, .. Resolved.Spec.Negations, .. Resolved.Aliases];

    public bool IsGlobal => Resolved.Settings.Global == true;
}
