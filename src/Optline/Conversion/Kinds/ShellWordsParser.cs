using Optline.Text;

namespace Optline.Conversion;

internal sealed class ShellWordsParser : ValueParser
{
    public ShellWordsParser() : base(typeof(string[])) => yieldsItems = true;

    internal override ValueParser ItemParser => new StringParser();

    internal override object? Read(string text, ValueContext context) =>
        ShellWords.Split(text) is { } words ? words.ToArray() : new Refusal(Messages.UnclosedQuote);

    internal override string Write(object value) => ShellWords.Join((string[])value);
}
