using System.Runtime.InteropServices;
using Optline.Platform;

namespace Optline.Lifetime;

/// <summary>
/// The cancellation token of one handler or piece of middleware. The first Ctrl+C, SIGTERM or SIGHUP cancels it. A
/// further Ctrl+C has its usual effect.
/// </summary>
internal sealed class Signals : IDisposable
{
    private readonly CommandRun run;
    private readonly Signals? enclosing;

    /// <summary>The outermost instance. Only it watches for signals, so that one signal does not count twice.</summary>
    private readonly Signals watcher;
    private readonly IDisposable? watch;

    // Never disposed: a signal may arrive on its own thread just as the handler ends, and they hold nothing to release.
    private readonly CancellationTokenSource source = new();
    private readonly CancellationTokenSource signalled = new();
    private readonly CancellationTokenRegistration link;
    private readonly CancellationTokenRegistration enclosingLink;
    private int exitCode;

    public Signals(CommandRun run, CommandHost host, CancellationToken handedOn)
    {
        (this.run, enclosing) = (run, run.Signals);
        watcher = enclosing?.watcher ?? WatcherAround(run) ?? this;
        link = handedOn.Register(source.Cancel);
        enclosingLink = (enclosing?.Token ?? SignalToken).Register(source.Cancel);
        watch = watcher == this ? host.WatchSignals(Receive) : null;
        run.Signals = this;
    }

    /// <summary>The token that cancels a prompt: the asking handler's, or else an outer run's signal token.</summary>
    public static CancellationToken CurrentToken =>
        CommandRun.Current?.Running is { } run
            ? run.Signals?.Token ?? WatcherAround(run)?.SignalToken ?? default
            : default;

    public CancellationToken Token => source.Token;

    /// <summary>A token that only a signal cancels.</summary>
    public CancellationToken SignalToken => watcher.signalled.Token;

    /// <summary>The shell's exit code for the signal that arrived, such as 130; null if none has.</summary>
    public int? ExitCode => Volatile.Read(ref watcher.exitCode) is not 0 and var code ? code : null;

    /// <summary>Whether work ended by being cancelled. <c>Wait</c> and <c>Result</c> wrap that exception.</summary>
    public static bool IsCancellation(Exception failure) => failure is AggregateException several
        ? new List<Exception>(several.InnerExceptions).TrueForAll(IsCancellation)
        : failure is OperationCanceledException;

    /// <summary>Runs work with a token that signals cancel. A signal's exit code wins over that of the work.</summary>
    public static async Task<int> WatchAsync(
        CommandRun run, CommandHost host, Func<CancellationToken, Task<int>> work, CancellationToken handedOn)
    {
        using var signals = new Signals(run, host, handedOn);
        try
        {
            var code = await work(signals.Token).ConfigureAwait(false);
            return signals.ExitCode ?? code;
        }
        catch (Exception failure) when (signals.ExitCode is { } code && IsCancellation(failure))
        {
            return code;
        }
    }

    public void Dispose()
    {
        watch?.Dispose();
        link.Dispose();
        enclosingLink.Dispose();
        run.Signals = enclosing;
    }

    private static Signals? WatcherAround(CommandRun run) => run.Outer is not { } outer
        ? null
        : outer.Signals?.watcher is { watch: not null } watching ? watching : WatcherAround(outer);

    private bool Receive(PosixSignal signal)
    {
        var code = signal switch { PosixSignal.SIGINT => Interruption.ExitCode, PosixSignal.SIGHUP => 129, _ => 143 };
        var isFirst = Interlocked.CompareExchange(ref exitCode, code, 0) == 0;
        // Cancel on another thread, or the rest of an async handler would run here and delay the second signal.
        _ = signalled.CancelAsync();
        // Only a second Ctrl+C is deliberate: `timeout` sends its SIGTERM twice, and a closing terminal its SIGHUP.
        return isFirst || signal != PosixSignal.SIGINT;
    }
}
