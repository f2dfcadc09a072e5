namespace Optline;

/// <summary>
/// Throw this from a handler when the user asked for something that cannot be done. The user sees its message like any
/// other error, with no stack trace.
/// </summary>
/// <param name="message">What the user sees after the program's name.</param>
/// <param name="innerException">The cause, if there is one.</param>
/// <example><code>
/// return new Command().Handle((int min = 0, int max = 9) =>
/// {
///     if (min > max)
///         throw new UsageException("--min must not exceed --max");
/// }).Run(args);
/// </code></example>
public sealed class UsageException(string message, Exception? innerException = null)
    : Exception(message, innerException)
{
    /// <summary>The separate errors, where the message joins several.</summary>
    internal List<string>? Problems { get; init; }

    /// <summary>
    /// Whether an input or output file threw it, so that it is printed as one line even without <c>Run</c>.
    /// </summary>
    internal bool IsOfFile { get; init; }
}
