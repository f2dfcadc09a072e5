using Optline.Text;

namespace Optline.Conversion;

/// <summary>Limits a parser to a list of words, which ignore case and may be abbreviated like any choices.</summary>
internal sealed class ChoiceCheck : WrappingParser
{
    private readonly ChoiceParser words;

    public ChoiceCheck(ValueParser inner, string[] choices, string definition) : base(inner)
    {
        words = new ChoiceParser(typeof(string), choices, choices);
        // Paths are not checked here, since whether one exists is known only at parse time.
        if (inner is not StringParser && inner.Paths is null)
            RequireReadable(choices, definition);
    }

    public override IReadOnlyList<string> Choices => words.Choices;

    internal override PathFilter? Paths => null;

    public static ChoiceCheck OfValues(ValueParser inner, Array values)
    {
        var choices = new string[values.Length];
        for (var i = 0; i < choices.Length; i++)
            choices[i] = values.GetValue(i) is { } value ? inner.Write(value) : "";
        return new ChoiceCheck(inner, choices, "OneOf");
    }

    internal override object? Read(string text, ValueContext context)
    {
        var word = words.Read(text, context);
        if (word is string choice && !CutsFigure(text, choice, context))
            return Inner.Read(choice, context);
        // Another spelling of an allowed value, such as 0x10 for 16, is that value.
        if (Inner.Read(text, context) is { } value and not Refusal && ChoiceFor(value) is not null)
            return value;
        return word as Refusal ?? Refusal.Expected(Phrases.Or(Choices));
    }

    internal override string Write(object value) => ChoiceFor(value) ?? Inner.Write(value);

    internal override Refusal? Check(object value) =>
        ChoiceFor(value) is not null ? null : words.Check(Inner.Write(value));

    // Whether the text is a truncated number, date or duration: "1" does not abbreviate the hexadecimal "1f".
    private bool CutsFigure(string text, string choice, ValueContext context)
    {
        var isFigure = Inner.type != typeof(string) && Inner.Paths is null && Inner.Choices.Count == 0;
        return isFigure && !context.CutsNumbers && text.Length < choice.Length && char.IsAsciiDigit(text[^1]);
    }

    private object? ReadChoice(string choice) => Inner.Read(choice, ValueContext.Detached(Abbreviations.Prefix));

    private string? ChoiceFor(object value) =>
        new List<string>(Choices).Find(choice => value.Equals(ReadChoice(choice)));

    private void RequireReadable(string[] choices, string definition)
    {
        if (Array.Find(choices, choice => ReadChoice(choice) is Refusal) is not { } unreadable)
            return;
        var problem = $"the choice '{unreadable}' is not a value that its parser takes; correct or remove it";
        throw DefinitionException.In(definition, problem);
    }
}
