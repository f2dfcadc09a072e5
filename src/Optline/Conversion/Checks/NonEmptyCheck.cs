using Optline.Text;

namespace Optline.Conversion;

internal sealed class NonEmptyCheck(ValueParser inner) : TextCheck(inner)
{
    public override string OwnHint => Messages.MustNotBeEmpty.Said();

    protected override Refusal? Refuse(string text) =>
        string.IsNullOrWhiteSpace(text) ? new Refusal(Messages.IsEmpty) : null;
}
