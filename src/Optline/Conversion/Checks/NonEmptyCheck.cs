using Optline.Text;

namespace Optline.Conversion;

internal sealed class NonEmptyCheck(ValueParser inner) : TextCheck(inner)
{
    public override string OwnHint => Say.MustNotBeEmpty.Said();

    protected override Refusal? Refuse(string text) =>
        string.IsNullOrWhiteSpace(text) ? new Refusal(Say.IsEmpty) : null;
}
