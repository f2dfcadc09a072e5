using Optline.Generator.Writing;

namespace Optline.Generator.FastPath;

/// <summary>
/// Writes the fields in which a reader keeps a parameter's value. A parameter that only the engine can read has none.
/// </summary>
internal static class Fields
{
    public static string Field(this FastParameter parameter) =>
        parameter.Member.Access.Name.TrimStart('@') + "_" + Literals.Of(parameter.Index);

    /// <summary>The field that tells whether it was given: a count for a collection, and otherwise a flag.</summary>
    private static string Tally(this FastParameter parameter) =>
        (parameter.Member.Shape.IsMany ? "items" : "has") + Literals.Of(parameter.Index);

    public static IEnumerable<string> Declarations(this FastParameter parameter) => parameter.Member.Shape switch
    {
        _ when !parameter.IsReadable() => [],
        { IsMany: true } shape => [$"public {shape.Element}[] {parameter.Field()}; public int {parameter.Tally()};"],
        var shape => [$"public {shape.Item.Code} {parameter.Field()}; public bool {parameter.Tally()};"],
    };

    /// <summary>Tests whether it was given; <paramref name="owner"/> is the reader with its dot, or nothing.</summary>
    public static string IsGiven(this FastParameter parameter, string owner = "") =>
        !parameter.IsReadable() ? "false" : owner + parameter.Tally() + (parameter.Member.Shape.IsMany ? " > 0" : "");

    public static string IsMissing(this FastParameter parameter) =>
        !parameter.IsReadable()
            ? "true"
            : parameter.Member.Shape.IsMany ? parameter.Tally() + " == 0" : "!" + parameter.Tally();

    /// <summary>The statement that keeps a converted value.</summary>
    public static string Storing(this FastParameter parameter, string value) => parameter.Member.Shape.IsMany
        ? $"Add<{parameter.Member.Shape.Element}>(ref {parameter.Field()}, {parameter.Tally()}++, {value});"
        : $"({parameter.Field()}, {parameter.Tally()}) = ({value}, true);";

    /// <summary>The statement that cuts a collection's array to its items.</summary>
    public static string Trimming(this FastParameter parameter) =>
        $"global::System.Array.Resize(ref {parameter.Field()}, {parameter.Tally()});";
}
