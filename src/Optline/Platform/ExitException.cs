using Optline.Text;

namespace Optline;

/// <summary>
/// Thrown by a <see cref="MemoryHost"/> instead of ending the process. <see cref="Command.Run"/> turns it into its exit
/// code.
/// </summary>
/// <param name="exitCode">The code that the process would have ended with.</param>
public sealed class ExitException(int exitCode)
    : Exception("The program exited with code " + Invariant.Text(exitCode) + ".")
{
    /// <summary>The code that the process would have ended with.</summary>
    public int ExitCode { get; } = exitCode;
}
