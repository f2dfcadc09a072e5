using System.Runtime.InteropServices;

namespace Optline.Platform;

// All watchers share one registration of each signal, so that starting or ending a watch takes constant time.
internal static partial class ProcessHooks
{
    private static readonly LinkedList<Func<PosixSignal, bool>> Watchers = [];

    private static PosixSignalRegistration[]? registrations;
    private static bool keepsRegistrations;

    /// <summary>
    /// Keeps the signals registered, so that listeners are told and the runtime restores the terminal before a signal
    /// ends the process.
    /// </summary>
    public static void NoticeSignals()
    {
        lock (Watchers)
        {
            keepsRegistrations = true;
            RegisterSignals();
        }
    }

    private static void RegisterSignals()
    {
        if (registrations is not null)
            return;
        Interruption.RememberTerminal();
        registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGHUP, OnSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGQUIT, OnSignal),
        ];
    }

    private static void OnSignal(PosixSignalContext context)
    {
        // On Windows, SIGQUIT stands for Ctrl+Break.
        var isBreak = OperatingSystem.IsWindows() && context.Signal == PosixSignal.SIGQUIT;
        var signal = isBreak ? PosixSignal.SIGINT : context.Signal;
        var closesConsole = OperatingSystem.IsWindows() && signal != PosixSignal.SIGINT;
        // On Windows, a registration cannot be disposed while one of the handlers is running.
        keepsRegistrations |= closesConsole;
        if (signal == PosixSignal.SIGINT)
            Interruption.Note();
        var isHandled = signal != PosixSignal.SIGQUIT && AskWatchers(signal);
        context.Cancel |= isHandled;
        if (!context.Cancel || closesConsole)
            FatalSignals.Announce(() => Tell(ProcessEnd.Signal, code: 1));
        // Windows ends the process as soon as this handler returns, or else after a few seconds.
        if (isHandled && closesConsole)
            Thread.Sleep(Timeout.Infinite);
    }

    private static bool AskWatchers(PosixSignal signal)
    {
        List<Func<PosixSignal, bool>> watchers;
        lock (Watchers)
            watchers = [.. Watchers];
        return watchers.FindAll(receive => receive(signal)).Count > 0;
    }

    /// <summary>Passes each SIGINT, SIGTERM and SIGHUP to a callback, until it is disposed.</summary>
    public sealed class SignalWatch : IDisposable
    {
        private readonly LinkedListNode<Func<PosixSignal, bool>> node;

        /// <param name="receive">Returns whether it has dealt with the signal.</param>
        public SignalWatch(Func<PosixSignal, bool> receive)
        {
            lock (Watchers)
            {
                node = Watchers.AddFirst(receive);
                RegisterSignals();
            }
        }

        public void Dispose()
        {
            PosixSignalRegistration[]? unused = null;
            lock (Watchers)
            {
                node.List?.Remove(node);
                if (Watchers.Count == 0 && !keepsRegistrations)
                    (unused, registrations) = (registrations, null);
            }
            Array.ForEach(unused ?? [], registration => registration.Dispose());
        }
    }
}
