namespace Optline.Platform;

/// <summary>How the process is about to end.</summary>
internal enum ProcessEnd
{
    /// <summary>By <see cref="CommandHost.Exit"/>, which leaves time to stop whatever is running.</summary>
    HostExit,

    /// <summary>By the end of <c>Main</c>, or by <see cref="Environment.Exit"/>.</summary>
    Exit,

    /// <summary>By an uncaught exception.</summary>
    Crash,

    /// <summary>By a signal, unless the program catches that and goes on.</summary>
    Signal,
}

/// <summary>Every hook that the library puts on the process. Each is installed on first need.</summary>
internal static partial class ProcessHooks
{
    /// <summary>The listeners, newest first, so that an inner run ends before the outer one.</summary>
    private static readonly LinkedList<Action<ProcessEnd, int>> Listeners = [];

    /// <summary>Tells <paramref name="listener"/> how the process ends, and with which code.</summary>
    /// <returns>An action that removes the listener.</returns>
    public static Action Add(Action<ProcessEnd, int> listener)
    {
        Install();
        var node = new LinkedListNode<Action<ProcessEnd, int>>(listener);
        lock (Listeners)
            Listeners.AddFirst(node);
        return () =>
        {
            lock (Listeners)
                Listeners.Remove(node);
        };
    }

    public static void Install()
    {
        if (Interlocked.CompareExchange(ref CommandHost.beforeExit, OnHostExit, null) is not null)
            return;
        AppDomain.CurrentDomain.ProcessExit += (_, _) => OnExit();
        AppDomain.CurrentDomain.UnhandledException += (_, uncaught) => OnCrash(uncaught.ExceptionObject as Exception);
    }

    // Of two threads that exit at once, the second waits here until the runs have ended.
    private static void OnHostExit(int code)
    {
        lock (CommandHost.Process)
            Tell(ProcessEnd.HostExit, code);
    }

    private static void OnExit()
    {
        Tell(ProcessEnd.Exit, Environment.ExitCode);
        Interruption.DieUnlessRecovered();
    }

    // A file error or a CommandException is not a bug, so it is printed as one line without a stack trace.
    private static void OnCrash(Exception? failure)
    {
        if (failure is not null
            && Failures.AllCauses(failure, cause => cause is CommandException || StreamFailure.IsOfFile(cause)))
        {
            Environment.Exit(StreamFailure.Report(failure));
        }
        Tell(ProcessEnd.Crash, code: 1);
    }

    private static void Tell(ProcessEnd end, int code)
    {
        List<Action<ProcessEnd, int>> listeners;
        lock (Listeners)
            listeners = [.. Listeners];
        foreach (var listener in listeners)
        {
            try
            {
                listener(end, code);
            }
            catch (Exception failure) when (StreamFailure.IsOfFile(failure))
            {
                Environment.ExitCode = StreamFailure.Report(failure);
            }
        }
    }
}
