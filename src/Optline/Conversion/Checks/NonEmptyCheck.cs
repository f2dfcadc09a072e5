namespace Optline.Conversion;

internal sealed class NonEmptyCheck(ValueParser inner) : TextCheck(inner)
{
    protected override string OwnHint => "must not be empty";

    protected override Refusal? Refuse(string text) => string.IsNullOrWhiteSpace(text) ? new Refusal("it must not be empty") : null;
}
