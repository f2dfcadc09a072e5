using Optline.Text;

namespace Optline.Conversion;

/// <summary>A parser that delegates to an inner one, except for the members that it overrides.</summary>
internal abstract class WrappingParser : ValueParser
{
    protected WrappingParser(ValueParser inner) : base(inner.type, inner.makesFiles)
    {
        Inner = inner;
        yieldsItems = inner.yieldsItems;
    }

    public override IReadOnlyList<string> Choices => Inner.Choices;

    public sealed override string? Hint =>
        Inner.Hint is { } earlier && OwnHint is { } own ? Messages.Comma.Fill(earlier, own) : OwnHint ?? Inner.Hint;

    internal override PathFilter? Paths => Inner.Paths;

    internal override char? Separator => Inner.Separator;

    internal override ValueParser ItemParser => yieldsItems ? Inner.ItemParser : this;

    public ValueParser Inner { get; }

    public virtual string? OwnHint => null;

    internal override string? MeaningOf(string choice) => Inner.MeaningOf(choice);

    internal override ListParser ListOf(ValueParser item, Type arrayType, char separator) =>
        Inner.ListOf(item, arrayType, separator);

    internal override Message? WarningFor(string text) => Inner.WarningFor(text);

    internal override string Write(object value) => Inner.Write(value);

    internal override Refusal? Check(object value) => Inner.Check(value);
}
