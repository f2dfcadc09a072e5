using System.Diagnostics.CodeAnalysis;
using Optline.Text;

namespace Optline.Platform;

/// <summary>
/// An input or output failed in mid-use. To a handler it is an <see cref="IOException"/>;
/// left uncaught, it is one line.
/// </summary>
internal sealed class StreamFailure(string message, Exception? cause) : IOException(message, cause)
{
    /// <summary>What a shell shows for a program that SIGPIPE ended.</summary>
    public const int BrokenPipeExitCode = 141;

    /// <summary>Whether the reader has only had enough, which is nothing to report.</summary>
    public bool IsBrokenPipe { get; private init; }

    /// <summary>
    /// The console drops what nobody will read, so without this <c>yes | app | head</c> would never end.
    /// </summary>
    public static void ThrowIfReaderLeft()
    {
        if (!Posix.IsBrokenPipe(Posix.StandardOutput))
            return;
        ProcessHooks.Install();
        throw new StreamFailure(Messages.BrokenPipe.Said(), null) { IsBrokenPipe = true };
    }

    public static bool IsOfFile([NotNullWhen(true)] Exception? failure) =>
        failure is not null
        && Failures.AllCauses(failure, cause => cause is StreamFailure or UsageException { IsOfFile: true });

    /// <summary>Those with different messages. A reader that has left is nothing to report.</summary>
    public static Exception[] ToReport(Exception[] failures)
    {
        // A set would add 4 KiB to a native program.
        var seen = new Dictionary<string, object>();
        Exception[] different = [];
        foreach (var failure in failures)
        {
            if (failure is not StreamFailure { IsBrokenPipe: true } && seen.TryAdd(failure.Message, failure))
                Failures.Append(ref different, failure);
        }
        return different;
    }

    /// <summary>Prints a failure for which there is no <c>Run</c>, and returns the exit code.</summary>
    public static int Report(Exception failure)
    {
        if (ToReport(Failures.Causes(failure)) is not [var first, ..] causes)
            return BrokenPipeExitCode;
        try
        {
            var host = CommandHost.Process;
            foreach (var cause in causes)
                host.Error.WriteLine(Printable.Escape(host.ProgramName + ": " + CommandException.LineOf(cause)));
        }
        catch (Exception unwritable) when (FileFailures.IsOfDevice(unwritable))
        {
            // The exit code is all that is left.
        }
        return (first as CommandException)?.ExitCode ?? 1;
    }
}
