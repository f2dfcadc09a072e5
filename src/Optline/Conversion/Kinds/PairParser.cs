using Optline.Text;

namespace Optline.Conversion;

/// <summary><c>KEY=VALUE</c>.</summary>
internal sealed class PairParser<TKey, TValue>(ValueParser keys, ValueParser values)
    : ValueParser(typeof(KeyValuePair<TKey, TValue>), keys.makesFiles || values.makesFiles), IPairParser
{
    public ValueParser Values => values;

    internal override ListParser ListOf(ValueParser item, Type arrayType, char separator) =>
        new PairListParser(item, arrayType, separator);

    internal override object? Read(string text, ValueContext context)
    {
        var equals = text.IndexOf('=');
        if (equals <= 0)
            return new Refusal(Messages.ExpectedPair);
        var key = keys.Read(text[..equals], context);
        if (key is Refusal badKey)
            return badKey with { Length = equals };
        var value = values.Read(text[(equals + 1)..], context);
        return value is Refusal badValue
            ? badValue with { Offset = equals + 1 + badValue.Offset }
            : new KeyValuePair<TKey, TValue>((TKey)key!, (TValue)value!);
    }

    internal override string Write(object value)
    {
        var pair = (KeyValuePair<TKey, TValue>)value;
        return keys.Write(pair.Key!) + "=" + (pair.Value is null ? "" : values.Write(pair.Value));
    }
}

/// <summary>A parser of pairs of any types.</summary>
internal interface IPairParser
{
    ValueParser Values { get; }
}
