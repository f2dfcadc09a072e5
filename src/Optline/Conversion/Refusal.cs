namespace Optline.Conversion;

/// <summary>Why a parser did not take a text. It is returned and not thrown, as a first exception costs milliseconds.</summary>
/// <param name="Reason">What was expected. A built-in parser never repeats the text in it.</param>
/// <param name="Suggestion">A text that would do.</param>
internal sealed record Refusal(string Reason, string? Suggestion = null)
{
    public ErrorKind Kind { get; init; } = ErrorKind.InvalidValue;

    /// <summary>Whether the reason may repeat the text, and so give away a secret.</summary>
    public bool MayQuote { get; init; }

    /// <summary>Whether the check ran out of time, so that the parameter's further values are left unread instead of each waiting as long.</summary>
    public bool EndsChecks { get; init; }

    /// <summary>The part of the text at fault, when it is not all of it.</summary>
    public int Offset { get; init; }

    public int? Length { get; init; }

    /// <summary>Whatever a user's parser throws is about the text: a parse must not throw on what someone typed.</summary>
    public static bool Explains(Exception failure) => failure is not (OutOfMemoryException or DefinitionException);

    public static Refusal From(Exception failure)
    {
        var message = failure is ArgumentException { ParamName: { } name }
            ? failure.Message.Replace(" (Parameter '" + name + "')", "", StringComparison.Ordinal)
            : failure.Message;
        return new Refusal(message) { MayQuote = true };
    }

    public static object? Unwrap(object? read) => read is Refusal refusal ? throw new FormatException(refusal.Reason) : read;
}
