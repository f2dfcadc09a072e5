using Optline.Conversion;
using Optline.Definition;
using Optline.Output;
using Optline.Parsing;
using Optline.Results;
using Optline.Sources;
using Optline.Text;

namespace Optline.Extending;

/// <summary>
/// An option or operand as its command has resolved it, with what its sets, its parser and its parents add.
/// Two are equal if they stand for the same parameter of the same command.
/// </summary>
public sealed class CommandParameter
{
    private readonly Slot slot;

    internal CommandParameter(Slot slot) => this.slot = slot;

    /// <summary>The command that it belongs to.</summary>
    public Command Command => slot.Owner.Entry.Front;

    /// <summary>Its definition, which has the remaining settings, such as its heading and its prompt.</summary>
    public Parameter Definition => slot.Owner.Binding?.Typed?.For(slot.Parameter) ?? slot.Parameter;

    /// <summary>The name by which results and <see cref="Command.ParseValues"/> know it.</summary>
    public string Key => slot.KeyIn(slot.Owner);

    /// <summary>The name that messages use: <c>--output</c>, or <c>&lt;file></c> for an operand.</summary>
    public string Name => slot.Spec.Name;

    /// <summary>An option's names with their dashes, without hidden aliases. An operand has none.</summary>
    public IReadOnlyList<string> Names => [.. slot.Spec.Names];

    /// <summary>The names that turn it off, such as <c>--no-color</c>.</summary>
    public IReadOnlyList<string> Negations => [.. slot.Spec.Negations];

    /// <summary>Its spec as help shows it: <c>-o, --output &lt;file></c>.</summary>
    public string Label => SlotText.Label(slot);

    /// <summary>Its description, with <c>{default}</c> filled in, and without the tags that help adds.</summary>
    public string Description => Worded(SlotText.Summary);

    /// <summary>The type of its value in a result. It is an array if the parameter takes many.</summary>
    public Type ValueType => slot.Parameter.type;

    /// <summary>The type of one value, without any array or nullable around it.</summary>
    public Type ItemType => slot.ItemType;

    /// <summary>Whether it is an operand, as opposed to an option.</summary>
    public bool IsOperand => slot.Spec.IsOperand;

    /// <summary>Whether it is an option that takes no value: a switch or a counter.</summary>
    public bool IsFlag => slot.IsFlag;

    /// <summary>Whether its value is read from a <see cref="SettingsNode"/>, which a line gives as JSON.</summary>
    public bool IsStructured => NodeParser.IsBehind(slot.Parser);

    /// <summary>Whether its list has the items of all its sources.</summary>
    public bool JoinsSources => slot.Settings.JoinSources;

    /// <summary>Whether giving it asks for something other than the command's work, as an <c>Answer</c> does.</summary>
    public bool IsRequest => slot.SkipsValidation;

    /// <summary>Whether leaving it out is an error.</summary>
    public bool IsRequired => slot.IsRequired;

    /// <summary>Whether it may also follow the names of subcommands.</summary>
    public bool IsGlobal => slot.IsGlobal;

    /// <summary>Whether help leaves it out.</summary>
    public bool IsHidden => slot.Parameter.Hidden;

    /// <summary>Whether its value must never be shown.</summary>
    public bool IsSecret => slot.IsSecret;

    /// <summary>The words that it takes; empty if they are not a closed list.</summary>
    public IReadOnlyList<string> Choices => [.. slot.Parser?.Choices ?? []];

    /// <summary>The environment variables that can give it, first the one that help shows.</summary>
    public IReadOnlyList<string> Variables =>
        slot.Variable is null ? [] : [.. new[] { slot.Variable, slot.PlainVariable }.OfType<string>().Distinct()];

    /// <summary>Where its value may come from. A secret's sources are at least trusted ones.</summary>
    public OptionSources Sources => slot.Sources;

    /// <summary>Whether it has a default, even one that <see cref="Default"/> does not show.</summary>
    public bool HasDefault => slot.Parameter.hasDefault;

    /// <summary>Its default. It is null if there is none, or if the default is computed or secret.</summary>
    public object? Default => slot.IsSecret ? null : Arrays.Copy(slot.Parameter.defaultValue);

    /// <summary>What help shows for its default; null if it shows nothing.</summary>
    public string? DefaultText => Worded(ValueText.OfDefault);

    /// <summary>How many values it takes in all, when it is given. A flag takes none, and has null.</summary>
    public Arity? Arity => slot switch
    {
        { IsFlag: true } => null,
        { Parameter.arity: { } own } => own,
        { IsArray: false } => new Arity(1, 1),
        _ => new Arity(slot.Spec.Words, slot.TakesAnyNumber ? int.MaxValue : slot.Spec.Words),
    };

    /// <summary>The character that parts several values in one word; null if a word holds only one.</summary>
    public char? Separator => slot.Parser?.Separator;

    /// <summary>The bounds of each value; null if it has none.</summary>
    public ValueRange? Range => Checks.Range;

    /// <summary>The bounds of each text's length; null if it has none.</summary>
    public ValueRange? Length => Checks.Length;

    /// <summary>The .NET regular expressions that each text must match from its start to its end.</summary>
    public IReadOnlyList<string> Patterns => Checks.Patterns;

    /// <summary>What help says about the value, such as <c>1 to 10</c> or <c>must exist</c>; null if nothing.</summary>
    public string? Hint => Worded(own => own.Parser?.Hint);

    private ValueChecks Checks => new(slot.Parser);

    /// <summary>The description of a choice, if the program gave one.</summary>
    public string? MeaningOf(string choice) => slot.Parser?.MeaningOf(choice);

    /// <summary>Writes one value, of <see cref="ItemType"/>, as text that this parameter takes.</summary>
    public string Format(object value)
    {
        ArgumentNullException.ThrowIfNull(value);
        return slot.ItemType.IsInstanceOfType(value)
            ? slot.Parser?.ItemParser.Write(value) ?? Invariant.Text(value)
            : throw new ArgumentException($"A value of '{Name}' is a {slot.ItemType.Name}.", nameof(value));
    }

    /// <summary>Finds what is wrong with a value that a settings file would give it; null if nothing is.</summary>
    public ParseError? Check(SettingsNode value)
    {
        ArgumentNullException.ThrowIfNull(value);
        using var wordingScope = Wording.Use(slot.Owner.Wording);
        var findings = new Findings(isTrial: false);
        var matches = new SourceMatches(ValueTable.Empty(slot.Owner, slot.Owner.Scope), findings);
        new NodeReader(matches, slot, value, new Source(SourceKind.Values)).Read();
        if (matches.Finish() is var values
            && values.IsOn(slot)
            && !findings.HasErrors
            && slot.Parameter.arity is { } arity)
        {
            Completeness.CheckArity(values, findings, slot, arity);
        }
        return findings.HasErrors ? findings.FinishErrors()[0] : null;
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) =>
        obj is CommandParameter other && other.Command == Command && other.Name == Name;

    /// <inheritdoc/>
    public override int GetHashCode() => StringComparer.Ordinal.GetHashCode(Name);

    /// <summary>The <see cref="Label"/>.</summary>
    public override string ToString() => Label;

    private T Worded<T>(Func<Slot, T> text) where T : class?
    {
        using var wordingScope = Wording.Use(slot.Owner.Wording);
        return text(slot);
    }
}
