using Optline.Parsing;
using Optline.Text;

namespace Optline;

/// <summary>One thing that is wrong with a line, and where.</summary>
public sealed class ParseError
{
    private Message summary;
    private Message? hint;
    private readonly Mark? mark;
    private readonly int sequence;

    internal ParseError(ErrorKind kind, Message summary, Message? hint, Mark? mark, string? key, int sequence)
    {
        Kind = kind;
        Key = key;
        (this.summary, this.hint, this.mark, this.sequence) = (summary, hint, mark, sequence);
    }

    /// <summary>What is wrong.</summary>
    public ErrorKind Kind { get; }

    /// <summary>
    /// One line for the user, with the file or variable if there is one, and what was expected.
    /// It holds no secret and no control character.
    /// </summary>
    public string Message => Worded(Source?.Before(WithHint()) ?? WithHint());

    /// <summary>The part of <see cref="Message"/> that says what is wrong.</summary>
    public string Summary => Worded(summary);

    /// <summary>The part of <see cref="Message"/> that says what was expected or what to do, if it has one.</summary>
    public string? Hint => hint is null ? null : Worded(hint);

    /// <summary>
    /// A name that scripts can rely on, and that is never translated: the <see cref="Kind"/>, as in
    /// <c>unknown_option</c>, or the <see cref="CommandException.Code"/>.
    /// </summary>
    public string Code => OwnCode ?? Naming.Kebab(Kind.ToString()).Replace('-', '_');

    /// <summary>The key of the parameter concerned, if there is one.</summary>
    public string? Key { get; }

    /// <summary>The word, variable or line of a file at fault; null for something that is missing.</summary>
    public Source? Source => mark?.Source;

    /// <summary>Where the fault starts within its word.</summary>
    public int Offset => mark?.Offset ?? 0;

    /// <summary>How many characters of its word are at fault.</summary>
    public int Length => mark?.Length ?? 0;

    /// <summary>The wording of the subcommand that the line chose.</summary>
    internal Wording? Wording { private get; set; }

    /// <summary>The same error with the value quoted, for use if the value turns out not to be a secret.</summary>
    internal ParseError? Unredacted { private get; set; }

    internal string? OwnCode { get; init; }

    /// <summary>The summary with any line breaks that the program has put in it.</summary>
    internal string UnescapedSummary => summary.ToString();

    private int Order => mark?.Order ?? int.MaxValue;

    /// <summary>The message.</summary>
    public override string ToString() => Message;

    internal void RemoveRedaction() =>
        (summary, hint) = Unredacted is null ? (summary, hint) : (Unredacted.summary, Unredacted.hint);

    internal static int InOrder(ParseError a, ParseError b) =>
        a.Order != b.Order ? a.Order.CompareTo(b.Order) : a.sequence.CompareTo(b.sequence);

    private string Worded(Message message)
    {
        using var wordingScope = Wording.Use(Wording);
        return Printable.Escape(message.ToString());
    }

    // The hint's text is checked too, since a program's own parser may also ask "did you mean".
    private Message WithHint()
    {
        if (hint is null)
            return summary;
        using var wordingScope = Wording.Use(Wording);
        var asksWhatWasMeant = Kind == ErrorKind.Failure || hint.Is(Messages.DidYouMean)
            || hint.ToString().StartsWith(Messages.DidYouMean.Split('\'')[0].TrimEnd(), StringComparison.Ordinal);
        return (asksWhatWasMeant ? Messages.WithQuestion : Messages.WithHint).With(summary, hint);
    }
}
