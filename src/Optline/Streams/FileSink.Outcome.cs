using Optline.Platform;
using Backup = Optline.Streams.Spool.Backup;

namespace Optline.Streams;

// What the run's outcome does to the file: it empties one that is pending, or puts its old content back.
internal sealed partial class FileSink
{
    /// <summary>Puts back what the file held, since <paramref name="input"/> needs it, and returns the error.</summary>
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
    /// Makes a file pending again that was emptied with no write, unless another has written or moved it.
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
