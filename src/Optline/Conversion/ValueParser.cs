using Optline.Conversion;
using Optline.Text;

namespace Optline;

/// <summary>
/// Reads one kind of value from text and writes it back.
/// Take one from <see cref="Values"/>, or derive from <see cref="ValueParser{T}"/>.
/// </summary>
public abstract class ValueParser
{
    internal readonly Type type;

    /// <summary>The parser that does the work: this one, or the non-generic one inside a typed shell.</summary>
    internal ValueParser core;

    /// <summary>Whether the arrays it returns are lists of separate values, which a repeat appends to.</summary>
    internal bool yieldsItems;

    /// <summary>Whether it makes inputs or outputs, also as parts of its value.</summary>
    internal readonly bool makesFiles;

    private protected ValueParser(Type type, bool makesFiles = false)
    {
        this.type = type;
        this.makesFiles = makesFiles;
        core = this;
    }

    /// <summary>The words it takes, for help and completion; empty when they are not a closed list.</summary>
    public virtual IReadOnlyList<string> Choices => [];

    /// <summary>What help adds to the description, such as <c>1 to 10</c>.</summary>
    public virtual string? Hint => null;

    /// <summary>Which paths completion offers, if any.</summary>
    internal virtual PathFilter? Paths => null;

    /// <summary>
    /// The separator between items when one word holds several, so that completion can complete the last.
    /// </summary>
    internal virtual char? Separator => null;

    /// <summary>
    /// Whether generated code supplied it in place of the type's usual one, so that <c>UseParser</c> still wins.
    /// </summary>
    internal virtual bool IsBuiltIn => false;

    /// <summary>The parser of one item of a list; for any other parser, itself.</summary>
    internal virtual ValueParser ItemParser => this;

    /// <summary>The description of one of the <see cref="Choices"/>, if it has one.</summary>
    internal virtual string? MeaningOf(string choice) => null;

    /// <summary>The parser of a list of <paramref name="item"/>, which is this parser or a check around it.</summary>
    internal virtual ListParser ListOf(ValueParser item, Type arrayType, char separator) =>
        new(item, arrayType, separator);

    /// <summary>A warning for a valid list that may have been meant differently.</summary>
    internal virtual Message? WarningFor(string text) => null;

    /// <summary>The value, or a <see cref="Refusal"/>.</summary>
    internal abstract object? Read(string text, ValueContext context);

    /// <summary>Text that reads back as <paramref name="value"/>.</summary>
    internal virtual string Write(object value) => Invariant.Text(value);

    /// <summary>Checks a value that was not parsed, such as a default; null if it is acceptable.</summary>
    internal virtual Refusal? Check(object value) => null;
}
