using Optline.Generator.Model;

namespace Optline.Generator.Writing;

/// <summary>Writes the expressions for a member's value. An <see cref="Origin"/> says where it is read from.</summary>
internal static class MemberCode
{
    public static string Target(this Member member) => (member.Access.StaticOwner ?? "this") + "." + member.Access.Name;

    /// <summary>Its value, in the member's type.</summary>
    public static string Given(this ParameterMember member, Origin origin)
    {
        var replaced = member.Access is { IsReadable: true, IsArgument: false } ? member.Target() : null;
        return member.Shape.FromDefinition(origin.Value(member), replaced);
    }

    public static string Values(this SetMember set) =>
        set.Prefix is null ? "values" : $"values.Within({Literals.Of(set.Prefix)})";

    /// <summary>The test of whether an optional set is given.</summary>
    public static string IsGiven(this SetMember set) => $"values.HasAny({Literals.Joined(set.KeysIfOptional!)})";

    /// <summary>The test of whether a member without a default still holds its empty or zero value.</summary>
    public static string? IsUnset(this ParameterMember member)
    {
        var (shape, target) = (member.Shape, member.Target());
        return member switch
        {
            { HasStatedDefault: true } or { Initializer.IsDefault: true } => null,
            { Shape.IsMany: true } => $"{shape.IsMissing(target)} || !global::System.Linq.Enumerable.Any({target})",
            { StartsAsEmptyText: true } => target + " == \"\"",
            { Shape.CanBeNull: true } => null,
            { Shape.IsPrimitive: true } => target + " == default",
            _ => $"global::System.Object.Equals({target}, default({shape.Type}))",
        };
    }

    /// <summary>An argument, given the same member of the object that a set starts from.</summary>
    public static string Code(this Argument argument, Origin origin, string? start) =>
        argument.Member?.AsArgument(origin, start)
            ?? argument.Service?.Code(origin, "values.Result")
            ?? Placeholder(argument);

    public static string AsArgument(this Member member, Origin origin, string? start) => member switch
    {
        ParameterMember parameter => Chosen(parameter, origin, start),
        SetMember set => origin.Set(set, "null", start),
        _ => origin.Relative((RelativeMember)member),
    };

    /// <summary>The given value, else the starting object's, else the member's or the result's default.</summary>
    private static string Chosen(ParameterMember member, Origin origin, string? start)
    {
        var (isGiven, given) = (origin.IsGiven(member), member.Given(origin));
        var isRightAlways = member.Shape.IsMany || member.HasStatedDefault || origin.GivesDefaultOf(member);
        var fallback = isRightAlways ? null : Fallback(member);
        return (start, fallback) switch
        {
            (null, null) => given,
            (null, _) => $"{isGiven} ? {given} : {fallback}",
            (_, null) => $"{isGiven} || start is null ? {given} : {start}",
            _ => $"{isGiven} ? {given} : start is null ? {fallback} : {start}",
        };
    }

    // A number is cast, because beside it in a conditional a short or a byte would become an int.
    private static string Fallback(ParameterMember member) => member.Initializer.Value switch
    {
        null => member.StartsAsEmptyText ? "\"\"" : $"default({member.Shape.Type})",
        var constant when member.Shape.IsOfNumbers => $"({member.Shape.Type})({constant.Code()})",
        var constant => constant.Code(),
    };

    // The fault is reported already; this only keeps a second error out of the generated code.
    private static string Placeholder(Argument argument) => argument.RefKind switch
    {
        RefKind.Out => $"out {argument.Type} _",
        RefKind.Ref => $"ref global::System.Runtime.CompilerServices.Unsafe.NullRef<{argument.Type}>()",
        _ => argument.Type is null ? "default" : $"default({argument.Type})",
    };
}
