namespace Optline.Conversion;

internal sealed class GuidParser() : ValueParser(typeof(Guid))
{
    internal override object? Read(string text, ValueContext context) =>
        Guid.TryParse(text, out var guid) ? guid : new Refusal("expected a GUID, such as 0f8fad5b-d9cb-469f-a165-70867728950e");
}
