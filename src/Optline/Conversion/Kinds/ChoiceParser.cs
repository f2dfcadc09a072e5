using Optline.Text;

namespace Optline.Conversion;

/// <summary>
/// One of a closed list of names. Names whose values are equal are aliases, and the first is the one shown.
/// </summary>
internal sealed class ChoiceParser : ValueParser
{
    private readonly string[] names;
    private readonly object?[] values;

    public ChoiceParser(Type type, string[] names, object?[] values) : base(type)
    {
        if (names.Length == 0 || Array.IndexOf(names, "") >= 0)
            throw new DefinitionException("A choice needs one or more names, and none of them empty.");
        this.names = names;
        this.values = values;
    }

    /// <summary>The names that win an abbreviation which another name would make ambiguous.</summary>
    public string[] Established { get; init; } = [];

    /// <summary>The description of each name's value; null where there is none.</summary>
    public string?[] Meanings { get; init; } = [];

    public override IReadOnlyList<string> Choices
    {
        get
        {
            var seen = new Dictionary<object, object>();
            var shown = new List<string>();
            for (var i = 0; i < names.Length; i++)
            {
                if (IsNew(values[i], seen))
                    shown.Add(names[i]);
            }
            return shown;
        }
    }

    internal override object? Read(string text, ValueContext context)
    {
        var index = IndexOf(text, StringComparison.Ordinal);
        if (index < 0)
            index = IndexOf(text, StringComparison.OrdinalIgnoreCase);
        return index >= 0 ? values[index] : ReadAbbreviated(text, context);
    }

    internal override string? MeaningOf(string choice)
    {
        var value = Read(choice, ValueContext.Detached(Abbreviations.None));
        for (var i = 0; i < Meanings.Length; i++)
        {
            if (Meanings[i] is { Length: > 0 } meaning && Equals(values[i], value))
                return meaning;
        }
        return null;
    }

    internal override string Write(object value) =>
        Array.IndexOf(values, value) is >= 0 and var index ? names[index] : Invariant.Text(value);

    internal override Refusal? Check(object value) => Array.IndexOf(values, value) >= 0 ? null : NoChoice();

    private int IndexOf(string text, StringComparison comparison)
    {
        for (var i = 0; i < names.Length; i++)
        {
            if (string.Equals(names[i], text, comparison))
                return i;
        }
        return -1;
    }

    private object? ReadAbbreviated(string text, ValueContext context)
    {
        var style = context.Abbreviations;
        var fits = new List<string>(text.Length == 0 ? [] : names)
            .FindAll(name => Abbreviation.Fits(text, name, style, ignoreCase: true));
        if (fits.Count == 0)
            return NoChoice(Spelling.Nearest(text, Choices));
        if ((Pick(fits, style) ?? Pick(fits.FindAll(IsEstablished), style)) is not { } picked)
            return Ambiguous(fits);
        var isAnotherNumber = !context.CutsNumbers && Abbreviation.CutsNumber(text, picked);
        return isAnotherNumber ? NoChoice() : ValueOf(picked);
    }

    // A HashSet would add 6 KiB to a native program.
    private bool IsNew(object? value, Dictionary<object, object> seen) => seen.TryAdd(value ?? this, this);

    private bool IsEstablished(string name) => Array.IndexOf(Established, name) >= 0;

    private string? Pick(List<string> fits, Abbreviations style) =>
        Abbreviation.Pick(fits, name => name, (a, b) => Equals(ValueOf(a), ValueOf(b)), style);

    private Refusal NoChoice(string? suggestion = null) => Refusal.Expected(Phrases.Or(Choices), suggestion);

    private Refusal Ambiguous(List<string> fits)
    {
        var seen = new Dictionary<object, object>();
        var distinct = fits.FindAll(name => IsNew(ValueOf(name), seen));
        return new Refusal(Messages.CouldBe.With(Phrases.Or(distinct))) { IsAmbiguous = true };
    }

    private object? ValueOf(string name) => values[IndexOf(name, StringComparison.Ordinal)];
}
