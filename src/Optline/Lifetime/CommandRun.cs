using Optline.Platform;
using Optline.Text;

namespace Optline.Lifetime;

/// <summary>
/// One run of a command. It owns the wording, the signals, the services and the files of a line, and ends them.
/// <c>Run</c> starts and ends one. After <c>Parse</c> or <c>ParseOrExit</c>, one ends with the process.
/// </summary>
internal sealed class CommandRun(CommandHost host)
{
    public readonly CommandHost Host = host;

    /// <summary>The run whose handler started this run.</summary>
    public CommandRun? Outer = Around?.Running;

    public readonly HostOverride? HostOverride = Ambient.Current?.HostOverride as HostOverride;

    public Wording? Wording = Ambient.Current?.Wording;

    /// <summary>The signals of the innermost handler or middleware that takes a token.</summary>
    public Signals? Signals;

    /// <summary>Watches the exit code. Null unless <c>Run</c> started this run.</summary>
    public ExitCodeWatch? ExitCode;

    // The parts are made on first need, so that a program without them links none of their code.
    public RunPart? Services;
    public RunPart? Files;

    /// <summary>
    /// Whether <c>ParseOrExit</c> has made this the program's run, so that its services end with the process.
    /// </summary>
    public bool IsWholeProgram;

    /// <summary>How many of the line's inputs have a default that is still to be computed.</summary>
    public int InputsToCome;

    /// <summary>The <see cref="ParseResult"/> that is being run.</summary>
    public ParseResult? Result;

    /// <summary>The value that the handler returned instead of an exit code.</summary>
    public object? Returned;

    private Ambient? before;
    private Action? stopWatchingExit;
    private volatile bool hasEnded;
    private volatile bool isExiting;

    /// <summary>The current run, for code that is given no command.</summary>
    public static CommandRun? Current =>
        Around is not { } run ? null : run.hasEnded || run.isExiting ? run.Running : run;

    /// <summary>This run or the nearest outer one that <c>Run</c> has started and not yet ended.</summary>
    public CommandRun? Running => ExitCode is not null && !hasEnded ? this : Outer?.Running;

    private static CommandRun? Around => Ambient.Current?.Run as CommandRun ?? FirstRun.IfWithin();

    /// <summary>
    /// A task that never completes while an exit is ending this run, so that nothing else runs its cleanup.
    /// </summary>
    public Task UnlessExiting() => isExiting ? Task.Delay(Timeout.Infinite) : Task.CompletedTask;

    public void Start()
    {
        // A result may be run in a different async context from the one that parsed it.
        (before, Outer) = (Ambient.Current, Around?.Running);
        ExitCode = new ExitCodeWatch(Host, Outer?.ExitCode);
        Ambient.Current = new Ambient(Wording, this, HostOverride);
    }

    /// <summary>
    /// Makes a run that <c>Run</c> did not start the current one, if this is the context in which it began.
    /// </summary>
    public void MakeCurrent()
    {
        if (ExitCode is null && Outer == Current?.Running)
            Ambient.Current = new Ambient(Ambient.Current?.Wording, this, Ambient.Current?.HostOverride);
    }

    /// <summary>
    /// Ends the services, then the files. A file that cannot be finished throws, and the run then fails.
    /// </summary>
    /// <param name="code">The exit code; null if an exception is propagating to the caller.</param>
    public int End(int? code)
    {
        if (isExiting)
            Thread.Sleep(Timeout.Infinite);
        if (hasEnded)
            return 0;
        Services?.End(code == 0);
        Files?.End(code == 0);
        hasEnded = true;
        if (stopWatchingExit is not null)
            StopWatchingExit();
        ExitCode!.Finish(code);
        Ambient.Current = before;
        return code ?? 0;
    }

    /// <summary>Registers this run to be ended if the process exits first.</summary>
    public void WatchExit()
    {
        lock (this)
            stopWatchingExit ??= Host.UsesProcess ? ProcessHooks.Add(EndWithProcess) : null;
    }

    public void StopWatchingExit() => Interlocked.Exchange(ref stopWatchingExit, null)?.Invoke();

    /// <summary>
    /// Ends the parts in the same order as <see cref="End"/>. <c>Environment.Exit</c> should be quick, so services are
    /// not stopped, except after <c>ParseOrExit</c>.
    /// </summary>
    public void EndWithProcess(ProcessEnd end, int code)
    {
        isExiting |= end == ProcessEnd.HostExit;
        if (end == ProcessEnd.HostExit || (end == ProcessEnd.Exit && IsWholeProgram))
            Services?.Abort();
        if (end == ProcessEnd.Signal)
            Files?.Abort();
        else
            Files?.End(code == 0);
    }
}

/// <summary>A resource that a run owns. Ending it twice does no harm.</summary>
internal abstract class RunPart
{
    public abstract void End(bool succeeded);

    /// <summary>Does the essential cleanup before the process ends, while the handler may still be running.</summary>
    public abstract void Abort();

    /// <summary>Frees, within a second, what a completion function made. Its run never starts or ends.</summary>
    public virtual void Release()
    {
    }
}
