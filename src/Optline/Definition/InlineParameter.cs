namespace Optline.Definition;

/// <summary>
/// The definition behind <c>On(spec, ...)</c> and a function's plain parameters.
/// It is not generic, so a new type of value needs no new code at start-up.
/// </summary>
internal sealed record InlineParameter : Parameter
{
    public InlineParameter(Spec spec, string description, Type type) : base(spec, description, type)
    {
    }

    private protected override void DeriveOnlyInOptline()
    {
    }
}
