using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>
/// Decides whether <c>[DefaultValue]</c> gives a member its default. Any other default takes priority.
/// </summary>
internal static class DefaultReader
{
    public static DefaultValue? Honoured(
        Scope scope, Candidate member, AttributeData own, ValueShape shape, Initializer initializer)
    {
        if (DefaultValues.Of(scope, member, shape) is not { } stated)
            return null;
        if (own.Setting("Default") is null && !initializer.IsDefault && !initializer.MayBeReplaced)
            return stated;
        if (own.Setting("Default") is not null || !IsSame(initializer.Value, stated.Value))
        {
            var message = $"'{member.Symbol.Name}' gets its default in another way, which wins; keep only one";
            ForeignAttributes.ReportIgnored(scope, stated.Attribute, message);
        }
        return null;
    }

    private static bool IsSame(Value? one, Value other) => one is not null && Untyped(one) == Untyped(other);

    /// <summary>The value with its numbers as bare digits, so that 5 is the same as 5L.</summary>
    private static Value Untyped(Value value) => value switch
    {
        ListOf list => new ListOf(list.Items.Select(Untyped).ToEquatable()),
        Number number => number with { Suffix = "" },
        Scalar { Constant: not (string or char or bool) } number => new Number(number.Text, ""),
        _ => value,
    };
}
