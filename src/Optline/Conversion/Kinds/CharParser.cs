using Optline.Text;

namespace Optline.Conversion;

internal sealed class CharParser() : ValueParser(typeof(char))
{
    internal override object? Read(string text, ValueContext context) => text.Length switch
    {
        1 => text[0],
        2 when char.IsSurrogatePair(text, 0) => new Refusal(Messages.ExpectedLowerCharacter),
        _ => new Refusal(Messages.ExpectedCharacter),
    };
}
