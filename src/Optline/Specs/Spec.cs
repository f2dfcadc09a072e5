namespace Optline.Specs;

/// <summary>
/// A parsed help line, such as <c>-n, --count &lt;n&gt;</c>. The files of this folder are also compiled into the
/// analyzer, so they keep to .NET Standard 2.0.
/// </summary>
internal sealed class Spec
{
    /// <summary>The spec as written, without indent or description.</summary>
    public readonly string Text;

    /// <summary>The description, which follows the spec after two spaces.</summary>
    public readonly string Description;

    /// <summary>An option's names with their dashes; none for an operand.</summary>
    public readonly IReadOnlyList<string> Names;

    /// <summary>The <c>--no-</c> names that <c>[no-]</c> declares.</summary>
    public readonly IReadOnlyList<string> Negations;

    /// <summary>The first long name, else the first short one, else the operand's placeholder.</summary>
    public readonly string Name;

    public readonly string Key;

    /// <summary>
    /// Where the key comes from a one-dash name such as <c>-of</c>, the first two-dash name without its dashes.
    /// </summary>
    public readonly string? FullKey;

    public readonly bool IsOperand;

    /// <summary>Whether it is an operand in square brackets.</summary>
    public readonly bool IsOptional;

    /// <summary>
    /// Whether it is an operand that takes only the words after <c>--</c>: <c>[-- &lt;args&gt;...]</c>.
    /// </summary>
    public readonly bool IsTrailing;

    public readonly ValueMode Mode;

    /// <summary>Null for a flag.</summary>
    public readonly Placeholder? Value;

    /// <summary>How many words one occurrence takes: 2 for <c>&lt;w&gt; &lt;h&gt;</c>.</summary>
    public readonly int Words;

    /// <summary>The value ends in an ellipsis.</summary>
    public readonly bool IsVariadic;

    public readonly bool TakesManyWords;
    public readonly bool HasOptionalValue;

    private readonly int valueStart;
    private readonly int valueLength;

    /// <summary>A spec with neither names nor a value is a constant's, and its text is the key.</summary>
    public Spec(
        string text,
        string description,
        IReadOnlyList<string> names,
        IReadOnlyList<string> negations,
        in ValuePart value)
    {
        (Text, Description, Names, Negations) = (text, description, names, negations);
        (Value, Mode, Words, IsVariadic) = (value.Placeholder, value.Mode, value.MoreWords + 1, value.IsVariadic);
        (IsOptional, IsTrailing, valueStart, valueLength) =
            (value.IsOptional, value.IsTrailing, value.Start, value.Length);
        (TakesManyWords, HasOptionalValue) = (IsVariadic || Words > 1, Mode is ValueMode.Attached or ValueMode.Placed);
        IsOperand = names.Count == 0 && Value is not null;
        Name = names.Count > 0 ? names[0] : Value?.Shown ?? text;
        for (var i = 1; i < names.Count; i++)
        {
            if (IsShort(Name) && !IsShort(names[i]))
                Name = names[i];
            else if (Name[1] != '-' && names[i][1] == '-')
                FullKey ??= names[i].Substring(2);
        }
        Key = names.Count > 0 ? Name.Substring(Name[1] == '-' ? 2 : 1) : Value?.Name ?? text;
    }

    /// <summary>The value part as written after the last name that has one: <c>[=WHEN]</c>.</summary>
    public string ValueText => Text.Substring(valueStart, valueLength);

    public override bool Equals(object? obj) => obj is Spec other && other.Text == Text;

    public override int GetHashCode() => StringComparer.Ordinal.GetHashCode(Text);

    /// <summary>Whether a name is one dash and one letter, which may be a surrogate pair.</summary>
    public static bool IsShort(string name) => name.Length == 2 || (name.Length == 3 && char.IsHighSurrogate(name[1]));
}

/// <summary>The part of a spec that describes its value, while it is being read.</summary>
internal struct ValuePart
{
    public Placeholder? Placeholder;
    public ValueMode Mode;
    public int MoreWords;
    public bool IsVariadic;
    public bool IsOptional;
    public bool IsTrailing;
    public int Start;
    public int Length;
}
