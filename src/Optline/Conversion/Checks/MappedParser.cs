using Optline.Text;

namespace Optline.Conversion;

/// <summary>Turns another parser's values into a new type.</summary>
internal sealed class MappedParser(
    ValueParser inner, Type type, Func<object?, object?> map, Func<object, string>? format)
    : ValueParser(type, inner.makesFiles)
{
    public ValueParser Inner => inner;

    public override IReadOnlyList<string> Choices => inner.Choices;

    public override string? Hint => inner.Hint;

    internal override PathFilter? Paths => inner.Paths;

    internal override char? Separator => inner.Separator;

    internal override string? MeaningOf(string choice) => inner.MeaningOf(choice);

    internal override object? Read(string text, ValueContext context)
    {
        var value = inner.Read(text, context);
        try
        {
            return value is Refusal ? value : map(value);
        }
        catch (Exception failure) when (Refusal.Explains(failure))
        {
            return Refusal.From(failure);
        }
    }

    internal override string Write(object value)
    {
        if (format is not null)
            return format(value);
        return inner.type == type ? inner.Write(value) : Invariant.Text(value);
    }
}
