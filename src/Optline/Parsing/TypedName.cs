namespace Optline.Parsing;

/// <summary>The part of a word that was meant as a name: its start, or one letter of a cluster.</summary>
internal sealed class TypedName(string word, int offset, int length)
{
    public readonly string Word = word;
    public readonly int Offset = offset;
    public readonly int Length = length;

    public bool IsLetter => Offset > 0;

    /// <summary>The name with its dashes.</summary>
    public string Text => IsLetter ? "-" + Word.Substring(Offset, Length) : Word[..Length];

    /// <summary>
    /// The name for an error. A sign in a cluster, as in "-t-", is no letter, so it is shown with the letters before
    /// it.
    /// </summary>
    public string Shown => Offset > 1 && Word[Offset] is '-' or '+' or ':' ? Word[..(Offset + 1)] : Text;

    /// <summary>What follows it in the word, which may be a value.</summary>
    public string Rest => Word[(Offset + Length)..];
}
