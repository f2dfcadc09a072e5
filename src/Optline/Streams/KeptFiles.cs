using Optline.Platform;
using Backup = Optline.Streams.Spool.Backup;

namespace Optline.Streams;

/// <summary>
/// Backups of the files that the line named and an output replaced. They are restored if the run fails.
/// </summary>
internal sealed class KeptFiles
{
    private readonly Dictionary<string, KeptFile> byKey = [];
    private bool isSettled;
    private volatile bool hasFailed;

    /// <summary>Whether the outcome is known to be a failure.</summary>
    public bool HasFailed => hasFailed;

    public bool IsEmpty => byKey.Count == 0;

    /// <summary>
    /// Keeps the first backup of a file, and its latest writer. Returns false once the run has failed.
    /// </summary>
    public bool TryKeep(FileStatus file, FileSink writer, Func<Backup?> backup)
    {
        lock (byKey)
        {
            var key = file.Id ?? file.Path;
            if (!hasFailed && !isSettled && (byKey.GetValueOrDefault(key)?.Old ?? backup()) is { } old)
                byKey[key] = new KeptFile(old, writer);
            return !hasFailed;
        }
    }

    public void NoteFailure()
    {
        lock (byKey)
            hasFailed = true;
    }

    /// <summary>Puts the old content back, in case a signal ends the process.</summary>
    public void Withdraw() => RunFiles.TryEach(Snapshot(), file => file.Writer.WithdrawFor(file.Old));

    /// <summary>Waits out a pending signal, and then restores the written content that the signal withdrew.</summary>
    public void GoOn() => Snapshot().ForEach(file => file.Writer.GoOn());

    /// <param name="sparesOthers">Whether to skip a file that something else has changed since it was closed.</param>
    public void Settle(bool sparesOthers)
    {
        List<KeptFile> files;
        lock (byKey)
            (files, isSettled) = (Snapshot(), true);
        try
        {
            // A file stays listed until it is restored, so that a signal in the meantime restores it too.
            RunFiles.TryEach(files, file =>
            {
                if (hasFailed && !(sparesOthers && file.Writer.HasChangedSinceClosed()))
                    file.Writer.GiveWayTo(file.Old);
                file.Old.Drop();
                // A signal that came just now may have withdrawn what a successful run wrote.
                if (!hasFailed)
                    file.Writer.GoOn();
            });
        }
        finally
        {
            lock (byKey)
                byKey.Clear();
        }
    }

    private List<KeptFile> Snapshot()
    {
        lock (byKey)
            return [.. byKey.Values];
    }

    private sealed record KeptFile(Backup Old, FileSink Writer);
}
