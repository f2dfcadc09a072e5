using Optline.Definition;

namespace Optline;

/// <summary>One thing that is wrong with a line, and where.</summary>
public sealed class ParseError
{
    internal ParseError(ErrorKind kind, string summary, string? hint, Source? source)
    {
        Kind = kind;
        Summary = summary;
        Hint = hint;
        Source = source;
    }

    /// <summary>What is wrong.</summary>
    public ErrorKind Kind { get; }

    /// <summary>One line for the user, with the file or variable if there is one, and what was expected. It holds no secret and no control character.</summary>
    public string Message => Printable.Escape(Place + Summary + (Hint is null ? "" : (Hint.StartsWith("did you", StringComparison.Ordinal) ? "; " : ": ") + Hint));

    /// <summary>The key of the parameter concerned, if there is one.</summary>
    public string? Key { get; internal init; }

    /// <summary>The word, variable or line of a file at fault; null for something that is missing.</summary>
    public Source? Source { get; }

    /// <summary>Where the fault starts within its word.</summary>
    public int Offset { get; internal init; }

    /// <summary>How many characters of its word are at fault.</summary>
    public int Length { get; internal init; }

    internal string Summary { get; }

    internal string? Hint { get; }

    internal int Order { get; init; }

    internal int Sequence { get; set; }

    private string Place => Source is { Name: not null } ? Source.ToString() + ": " : "";

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
