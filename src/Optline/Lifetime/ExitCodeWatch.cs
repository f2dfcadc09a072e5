using Optline.Platform;

namespace Optline.Lifetime;

/// <summary>Notices the exit code that a program sets during one run.</summary>
internal sealed class ExitCodeWatch
{
    private readonly CommandHost host;
    private readonly SharedExitCode shared;

    /// <summary>The watch of the run around this one, if that keeps its code in the same variable.</summary>
    private readonly ExitCodeWatch? outer;
    private readonly int found;
    private readonly int setBeforeInOuter;

    /// <summary>
    /// What the program had set during this run when the shared count stood at <see cref="changes"/>.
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

    /// <summary>Goes on with a watch that began, before any other, by finding this code and clearing it.</summary>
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

    /// <summary>A run inside another leaves no trace, so that the outer handler decides what its code means.</summary>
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

    /// <summary>Returns what the variable held.</summary>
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
