using Optline.Platform;
using Optline.Text;

namespace Optline.Streams;

// When the run has other names for an output's file, the output is refused or keeps the old content for them.
internal sealed partial class FileSink
{
    /// <summary>The inputs that may be the same file. An input that is opened late needs the backup.</summary>
    private List<FileSource> sameInputs = [];

    /// <summary>
    /// Whether a default that is still to be computed, or an unused output, may turn out to be this file.
    /// </summary>
    private bool expectsOther;

    /// <summary>An input that the program has named after this output was opened, to read back what it wrote.</summary>
    private volatile FileSource? readBack;

    private long takenAt;

    public long OpenedAt { get; private set; }

    /// <summary>Whether writes append to the file, as after <c>&gt;&gt;</c>.</summary>
    private bool Appends => Descriptor is { } descriptor ? Descriptors.Appends(descriptor) : IsStandard;

    public void NoteReadBack(FileSource input) => readBack = input;

    public void CheckWritable()
    {
        lastingError ??= readBack is { } input && input.IsHalfRead() ? SameFile(input) : null;
        if (lastingError is not null)
            throw lastingError;
    }

    public Exception SameFile(FileSource input) => Unusable(Messages.SameAsInput.With(Phrases.Clip(input.Path)));

    /// <summary>
    /// Reserves the file for this output, unless another output has it or <paramref name="begin"/> throws.
    /// </summary>
    private void Reserve(Action begin)
    {
        try
        {
            (takenAt, Replaced) = (RunFiles.Now(), Examine());
            CheckOutputs(Replaced);
            begin();
            isTaken = true;
        }
        finally
        {
            takenAt = isTaken ? takenAt : 0;
        }
        NoteState();
    }

    /// <summary>
    /// Checks for clashing inputs and backs the file up if needed. It must run before the file changes.
    /// </summary>
    private void Claim()
    {
        (isPending, Replaced, OpenedAt) = (false, Examine(), RunFiles.Now());
        try
        {
            var others = Files().FilesLike(this, Replaced);
            sameInputs = CheckInputs(others, Replaced);
            expectsOther = Files().Run.InputsToCome > 0 || others.Exists(IsUnusedOutput);
            if (Replaced is not null && !Appends)
                KeepOldContent(Replaced);
        }
        catch
        {
            OpenedAt = 0;
            throw;
        }
    }

    private void ClaimStandard()
    {
        Claim();
        sameInputs.ForEach(CheckOverwritten);
    }

    private void KeepOldContent(FileStatus old)
    {
        var lineInputs = sameInputs.FindAll(input => input.IsOfLine && !IsUncertain(input));
        if (lineInputs.Count > 0 || (old.Length > 0 && (NeedsBackup() || sameInputs.Exists(IsUncertain))))
            Guard(() => backup ??= Files().Spool.Keep(old));
        if (lineInputs.Find(input => !TryKeepFor(input)) is { } afterFailure)
            throw lastingError = SameFile(afterFailure);
        GoOn();
    }

    private void CheckOpened(Stream stream)
    {
        if (sameInputs.Exists(IsUncertain))
            stream.Flush();
        sameInputs.ForEach(CheckOverwritten);
        // Another thread may have created the same file at the same moment.
        if (Replaced is null && !IsInherited)
            CheckOutputs(Disk.StatusOf(stream) ?? (Host.UsesProcess ? null : Examine()));
        NoteState();
    }

    /// <summary>Throws if writing would destroy, or endlessly feed, an input that is being read.</summary>
    /// <returns>The inputs that are, or may be, the same file.</returns>
    private List<FileSource> CheckInputs(List<NamedFile> others, FileStatus? status)
    {
        var inputs = others.FindAll(file => file is FileSource && file.IsSameAs(this, file.Status, status) != false)
            .ConvertAll(file => (FileSource)file);
        lastingError ??= FirstClash(inputs, status) is { } clash ? SameFile(clash) : null;
        return lastingError is null ? inputs : throw lastingError;
    }

    private FileSource? FirstClash(List<FileSource> inputs, FileStatus? status)
    {
        // Every "-" is one stream, so once one is in use, an unused one has nothing more to read.
        var usesStandard = inputs.Exists(input => input is { IsStandard: true, IsInUse: true });
        bool IsSpare(FileSource input) => usesStandard && input is { IsStandard: true, IsUnopened: true };
        return inputs.Find(input => !IsSpare(input) && Clashes(input, status!));
    }

    private bool Clashes(FileSource input, FileStatus status)
    {
        if (!IsInherited)
            return status.Length > 0 && input.IsSameAs(this, input.Status, status) == true && input.IsHalfRead();
        // Without /proc links, a descriptor's file has no path at which it could be restored.
        var isBeyondRepair = !Appends && !Descriptors.HaveLinks;
        return input.Status!.Length > 0 && (input.IsHalfRead(mayPeek: false) || input.IsUnopened || isBeyondRepair);
    }

    private bool IsUncertain(FileSource input) => input.IsSameAs(this, input.Status, Replaced) is null;

    /// <summary>
    /// Without file identities, an input counts as the same file if emptying this output has changed it.
    /// </summary>
    private void CheckOverwritten(FileSource input)
    {
        if (IsUncertain(input) && ((input.IsUnopened && !input.IsOfLine) || input.Status!.IsUnchanged()))
            return;
        if (IsUncertain(input) && input.IsOfLine)
            TryKeepFor(input);
        if (Replaced!.Length > 0 && input.IsHalfRead())
            throw UndoFor(input);
        input.NoteOverwritten(this);
    }

    private void CheckOutputs(FileStatus? status)
    {
        Files().Index.List(this, status);
        // Without an identity, a status says only that two files look alike.
        var keys = status is { Id: null } ? [.. KeysWith(null), status.Path] : KeysWith(status);
        foreach (var files in Files().WithOuter())
        {
            var others = files.Index.Find<FileSink>(keys);
            if (others.Find(other => other.Files() == files && Clashes(other, status)) is not { } clash)
                continue;
            clash.TryKeepFor(clash);
            throw Unusable(Messages.SameAsOutput.With(Phrases.Clip(clash.Path)));
        }
    }

    /// <summary>
    /// Whether another output writes the same file. Rewriting a file is allowed, through an output that is created
    /// after the earlier one was closed.
    /// </summary>
    private bool Clashes(FileSink other, FileStatus? status)
    {
        if (other == this || other.takenAt == 0 || (other.isClosed && other.takenAt < NamedAt))
            return false;
        if (IsWriteOnly && status is null)
            return HasPathOf(other) && !Disk.IsPipeOrDevice(Path);
        return IsSameAs(other, status, other.Examine()) == true
            && !(Descriptor is { } mine && other.Descriptor is { } others && Descriptors.TakeTurns(mine, others));
    }

    private bool IsUnusedOutput(NamedFile file) =>
        file is FileSink { takenAt: 0 } && file != this && IsSameAs(file, Replaced, file.Status) == true;
}
