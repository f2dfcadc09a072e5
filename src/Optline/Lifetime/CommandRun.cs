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

    /// <summary>The run whose handler began this one.</summary>
    public CommandRun? Outer = Around?.Running;

    public readonly HostOverride? HostOverride = Ambient.Current?.HostOverride as HostOverride;

    public Wording? Wording = Ambient.Current?.Wording;

    /// <summary>Those of the innermost handler or middleware that takes a token.</summary>
    public Signals? Signals;

    /// <summary>Null unless <c>Run</c> has started it.</summary>
    public ExitCodeWatch? ExitCode;

    // The parts are made on first need, so that a program without them links none of their code.
    public RunPart? Services;
    public RunPart? Files;

    /// <summary>
    /// Whether <c>ParseOrExit</c> has made it the program's own, so that its services end with the process.
    /// </summary>
    public bool IsWholeProgram;

    /// <summary>How many of the line's inputs have a default that is still to be computed.</summary>
    public int InputsToCome;

    /// <summary>The <see cref="ParseResult"/> that is being run.</summary>
    public ParseResult? Result;

    /// <summary>What the handler has returned in place of an exit code.</summary>
    public object? Returned;

    private Ambient? before;
    private Action? stopWatchingExit;
    private volatile bool hasEnded;
    private volatile bool isExiting;

    /// <summary>The run that code which is given no command belongs to.</summary>
    public static CommandRun? Current =>
        Around is not { } run ? null : run.hasEnded || run.isExiting ? run.Running : run;

    /// <summary>This run or the nearest around it that <c>Run</c> has started and will end.</summary>
    public CommandRun? Running => ExitCode is not null && !hasEnded ? this : Outer?.Running;

    private static CommandRun? Around => Ambient.Current?.Run as CommandRun ?? FirstRun.IfWithin();

    /// <summary>Never completes while an exit is ending this run, whose steps nothing else may take.</summary>
    public Task UnlessExiting() => isExiting ? Task.Delay(Timeout.Infinite) : Task.CompletedTask;

    public void Start()
    {
        // A result may be run in another place than where it was parsed.
        (before, Outer) = (Ambient.Current, Around?.Running);
        ExitCode = new ExitCodeWatch(Host, Outer?.ExitCode);
        Ambient.Current = new Ambient(Wording, this, HostOverride);
    }

    /// <summary>
    /// For a run that no <c>Run</c> has started: makes it the current one, in the place where it began.
    /// </summary>
    public void MakeCurrent()
    {
        if (ExitCode is null && Outer == Current?.Running)
            Ambient.Current = new Ambient(Ambient.Current?.Wording, this, Ambient.Current?.HostOverride);
    }

    /// <summary>
    /// Ends the parts in their order. A file that cannot be settled throws, and the run goes on to fail.
    /// </summary>
    /// <param name="code">Null where an exception goes on to the caller.</param>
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

    /// <summary>Has the end of the process end this run, should that come first.</summary>
    public void WatchExit()
    {
        lock (this)
            stopWatchingExit ??= Host.UsesProcess ? ProcessHooks.Add(EndWithProcess) : null;
    }

    public void StopWatchingExit() => Interlocked.Exchange(ref stopWatchingExit, null)?.Invoke();

    /// <summary>
    /// The same order as <see cref="End"/>. Whoever exits by other means than the host wants no delay.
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

/// <summary>Something that a run owns. Ending it a second time does no harm.</summary>
internal abstract class RunPart
{
    public abstract void End(bool succeeded);

    /// <summary>Does what must be done before the process ends, while the handler may still be at work.</summary>
    public abstract void Abort();
}
