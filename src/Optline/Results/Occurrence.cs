using Optline.Definition;
using Optline.Results;

namespace Optline;

/// <summary>One use of an option, or one word of an operand.</summary>
public sealed class Occurrence
{
    private readonly OptionName name;
    private readonly object? value;

    internal Occurrence(OptionName name, object? value, Source source)
    {
        this.name = name;
        this.value = value;
        Source = source;
    }

    /// <summary>The parameter's key.</summary>
    public string Key => name.Slot.Key;

    /// <summary>Which of the option's names was used, in full: <c>-v</c> or <c>--verbose</c>.</summary>
    public string Name => name.Text;

    /// <summary>
    /// Its value: true or false for a flag, the count so far for a counter, an array for a list or
    /// several words, and null for one left out.
    /// </summary>
    public object? Value => Arrays.Copy(value);

    /// <summary>Where it was given.</summary>
    public Source Source { get; }

    /// <summary>The name and value, with a secret masked.</summary>
    public override string ToString() => value is null ? Name : Name + "=" + ValueText.Of(name.Slot, value);
}
