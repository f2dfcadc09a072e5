namespace Optline.Parsing;

/// <summary>The location of a word: among the arguments, in a variable, or on a line of a file.</summary>
/// <param name="word">The word as it was written.</param>
/// <param name="origin">
/// Null for a plain argument, whose order is its index, so that a valid line allocates no <see cref="Source"/>.
/// </param>
/// <param name="order">Its position among all the words of one parse. Errors are sorted by it.</param>
/// <param name="letter">For an option in a cluster, the index of its letter; otherwise 0.</param>
internal readonly struct Place(string word, Source? origin, int order, int letter = 0)
{
    public Source Source => origin switch
    {
        null => new Source(SourceKind.CommandLine) { Word = order },
        { Lines: { } lines } => origin with { Line = lines.Of(order), Lines = null },
        _ => origin,
    };

    /// <summary>The options or response file that holds the word, if one does.</summary>
    public string? File => origin is { Line: not null } or { Lines: not null } ? origin.Name : null;

    public Conversion.FileOrigin? Origin => origin?.Origin;

    /// <summary>The name as typed, if it ends the word. A letter of a cluster gets its own dash.</summary>
    public string? NameAtEnd => letter == 0 ? word : letter == word.Length - 1 ? "-" + word[letter..] : null;

    public bool IsLetter => letter > 0;

    private int Order => order;

    public bool Follows(Place other) => order == other.Order + 1;

    public Place AtLetter(int index) => new(word, origin, order, index);

    /// <summary>Marks an option's name: the whole of a long one, or its letter in a cluster.</summary>
    public Mark MarkName()
    {
        if (letter > 0 && !Spec.IsShort(word))
            return MarkPart(letter, char.IsHighSurrogate(word[letter]) ? Math.Min(2, word.Length - letter) : 1);
        var equals = letter == 0 && word.StartsWith('-') ? word.IndexOf('=') : -1;
        return MarkPart(0, equals > 0 ? equals : word.Length);
    }

    /// <summary>
    /// Marks the text at the end of the word, or part of it. For a path from a wildcard, marks the word.
    /// </summary>
    public Mark MarkEnd(string text, int offset = 0, int? length = null) =>
        word.EndsWith(text, StringComparison.Ordinal)
            ? MarkPart(word.Length - text.Length + offset, length ?? text.Length - offset)
            : MarkPart(0, word.Length);

    public Mark MarkPart(int offset, int length) =>
        origin?.TypedLength is { } whole ? new(origin, order, 0, whole) : new(Source, order, offset, length);
}

/// <summary>The characters that an error is about.</summary>
internal sealed class Mark(Source source, int order, int offset, int length)
{
    public readonly Source Source = source;
    public readonly int Order = order;
    public readonly int Offset = offset;
    public readonly int Length = length;
}
