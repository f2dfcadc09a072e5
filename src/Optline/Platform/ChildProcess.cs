using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Optline.Platform;

/// <summary>
/// Another program on this one's terminal. It decides what comes of a signal, and gets each one once.
/// </summary>
internal sealed class ChildProcess
{
    private const int MillisecondsForWitness = 100;

    private readonly object gate = new();
    private Process? child;

    /// <summary>
    /// A shell that waits for input. Ctrl+C goes to the whole process group and so ends it, while a <c>kill</c> of this
    /// process does not. .NET has no other way to tell them apart, and a child takes a second Ctrl+C for "stop at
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

    /// <summary>The child may end on a Ctrl+C before this process hears of that, and must not then die of it.</summary>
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

    // A Windows console tells every process that is attached to it.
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
