using System.Runtime.ExceptionServices;
using Optline.Lifetime;
using Optline.Platform;

namespace Optline.Streams;

/// <summary>
/// The inputs and outputs of one run. They are checked against each other, so that no file is read and written at once
/// or written twice. The run's outcome decides whether they are emptied or restored.
/// </summary>
internal sealed class RunFiles(CommandRun run) : RunPart
{
    /// <summary>One spool for all runs that end with the process, so that they do not each hold a descriptor.</summary>
    private static readonly Spool ProcessSpool = new(CommandHost.Process);

    private static long clock;

    private readonly HashSet<NamedFile> open = [];

    /// <summary>The outputs that the run's outcome will empty or restore.</summary>
    private readonly HashSet<FileSink> unsettled = [];

    private readonly KeptFiles kept = new();

    /// <summary>A lock that makes a second exiting thread wait until the files are complete.</summary>
    private readonly object ending = new();

    public CommandRun Run => run;

    public long BegunAt { get; } = Now();

    public FileIndex Index { get; } = new();

    public Spool Spool { get; } = run.Running is null && run.Host == CommandHost.Process ? ProcessSpool : new(run.Host);

    /// <summary>Whether the outcome is known to be a failure, after which only a write changes an output.</summary>
    public bool HasFailed => kept.HasFailed;

    /// <summary>
    /// Whether the run will ever end. With a <see cref="MemoryHost"/> and no <c>Run</c>, it does not.
    /// </summary>
    public bool WillEnd => run.Running is not null || run.Host.UsesProcess;

    /// <summary>
    /// The set that ends these files. If a handler parses a line itself, that is the set of the handler's run.
    /// </summary>
    private RunFiles Owner => run.Running is { } running ? Of(running) : this;

    public static RunFiles Of(CommandRun run)
    {
        lock (run)
            return (RunFiles)(run.Files ??= new RunFiles(run));
    }

    /// <summary>A logical clock, to tell whether one file was named before another was opened.</summary>
    public static long Now() => Interlocked.Increment(ref clock);

    /// <summary>
    /// Processes every file and then throws the first error, so that one failure does not lose other files.
    /// </summary>
    public static void TryEach<T>(List<T> files, Action<T> work)
    {
        Exception? first = null;
        foreach (var file in files)
        {
            try
            {
                work(file);
            }
            catch (Exception failure) when (StreamFailure.IsOfFile(failure))
            {
                first ??= failure;
            }
        }
        if (first is not null)
            ExceptionDispatchInfo.Throw(first);
    }

    /// <summary>This run's files and those of the outer runs.</summary>
    public List<RunFiles> WithOuter()
    {
        List<RunFiles> all = [this];
        for (var outer = run.Outer?.Running; outer is not null; outer = outer.Outer?.Running)
            all.Add(Of(outer));
        return all;
    }

    /// <summary>Indexes <paramref name="output"/> as opened, and returns the files that may be the same file.</summary>
    public List<NamedFile> FilesLike(FileSink output, FileStatus? status)
    {
        Index.ListOpened(output, status);
        Owner.Index.ListOpened(output, status);
        var found = new List<NamedFile>();
        foreach (var files in WithOuter())
        {
            files.Index.ExamineAll();
            found.AddRange(files.Index.Find<NamedFile>(output.KeysWith(status)));
        }
        return found;
    }

    /// <inheritdoc cref="KeptFiles.TryKeep"/>
    public bool TryKeep(FileStatus file, FileSink writer, Func<Spool.Backup?> backup)
    {
        var owner = Owner;
        var isKept = owner.kept.TryKeep(file, writer, backup);
        owner.WatchExitIfNeeded();
        return isKept;
    }

    public void NoteOpen(NamedFile file, bool isOpen)
    {
        lock (Owner.open)
            _ = isOpen && run.Running is not null ? Owner.open.Add(file) : Owner.open.Remove(file);
    }

    public void NoteUnsettled(FileSink output, bool isUnsettled)
    {
        var owner = Owner;
        lock (owner.unsettled)
            _ = isUnsettled ? owner.unsettled.Add(output) : owner.unsettled.Remove(output);
        owner.WatchExitIfNeeded();
    }

    public override void End(bool succeeded)
    {
        lock (ending)
        {
            try
            {
                if (succeeded && !HasFailed)
                    Succeed();
                else
                    Fail();
            }
            catch when (!HasFailed)
            {
                Fail();
                throw;
            }
        }
    }

    public override void Abort()
    {
        try
        {
            kept.Withdraw();
        }
        finally
        {
            TryEach(Snapshot(unsettled), output => output.UndoEmptying());
        }
    }

    private static List<T> Snapshot<T>(HashSet<T> files)
    {
        lock (files)
            return [.. files];
    }

    /// <summary>Checks every output before emptying any, so that a refused one leaves the others intact.</summary>
    private void Succeed()
    {
        Snapshot(unsettled).ForEach(output => output.CheckEmptying());
        Snapshot(unsettled).ForEach(output => output.Settle(succeeded: true));
        kept.GoOn();
        Snapshot(open).ForEach(file => file.Release());
        kept.Settle(sparesOthers: false);
    }

    private void Fail()
    {
        kept.NoteFailure();
        try
        {
            TryEach(Snapshot(unsettled), output => output.Settle(succeeded: false));
        }
        finally
        {
            // After a plain Parse, the process may have gone on to other work long ago.
            kept.Settle(sparesOthers: run.ExitCode is null && !run.IsWholeProgram);
        }
        Snapshot(open).ForEach(file => file.Release());
    }

    private void WatchExitIfNeeded()
    {
        lock (unsettled)
        {
            if (unsettled.Count > 0 || !kept.IsEmpty)
                run.WatchExit();
            else if (run.Services is null)
                run.StopWatchingExit();
        }
    }
}
