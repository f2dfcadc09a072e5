namespace Optline.Definition;

/// <summary>
/// The definitions from which the library derived a parameter, as when an option set applies its settings. It takes no
/// part in the parameter's equality.
/// </summary>
internal readonly struct Lineage : IEquatable<Lineage>
{
    private readonly Parameter[]? sources;

    private Lineage(Parameter[] sources) => this.sources = sources;

    /// <summary>
    /// The lineage of a copy of <paramref name="original"/>, which may also replace another parameter.
    /// </summary>
    public static Lineage Of(Parameter original, Parameter? replaced = null) =>
        new([.. Line(original), .. replaced is null ? [] : Line(replaced)]);

    public static bool AreSame(Parameter one, Parameter other) => Meet(one, other, ReferenceEquals);

    // A copy made by "with" shares the original's Spec object.
    public static bool AreVariants(Parameter one, Parameter other) =>
        Meet(one, other, (a, b) => ReferenceEquals(a.spec, b.spec));

    public bool Equals(Lineage other) => true;

    public override bool Equals(object? obj) => obj is Lineage;

    public override int GetHashCode() => 0;

    private static Parameter[] Line(Parameter parameter) => [parameter, .. parameter.Lineage.sources ?? []];

    private static bool Meet(Parameter one, Parameter other, Func<Parameter, Parameter, bool> match) =>
        Array.Exists(Line(one), a => Array.Exists(Line(other), b => match(a, b)));
}
