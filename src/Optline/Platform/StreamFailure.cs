using System.Diagnostics.CodeAnalysis;
using Optline.Text;

namespace Optline.Platform;

/// <summary>
/// An input or output failed while in use. A handler sees an <see cref="IOException"/>; if uncaught, it is printed as
/// one line.
/// </summary>
internal sealed class StreamFailure(string message, Exception? cause) : IOException(message, cause)
{
    /// <summary>The exit code that a shell shows for a program that SIGPIPE ended.</summary>
    public const int BrokenPipeExitCode = 141;

    /// <summary>Whether the reader merely closed the pipe, which is not reported.</summary>
    public bool IsBrokenPipe { get; private init; }

    /// <summary>Throws on a broken pipe, which .NET's console ignores, so that <c>yes | app | head</c> ends.</summary>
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

    /// <summary>Prints a failure that happened outside <c>Run</c>, and returns the exit code.</summary>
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
            // Standard error is unwritable, so only the exit code can report the failure.
        }
        return (first as CommandException)?.ExitCode ?? 1;
    }
}
