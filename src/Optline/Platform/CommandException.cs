using Optline.Platform;
using Optline.Text;

namespace Optline;

/// <summary>
/// Throw this from a handler when the line was right and the work failed. The user sees one line, with no stack trace
/// and no advice to try <c>--help</c>, and <see cref="Command.Run"/> returns the exit code.
/// </summary>
/// <example><code>
/// return new Command()
///     .Handle(_ => throw new CommandException("no such fish", 4) { Code = "not_found", Hint = "see 'pond list'" })
///     .Run(args);
/// </code></example>
public class CommandException : Exception
{
    /// <summary>Describes a failure.</summary>
    /// <param name="message">What the user sees after the program's name.</param>
    /// <param name="exitCode">The code that the program ends with.</param>
    /// <param name="innerException">The cause, if there is one.</param>
    public CommandException(string message, int exitCode = 1, Exception? innerException = null)
        : base(message ?? throw new ArgumentNullException(nameof(message)), innerException)
    {
        ExitCode = exitCode;
        // After ParseOrExit, only this hook can keep the failure to one line.
        ProcessHooks.Install();
    }

    /// <summary>The code that the program ends with.</summary>
    public int ExitCode { get; }

    /// <summary>
    /// A name for the failure that scripts can rely on, such as <c>not_found</c>. The usual line omits it.
    /// </summary>
    public string? Code { get; init; }

    /// <summary>What the user can do about it. It follows the message on the same line.</summary>
    public string? Hint { get; init; }

    internal static string LineOf(Exception failure) =>
        failure is CommandException { Hint: { Length: > 0 } hint }
            ? Messages.WithQuestion.Fill(failure.Message, hint)
            : failure.Message;
}
