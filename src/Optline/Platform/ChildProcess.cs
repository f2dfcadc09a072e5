using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Optline.Platform;

/// <summary>Runs a child process on this terminal. The child gets each signal once, and decides how to react.</summary>
internal sealed class ChildProcess
{
    private const int MillisecondsForWitness = 100;

    private readonly object gate = new();
    private Process? child;

    /// <summary>
    /// An idle shell that detects Ctrl+C, which goes to the whole process group and ends it, while a <c>kill</c> of
    /// this process does not. .NET cannot otherwise tell the two apart, and a child takes a second Ctrl+C as "stop at
    /// once".
    /// </summary>
    private Process? witness;

    public int Run(string path, IReadOnlyList<string> arguments)
    {
        using var watch = new ProcessHooks.SignalWatch(PassOn);
        try
        {
            lock (gate)
                (witness, child) = (StartWitness(), Start(new ProcessStartInfo(path, arguments)));
            child.WaitForExit();
            AwaitCtrlCOnItsWay();
            return child.ExitCode;
        }
        catch (Win32Exception failure)
        {
            throw new IOException(new Win32Exception(failure.NativeErrorCode).Message, failure);
        }
        finally
        {
            lock (gate)
            {
                witness?.StandardInput.Dispose();
                witness?.Dispose();
                child?.Dispose();
                (witness, child) = (null, null);
            }
        }
    }

    private static Process Start(ProcessStartInfo start)
    {
        lock (typeof(ChildProcess))
            return Posix.WithPipeSignalForChildren(() => Process.Start(start)!);
    }

    private static Process? StartWitness() => OperatingSystem.IsWindows() || !File.Exists("/bin/sh")
        ? null
        : Process.Start(new ProcessStartInfo("/bin/sh") { RedirectStandardInput = true });

    /// <summary>
    /// Waits for a Ctrl+C that ended the child but has not arrived here yet, lest it kill this process.
    /// </summary>
    private void AwaitCtrlCOnItsWay()
    {
        lock (gate)
        {
            witness?.StandardInput.Dispose();
            witness?.WaitForExit();
            if (witness?.ExitCode == Interruption.ExitCode)
                Monitor.Wait(gate, TimeSpan.FromSeconds(5));
        }
    }

    // A Windows console sends the signal to every attached process, so nothing needs forwarding.
    private bool PassOn(PosixSignal signal)
    {
        if (OperatingSystem.IsWindows())
            return signal == PosixSignal.SIGINT;
        lock (gate)
        {
            if (signal == PosixSignal.SIGINT && witness?.WaitForExit(MillisecondsForWitness) == true)
                witness = StartWitness();
            else if (child is { HasExited: false } && !Posix.TrySend(signal, child.Id))
                return false;
            Monitor.PulseAll(gate);
            return child is not null;
        }
    }
}
