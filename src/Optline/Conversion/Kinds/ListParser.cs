namespace Optline.Conversion;

/// <summary>Several values in one word. The empty word is the empty list.</summary>
internal class ListParser : ValueParser
{
    private readonly ValueParser item;
    private readonly char separator;

    public ListParser(ValueParser item, Type arrayType, char separator) : base(arrayType, item.makesFiles)
    {
        this.item = item;
        this.separator = separator;
        yieldsItems = true;
    }

    public override IReadOnlyList<string> Choices => item.Choices;

    public override string? Hint => item.Hint;

    internal override PathFilter? Paths => item.Paths;

    internal override ValueParser ItemParser => item;

    internal override char? Separator => separator;

    internal override string? MeaningOf(string choice) => item.MeaningOf(choice);

    internal override object? Read(string text, ValueContext context)
    {
        var parts = text.Length == 0 ? [] : Split(text);
        var items = NewArray.Of(type, parts.Length);
        for (int i = 0, offset = 0; i < parts.Length; offset += parts[i++].Length + 1)
        {
            var value = item.Read(Unquoted(parts[i]), context);
            if (value is Refusal refusal)
                return refusal.Within(offset, parts[i].Length);
            items.SetValue(value, i);
        }
        return items;
    }

    internal override string Write(object value)
    {
        var parts = new List<string>();
        foreach (var each in (Array)value)
            parts.Add(each is null ? "" : Quoted(item.Write(each)));
        return string.Join(separator, parts);
    }

    internal override Refusal? Check(object value)
    {
        foreach (var each in (Array)value)
        {
            if (each is not null && item.Check(each) is { } refusal)
                return refusal;
        }
        return null;
    }

    protected virtual string[] Split(string text) => text.Split(separator);

    /// <summary>An item's text without its quotes.</summary>
    protected virtual string Unquoted(string part) => part;

    protected virtual string Quoted(string part) => part;
}
