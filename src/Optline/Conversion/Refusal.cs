using Optline.Text;

namespace Optline.Conversion;

/// <summary>
/// Why a parser did not take a text. It is returned and not thrown, as a first exception costs milliseconds.
/// </summary>
/// <param name="Reason">What was expected. A built-in parser never repeats the text in it.</param>
/// <param name="Suggestion">A similar text that would be valid.</param>
internal sealed record Refusal(Message Reason, string? Suggestion = null)
{
    /// <summary>Whether the text abbreviates several values.</summary>
    public bool IsAmbiguous { get; init; }

    /// <summary>Whether the reason may repeat the text, and so give away a secret.</summary>
    public bool MayQuote { get; init; }

    /// <summary>
    /// Whether the check timed out. The parameter's further values are then skipped, so that each does not time out
    /// too.
    /// </summary>
    public bool EndsChecks { get; init; }

    /// <summary>The part of the text at fault, when it is not all of it.</summary>
    public int Offset { get; init; }

    public int? Length { get; init; }

    public static Refusal Expected(object what, string? suggestion = null) =>
        new(Messages.Expected.With(what), suggestion);

    /// <summary>
    /// Whether a custom parser's exception means invalid input. Nearly all do, since user input must never make a parse
    /// throw.
    /// </summary>
    public static bool Explains(Exception failure) => failure is not (OutOfMemoryException or DefinitionException);

    public static Refusal From(Exception failure)
    {
        var message = failure is ArgumentException { ParamName: { } name }
            ? failure.Message.Replace(" (Parameter '" + name + "')", "", StringComparison.Ordinal)
            : failure.Message;
        return new Refusal(Message.Verbatim(message)) { MayQuote = true };
    }

    public static object? Unwrap(object? read) =>
        read is Refusal refusal ? throw new FormatException(refusal.Reason.ToString()) : read;

    // A record only for "with". The generated versions of these three add 2 KiB to a native program.
    public bool Equals(Refusal? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => 0;

    public override string ToString() => Reason.ToString();

    /// <summary>This refusal, with its position moved to where the part lies in a longer text.</summary>
    public Refusal Within(int start, int length) =>
        this with { Offset = start + Offset, Length = Length ?? length - Offset };

    /// <summary>The hint: what was expected and, unless that could reveal a secret, what was probably meant.</summary>
    public Message Explain(string text, bool mustRedact, bool isSecret)
    {
        if (!mustRedact)
            return Suggestion is null ? Reason : Messages.WithQuestion.With(Reason, Phrases.DidYouMean(Suggestion));
        var givesAway = (MayQuote && Repeats(Reason.ToString(), text)) || (isSecret && IsAmbiguous);
        return givesAway ? Messages.Refused : Reason;
    }

    /// <summary>Whether a message repeats any four characters in a row of a text, or all of a shorter one.</summary>
    private static bool Repeats(string message, string text)
    {
        const int Run = 4;
        const int LongestSearched = 1000;
        if (text.Length <= Run)
            return text.Length > 0 && message.Contains(text, StringComparison.OrdinalIgnoreCase);
        if (message.Length > LongestSearched)
            return true;
        for (var i = 0; i + Run <= message.Length; i++)
        {
            if (text.Contains(message.Substring(i, Run), StringComparison.OrdinalIgnoreCase))
                return true;
        }
        return false;
    }
}
