using Optline.Definition;

namespace Optline.Parsing;

/// <summary>The text that a source gave for a parameter, and where. Nothing in it is converted.</summary>
internal struct Match
{
    public Role Role;

    /// <summary>Null for a word that no parameter has taken.</summary>
    public OptionName? Name;

    /// <summary>The value's text; null if the option has none.</summary>
    public string? Text;

    /// <summary>The converted value or a refusal, if the source did not give the value as a word.</summary>
    public object? Value;

    /// <summary>The place of the option's name, or of an operand.</summary>
    public Place Place;

    /// <summary>The place of the word that ends in the text.</summary>
    public Place TextPlace;

    /// <summary>Whether it is an operand word that no parameter has taken yet.</summary>
    public readonly bool IsFree => Name is null && Role is Role.Operand or Role.AmbiguousOperand;
}

internal enum Role : byte
{
    Option,

    /// <summary>A further word of the preceding option's value.</summary>
    MoreValue,

    /// <summary>An array that is explicitly empty.</summary>
    NoItems,

    Operand,

    /// <summary>A word after <c>--</c>, in a command that has operands for those alone.</summary>
    Trailing,

    /// <summary>An operand, or perhaps the value of the unknown option before it. It never causes an error.</summary>
    AmbiguousOperand,

    /// <summary>An ambiguous operand that was taken as that value, or a surplus word that has been reported.</summary>
    SetAside,

    Rest,

    /// <summary>The <c>--</c> that ended the options, where the syntax may keep it.</summary>
    Dashes,
}
