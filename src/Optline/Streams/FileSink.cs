using Optline.Platform;
using Backup = Optline.Streams.Spool.Backup;

namespace Optline.Streams;

/// <summary>
/// The stream behind an <see cref="OutputFile"/>. A non-empty file is "pending" from its first use: the first write
/// empties it, and so does a run that succeeds without one. Anything else that empties it keeps a backup, which is
/// restored if the run fails.
/// </summary>
internal sealed partial class FileSink(string path, CommandHost host) : NamedFile(path, host)
{
    private volatile TextWriter? writer;
    private bool? isConsole;
    private bool isTaken;
    private bool isPending;
    private Backup? backup;

    /// <summary>Whether a write or the outcome has decided what the file holds.</summary>
    private bool isDecided;

    /// <summary>
    /// An error that every later write rethrows. Otherwise a writer that is flushed after the input is closed would
    /// empty the file after all.
    /// </summary>
    private volatile Exception? lastingError;

    /// <summary>The file as it was before this output changed it.</summary>
    public FileStatus? Replaced { get; private set; }

    public override bool CanRead => false;

    public override bool CanWrite => !isClosed;

    protected override bool IsOutput => true;

    /// <summary>Whether it was opened before the program started, and so is never emptied.</summary>
    private bool IsInherited => IsStandard || Descriptor is not null;

    public Stream Take()
    {
        lock (Gate)
        {
            if (!isTaken)
                Reserve(WaitOrOpen);
            return this;
        }
    }

    public TextWriter Writer()
    {
        if (writer is not null)
            return writer;
        lock (Gate)
            return writer ??= TextWriter.Synchronized(NewWriter());
    }

    public void CloseFile()
    {
        if (IsStandard || !isTaken)
            return;
        writer?.Dispose();
        Dispose();
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) =>
        Write(new ReadOnlySpan<byte>(buffer, offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            lock (Gate)
            {
                if (buffer.Length > 0)
                    OpenedToWrite().Write(buffer);
            }
        }
        catch (Exception failure) when (IsUnnamed(failure))
        {
            throw Failed(failure);
        }
    }

    public override void SetLength(long value)
    {
        lock (Gate)
        {
            GoOn();
            (value > 0 ? OpenedToWrite() : Opened()).SetLength(value);
        }
    }

    public override void Flush()
    {
        lock (Gate)
            Guard(() => opened?.Flush());
    }

    /// <summary>
    /// Empties a pending file now, with a backup. The end of a <c>using</c> does not mean success, but the program may
    /// go on to rename the file.
    /// </summary>
    protected override void Dispose(bool disposing)
    {
        lock (Gate)
        {
            if (IsStandard || isClosed)
                return;
            GoOn();
            EmptyIfPending();
            isClosed = true;
            CloseOpened(forGood: true);
            closedAs = isKept ? Examine() : null;
            NoteState();
        }
        base.Dispose(disposing);
    }

    protected override RunFiles Join(RunFiles others, bool isOfLine)
    {
        if (isOfLine)
            others.Index.Add(this);
        return base.Join(others, isOfLine);
    }

    protected override Stream OpenFirst()
    {
        if (IsInherited && OpenedAt > 0)
            return lastingError is null ? OpenOnHost() : throw lastingError;
        Claim();
        var stream = opened = OpenOnHost();
        CheckOpened(stream);
        return stream;
    }

    protected override Stream OpenAgain()
    {
        var written = Examine() is { } status ? Files().Spool.Keep(status) : null;
        var stream = OpenOnHost();
        written?.CopyTo(stream);
        written?.Drop();
        return stream;
    }

    private TextWriter NewWriter()
    {
        if (!IsStandard || ConsoleText.RedirectsInOtherEncoding(Host))
            return new StreamWriter(Take()) { AutoFlush = true };
        if (!isTaken)
            Reserve(ClaimStandard);
        // Only writes through this stream can be held back while the old content is restored.
        return isKept ? new StreamWriter(this) { AutoFlush = true } : StandardText.Writer(this);
    }

    private void WaitOrOpen()
    {
        isPending = !IsInherited && (Replaced is { Length: > 0 } || IsWriteOnly);
        // An unwritable file fails here, and not after the work is done.
        if (!isPending || !(Files().WillEnd || Files().HasFailed) || (Replaced is not null && !Disk.CanWrite(Replaced)))
            Opened();
    }

    private void EmptyIfPending()
    {
        try
        {
            if (isPending && !Files().HasFailed && !IsWriteOnly && IsUntouched())
                Opened();
        }
        catch (Exception failure) when (StreamFailure.IsOfFile(failure))
        {
            // Throwing here could hide an exception that is propagating, so the error waits for the run's outcome.
            (isPending, lastingError) = (true, failure);
        }
    }

    private Stream OpenedToWrite()
    {
        GoOn();
        CheckWritable();
        if (IsStandard && (isConsole ??= !Host.Replaces(Host.OpenStandardOutput)))
            StreamFailure.ThrowIfReaderLeft();
        if (!isDecided)
        {
            (isDecided, isPending) = (true, false);
            NoteState();
        }
        return Opened();
    }
}
