using System.Diagnostics.CodeAnalysis;
using Optline.Conversion;
using Optline.Text;

namespace Optline;

/// <summary>
/// Reads a <typeparamref name="T"/> from text. To parse a type of your own, derive from it and override
/// <see cref="Parse"/>. Methods such as <see cref="Where"/> return a new parser with a check added.
/// </summary>
/// <typeparam name="T">The type of the value.</typeparam>
public abstract class ValueParser<T> : ValueParser
{
    /// <summary>Initializes a custom parser.</summary>
    protected ValueParser() : base(typeof(T))
    {
    }

    /// <summary>Reads one word.</summary>
    /// <exception cref="FormatException">
    /// The text is no such value. The user sees the message, so say what was expected.
    /// </exception>
    public abstract T Parse(string text);

    /// <summary>
    /// Writes a value as text that <see cref="Parse"/> takes, for help, reports and <see cref="ParseResult.ToArgs"/>.
    /// </summary>
    public virtual string Format(T value) => Invariant.Text(value);

    /// <summary>Takes only the values for which <paramref name="holds"/> is true.</summary>
    /// <param name="holds">The check.</param>
    /// <param name="expected">The valid values in words, for help and errors: <c>an even number</c>.</param>
    public ValueParser<T> Where(Func<T, bool> holds, string expected) =>
        new Typed<T>(new PredicateCheck(core, value => holds((T)value), expected ?? ""));

    /// <summary>Turns each value into another.</summary>
    /// <param name="map">The conversion, which may refuse by throwing <see cref="FormatException"/>.</param>
    /// <param name="format">Writes a result back as text, if its <c>ToString</c> does not.</param>
    public ValueParser<TResult> Select<TResult>(Func<T, TResult> map, Func<TResult, string>? format = null) =>
        new Typed<TResult>(new MappedParser(
            core, typeof(TResult), value => map((T)value!), format is null ? null : value => format((TResult)value)));

    /// <summary>Takes only these values, and lists them in help and completion.</summary>
    public ValueParser<T> OneOf(params T[] values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return new Typed<T>(ChoiceCheck.OfValues(core, values));
    }

    /// <summary>Takes only text that matches a regular expression from start to end.</summary>
    /// <param name="pattern">The expression.</param>
    /// <param name="expected">What matches, in words; without it, help and errors show the pattern.</param>
    public ValueParser<T> Matching([StringSyntax("Regex")] string pattern, string? expected = null) =>
        new Typed<T>(new PatternCheck(core, pattern, expected));

    /// <summary>Refuses text that is empty or only white space.</summary>
    public ValueParser<T> NonEmpty() => new Typed<T>(new NonEmptyCheck(core));

    /// <summary>First expands a leading <c>~</c>, <c>$VAR</c> and <c>${VAR}</c>; <c>$$</c> is a dollar sign.</summary>
    public ValueParser<T> Expanded() => new Typed<T>(new ExpandingParser(core));

    /// <summary>
    /// Reads a relative path in an options or response file from that file's folder, not the working folder.
    /// </summary>
    public ValueParser<T> RelativeToFile() => new Typed<T>(new FileRelativeParser(core));

    /// <summary>Takes only paths that end in one of these extensions, and completes only those.</summary>
    public ValueParser<T> WithExtensions(params string[] extensions) =>
        new Typed<T>(new ExtensionCheck(core, Arguments.Items(extensions)));

    /// <summary>Reads a list of values from one word.</summary>
    public ValueParser<T[]> ListOf(char separator = ',') =>
        new Typed<T[]>(core.ListOf(core, typeof(T[]), separator));

    internal sealed override object? Read(string text, ValueContext context)
    {
        try
        {
            return Parse(context.Anchor(text));
        }
        catch (Exception failure) when (Refusal.Explains(failure))
        {
            return Refusal.From(failure);
        }
    }

    internal sealed override string Write(object value) => Format((T)value);
}
