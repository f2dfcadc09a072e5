namespace Optline;

/// <summary>
/// A key with a fixed value, which the user cannot change. It stands in for an option that shared code reads but this
/// program does not offer.
/// </summary>
/// <typeparam name="T">The type of the value.</typeparam>
public sealed record Constant<T> : Parameter<T>
{
    /// <summary>Defines a constant, which results hand out as they do a default.</summary>
    public Constant(string key, T value) : base(new Spec(key, "", [], [], default), "") => Default = value;

    private protected override void DeriveOnlyInOptline()
    {
    }
}
