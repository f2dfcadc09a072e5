namespace Optline.Generator.Diagnostics;

/// <summary>A diagnostic that compares by value.</summary>
internal sealed record Fault(DiagnosticDescriptor Problem, Location? Location, string Message)
{
    public EquatableList<Fix> Fixes { get; init; } = new([]);

    /// <summary>Adds a code fix, unless one of its edits has no location in source.</summary>
    public Fault Offering(string title, params Edit?[] edits) => edits.Length == 0 || edits.Contains(null)
        ? this
        : Offering(new Fix(title, edits.OfType<Edit>().ToEquatable(), IsRename: false));

    public Fault OfferingName(ISymbol symbol, string name) => Edit.Replace(symbol.Locations[0], name) is { } edit
        ? Offering(new Fix($"Rename to '{name}'", new([edit]), IsRename: true))
        : this;

    public Diagnostic ToDiagnostic() =>
        Diagnostic.Create(Problem, Location, PackedFix.Pack(Fixes.Select(fix => fix.Pack())), Message);

    private Fault Offering(Fix fix) => this with { Fixes = Fixes.Append(fix).ToEquatable() };
}

/// <summary>A code fix that an editor can apply. All its edits are in one file.</summary>
internal sealed record Fix(string Title, EquatableList<Edit> Edits, bool IsRename)
{
    public PackedFix Pack() => new(Title, Edits[0].Path, [.. Edits.Select(edit => edit.Change)], IsRename);
}
