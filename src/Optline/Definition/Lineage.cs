namespace Optline.Definition;

/// <summary>
/// The definitions that the library made a parameter from, as a set does when it applies its settings.
/// It takes no part in the parameter's equality.
/// </summary>
internal readonly struct Lineage : IEquatable<Lineage>
{
    private readonly Parameter[]? sources;

    private Lineage(Parameter[] sources) => this.sources = sources;

    /// <summary>
    /// That of a copy which stands for <paramref name="original"/>, and for a member that it replaces.
    /// </summary>
    public static Lineage Of(Parameter original, Parameter? replaced = null) =>
        new([.. Line(original), .. replaced is null ? [] : Line(replaced)]);

    public static bool AreSame(Parameter one, Parameter other) => Meet(one, other, ReferenceEquals);

    // "with" keeps the spec that the constructor read.
    public static bool AreVariants(Parameter one, Parameter other) =>
        Meet(one, other, (a, b) => ReferenceEquals(a.spec, b.spec));

    public bool Equals(Lineage other) => true;

    public override bool Equals(object? obj) => obj is Lineage;

    public override int GetHashCode() => 0;

    private static Parameter[] Line(Parameter parameter) => [parameter, .. parameter.Lineage.sources ?? []];

    private static bool Meet(Parameter one, Parameter other, Func<Parameter, Parameter, bool> match) =>
        Array.Exists(Line(one), a => Array.Exists(Line(other), b => match(a, b)));
}
