using Optline.Platform;
using Backup = Optline.Streams.Spool.Backup;

namespace Optline.Streams;

// Applies the run's outcome: success empties a pending file, and failure restores the old content.
internal sealed partial class FileSink
{
    /// <summary>Restores the file's old content, which <paramref name="input"/> needs, and returns the error.</summary>
    public Exception UndoFor(FileSource input)
    {
        lock (Gate)
        {
            CloseOpened(forGood: true);
            Backup.Drop(ref withdrawn);
            Restore();
            return lastingError = SameFile(input);
        }
    }

    public void CheckEmptying()
    {
        lock (Gate)
        {
            if (isPending && (lastingError is not null || IsUntouched()))
                CheckInputs(Files().FilesLike(this, Replaced), Replaced);
        }
    }

    public void Settle(bool succeeded)
    {
        lock (Gate)
        {
            if (!succeeded)
                UndoEmptying();
            var empties = succeeded && isPending && IsUntouched();
            (isPending, isDecided) = (false, true);
            if (empties)
            {
                OpenFirst();
                CloseOpened(forGood: true);
            }
            expectsOther = false;
            NoteState();
        }
    }

    /// <summary>
    /// Restores a file that was emptied but never written, and makes it pending again, unless something else has
    /// written or moved it.
    /// </summary>
    public void UndoEmptying()
    {
        lock (Gate)
        {
            if (isDecided || backup is null || isKept)
                return;
            CloseOpened(forGood: true);
            if (backup.File.Again() is not { Length: 0 } now || now.Id != backup.File.Id)
                return;
            Restore();
            (Replaced, isPending, OpenedAt) = (now.Again(), true, 0);
        }
    }

    // Something else may have written it by its path in the meantime.
    private bool IsUntouched() => Replaced?.IsUnchanged() ?? Examine() is null;

    private bool NeedsBackup() =>
        (!isDecided && !IsInherited) || expectsOther || sameInputs.Exists(input => input.IsUnopened);

    private void Restore()
    {
        if (backup is not null)
            Guard(backup.Restore);
        Backup.Drop(ref backup);
    }

    private void NoteState()
    {
        if (!NeedsBackup())
            Backup.Drop(ref backup);
        if (backup is not null && !isDecided)
            NoticeSignals();
        Files().NoteUnsettled(this, isPending || (backup is not null && (!isDecided || expectsOther)));
    }

    private void NoticeSignals()
    {
        if (Host.UsesProcess)
            ProcessHooks.NoticeSignals();
    }
}
