using Optline.Text;

namespace Optline.Conversion;

internal sealed class GuidParser() : ValueParser(typeof(Guid))
{
    internal override object? Read(string text, ValueContext context) =>
        Guid.TryParse(text, out var guid) ? guid : new Refusal(Messages.ExpectedGuid);
}
