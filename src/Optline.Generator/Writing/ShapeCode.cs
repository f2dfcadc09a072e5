using Optline.Generator.Model;

namespace Optline.Generator.Writing;

/// <summary>
/// Writes the conversions between a member's type and its definition's, where many values are an array.
/// </summary>
internal static class ShapeCode
{
    public static string DefinitionType(this Shape shape) => shape.IsMany ? shape.Element + "[]" : shape.Type;

    /// <summary>The member's value. A set or dictionary keeps the comparer of the one that it replaces.</summary>
    public static string FromDefinition(this Shape shape, string value, string? replaced)
    {
        var cast = $"({shape.DefinitionType()}){value}";
        var comparer = replaced is not null && shape.HasComparer ? $", {replaced}?.Comparer" : "";
        return Builder(shape) is { } builder ? $"{builder}({cast}{comparer})" : cast;
    }

    public static string ToDefinition(this Shape shape, string member) =>
        shape.Collection is Collection.None or Collection.Array
            ? member
            : $"{shape.IsMissing(member)} ? null : global::System.Linq.Enumerable.ToArray({member})";

    /// <summary>The test of whether a collection is null or default.</summary>
    public static string IsMissing(this Shape shape, string member) =>
        shape.Collection == Collection.ImmutableArray ? member + ".IsDefault" : member + " is null";

    /// <summary>The constructor or method that builds the collection from an array; null if none is needed.</summary>
    private static string? Builder(Shape shape) => shape.Collection switch
    {
        Collection.List => $"new {Known.Generic}.List<{shape.Element}>",
        Collection.Set => $"new {Known.Generic}.HashSet<{shape.Element}>",
        Collection.ImmutableArray => $"global::System.Collections.Immutable.ImmutableArray.Create<{shape.Element}>",
        Collection.Dictionary => Known.Generated + ".ToDictionary",
        _ => null,
    };
}
