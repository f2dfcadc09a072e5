namespace Optline.Parsing;

/// <summary>Words from one source, with a cursor.</summary>
/// <param name="words">The words.</param>
/// <param name="origin">Their source; null for the program's arguments.</param>
/// <param name="firstOrder">The <see cref="Place"/> order of the first.</param>
internal class Line(string[] words, Source? origin, int firstOrder)
{
    /// <summary>How many words were taken before the one under the cursor.</summary>
    public int At = -1;

    /// <summary>How many words it has, before any response file is read.</summary>
    public int Length => words.Length;

    /// <summary>The place of the word under the cursor.</summary>
    public virtual Place Here => new(words[At], origin, firstOrder + At);

    /// <summary>
    /// The next word. If <paramref name="isValueDue"/>, it has no special meaning, such as the start of a comment.
    /// </summary>
    public virtual string? Peek(bool isValueDue = false) => At + 1 < words.Length ? words[At + 1] : null;

    public virtual string? Take() => At + 1 < words.Length ? words[++At] : null;

    /// <summary>The arguments that have not been looked at yet.</summary>
    public virtual string[] Upcoming() => words[(At + 1)..];

    /// <summary>Takes a word in the position of an option or operand, where a response file is expanded.</summary>
    public virtual string? TakeArgument() => Take();

    /// <summary>Takes a word after the end of the options, where no response file is expanded.</summary>
    public virtual string? TakeAsWritten() => Take();
}

/// <summary>Words that the program has rewritten, each with the typed word that it replaces.</summary>
internal sealed class RewrittenLine(string[] words, Source[] origins, int firstOrder) : Line(words, null, firstOrder)
{
    private readonly string[] words = words;
    private readonly int firstOrder = firstOrder;

    public override Place Here => new(words[At], origins[At], firstOrder + At);
}
