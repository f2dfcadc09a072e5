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

    /// <summary>What follows it in the word, which may be a value.</summary>
    public string Rest => Word[(Offset + Length)..];
}
