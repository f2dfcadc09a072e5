using Optline.Platform;

namespace Optline.Lifetime;

/// <summary>Notices the exit code that a program sets during one run.</summary>
internal sealed class ExitCodeWatch
{
    private readonly CommandHost host;
    private readonly SharedExitCode shared;

    /// <summary>The outer run's watch, if that run stores its code in the same variable.</summary>
    private readonly ExitCodeWatch? outer;
    private readonly int found;
    private readonly int setBeforeInOuter;

    /// <summary>
    /// The code that the program had set in this run when the shared change count was <see cref="changes"/>.
    /// </summary>
    private int set;
    private long changes;
    private bool isFinished;

    public ExitCodeWatch(CommandHost host, ExitCodeWatch? outer)
    {
        (this.host, shared) = (host, host.SharedExitCode);
        this.outer = outer?.shared == shared ? outer : null;
        lock (shared)
        {
            found = Store(0);
            setBeforeInOuter = this.outer?.SetByProgram() ?? 0;
            changes = shared.Changes;
        }
    }

    /// <summary>
    /// Continues the watch that generated code began for the first run, by saving and clearing this code.
    /// </summary>
    public ExitCodeWatch(CommandHost host, int found) =>
        (this.host, shared, this.found) = (host, host.SharedExitCode, found);

    public int Take()
    {
        lock (shared)
        {
            Store(0);
            var code = SetByProgram();
            (set, changes) = (0, shared.Changes);
            return code;
        }
    }

    /// <summary>
    /// Stores the final code. A nested run restores the earlier one instead, so that the outer handler decides what its
    /// code means.
    /// </summary>
    public void Finish(int? code)
    {
        lock (shared)
        {
            isFinished = true;
            var isInside = outer is { isFinished: false };
            Store(isInside ? found : code ?? found);
            if (isInside)
                (outer!.set, outer.changes) = (setBeforeInOuter, shared.Changes);
        }
    }

    private int SetByProgram() => changes == shared.Changes ? set : shared.SetByProgram;

    /// <summary>Stores a code, and returns the variable's previous value.</summary>
    private int Store(int code)
    {
        var held = host.PendingExitCode;
        if (held != shared.Stored)
            (shared.SetByProgram, shared.Changes) = (held, shared.Changes + 1);
        if (held != code)
            host.PendingExitCode = code;
        shared.Stored = code;
        return held;
    }
}
