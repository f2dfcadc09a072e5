namespace Optline.Platform;

/// <summary>
/// Tracks the signals that may end the process, so that none does while a file is half restored. The runtime takes a
/// signal's default action on the thread that called its handlers, so once that thread has ended the process has
/// survived.
/// </summary>
internal static class FatalSignals
{
    public const int MillisecondsBetweenLooks = 10;

    /// <summary>How long the program's own handlers of a signal may take to decide whether the process lives.</summary>
    private const int MillisecondsToSurvive = 5000;

    private static readonly object Gate = new();

    /// <summary>The latest signal, and the latest whose listeners have all been told.</summary>
    private static volatile Arrival? latest, released;

    /// <summary>Whether a signal on another thread may be about to end the process.</summary>
    public static bool IsPending => latest?.IsOpen == true;

    /// <summary>Tells the listeners, and returns once the signal may end the process.</summary>
    public static void Announce(Action tellListeners)
    {
        var arrival = latest = new Arrival();
        tellListeners();
        lock (Gate)
        {
            Volatile.Write(ref arrival.Deadline, Environment.TickCount64 + MillisecondsToSurvive);
            released = arrival;
        }
    }

    /// <summary>Does work that a signal must not cut short. It does not start while one may end the process.</summary>
    public static void HoldOff(Action work)
    {
        lock (Gate)
        {
            while (released?.IsOpen == true)
                Monitor.Wait(Gate, MillisecondsBetweenLooks);
            work();
        }
    }

    private sealed class Arrival
    {
        public long Deadline = long.MaxValue;

        private readonly Thread thread = Thread.CurrentThread;

        public bool IsOpen =>
            thread.IsAlive && thread != Thread.CurrentThread && Environment.TickCount64 < Volatile.Read(ref Deadline);
    }
}
