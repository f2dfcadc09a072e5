using Optline.Definition;

namespace Optline.Parsing;

/// <summary>One value or flag that a source gave, and where.</summary>
internal struct Match
{
    /// <summary>Null for a word that no parameter has, or whose value was refused or overridden.</summary>
    public OptionName? Name;

    /// <summary>The text, or null when there was none; after conversion, the value.</summary>
    public object? Value;

    /// <summary>The word that holds the name, and for a letter in a cluster, its place there.</summary>
    public int Word;
    public int Offset;

    /// <summary>The word that ends in the text.</summary>
    public int ValueWord;

    public Role Role;
}

internal enum Role : byte
{
    Option,

    /// <summary>A further word of the occurrence before it.</summary>
    MoreValue,
    Operand,

    /// <summary>An operand, unless it is the value of the unknown option before it. It is not blamed for anything.</summary>
    DoubtfulOperand,
    Rest,
}
