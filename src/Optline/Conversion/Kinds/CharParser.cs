namespace Optline.Conversion;

internal sealed class CharParser() : ValueParser(typeof(char))
{
    internal override object? Read(string text, ValueContext context) => text.Length switch
    {
        1 => text[0],
        2 when char.IsSurrogatePair(text, 0) => new Refusal("expected a character no higher than U+FFFF"),
        _ => new Refusal("expected a single character"),
    };
}
