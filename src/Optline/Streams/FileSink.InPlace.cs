using Optline.Platform;
using Backup = Optline.Streams.Spool.Backup;

namespace Optline.Streams;

// In-place editing: an output replaces a file that the line named. The run keeps the old content for a failure.
internal sealed partial class FileSink
{
    private const int MillisecondsBetweenLooks = 10;

    private volatile bool isKept;
    private bool hasGivenWay;
    private FileStatus? closedAs;

    /// <summary>A copy of what had been written when a signal came, in case the program survives it.</summary>
    private Backup? withdrawn;

    /// <summary>
    /// Has the old content restored if the run that named <paramref name="file"/> fails. Returns false if that run has
    /// failed already.
    /// </summary>
    public bool TryKeepFor(NamedFile file)
    {
        if (backup is not { } old)
            return true;
        // The program may remove this output's name, which may be only one of the file's hard links.
        var named = file is { Descriptor: null, Status.IsOnDisk: true } && old.File.IsOnDisk ? file.Status : old.File;
        isKept = true;
        NoticeSignals();
        return file.Files().TryKeep(named, this, () => old.Share(named.Path));
    }

    public bool HasChangedSinceClosed() => isClosed && closedAs?.IsUnchanged() != true;

    /// <summary>
    /// Restores the old content permanently. Later writes from a thread that is still running are discarded.
    /// </summary>
    public void GiveWayTo(Backup old)
    {
        lock (Gate)
        {
            Backup.Drop(ref withdrawn);
            try
            {
                CloseOpened(forGood: true);
            }
            finally
            {
                (hasGivenWay, opened) = (true, Null);
                Guard(old.Restore);
            }
        }
    }

    /// <summary>Restores the old content until <see cref="GoOn"/>.</summary>
    public void WithdrawFor(Backup old)
    {
        lock (Gate)
        {
            if (!hasGivenWay)
                Release();
            try
            {
                Guard(() => withdrawn ??= Examine() is { } written ? Files().Spool.Keep(written) : null);
            }
            catch (StreamFailure failure)
            {
                // There is no room for both copies, and the old content matters more.
                lastingError = failure;
            }
            Guard(old.Restore);
        }
    }

    /// <summary>
    /// Waits while a signal may still end the process, and then restores the content that had been written.
    /// </summary>
    public void GoOn()
    {
        if (!isKept)
            return;
        lock (Gate)
        {
            while (ProcessHooks.IsSignalPending)
                Monitor.Wait(Gate, MillisecondsBetweenLooks);
            if (withdrawn is not null)
                Guard(withdrawn.Restore);
            Backup.Drop(ref withdrawn);
        }
    }
}
