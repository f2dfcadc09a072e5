using Optline.Platform;
using Backup = Optline.Streams.Spool.Backup;

namespace Optline.Streams;

// In-place editing: an output replaces a file that the line named. The run keeps the old content for a failure.
internal sealed partial class FileSink
{
    private volatile bool isKept;
    private bool hasGivenWay;
    private FileStatus? closedAs;

    /// <summary>A copy of what had been written when a signal came, in case the program survives it.</summary>
    private Backup? withdrawn;

    /// <summary>The old content that the file holds again, and the file as that left it.</summary>
    private Backup? restored;
    private FileStatus? restoredAs;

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
                PutBack(old);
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
            PutBack(old);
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
            while (FatalSignals.IsPending)
                Monitor.Wait(Gate, FatalSignals.MillisecondsBetweenLooks);
            restored = null;
            if (withdrawn is not null)
                Guard(withdrawn.Restore);
            Backup.Drop(ref withdrawn);
        }
    }

    // A second restoration would have to wait until the signal that caused the first has been survived.
    private void PutBack(Backup old)
    {
        if (restored == old && restoredAs?.IsUnchanged() == true)
            return;
        Guard(old.Restore);
        (restored, restoredAs) = (old, old.File.IsOnDisk ? old.File.Again() : null);
    }
}
