using Optline.Platform;

namespace Optline.Streams;

/// <summary>
/// The stream behind an <see cref="InputFile"/>. It tracks whether the file has been read to its end.
/// </summary>
internal sealed class FileSource(string path, CommandHost host) : NamedFile(path, host)
{
    private TextReader? reader;
    private volatile bool isInUse;
    private bool isUnwanted;
    private bool sawEnd;
    private bool filledLastRead;

    /// <summary>The file's length when it was opened, less the bytes read since.</summary>
    private long bytesLeft = long.MaxValue;

    /// <summary>The output that has overwritten the file. None of its bytes may be read as input.</summary>
    private volatile FileSink? overwriter;

    public bool IsInUse => isInUse;

    public bool IsUnopened => !isInUse && !isUnwanted;

    public override bool CanRead => !isClosed || IsStandard;

    public override bool CanWrite => false;

    protected override bool IsOutput => false;

    public Stream Take()
    {
        lock (Gate)
        {
            if (!isInUse)
                Opened();
        }
        return this;
    }

    public TextReader Reader() =>
        reader ??= IsStandard ? Checked(() => StandardText.Reader(this)) : new StreamReader(Take());

    /// <summary>Whether the program has begun to read it, and has neither reached its end nor closed it.</summary>
    /// <param name="mayPeek">Whether standard input has reached its end once its last line is read.</param>
    public bool IsHalfRead(bool mayPeek = true)
    {
        if (!isInUse || isClosed || overwriter is not null)
            return false;
        if (IsStandard && reader is not null && (mayPeek || opened is null))
            return reader.Peek() >= 0;
        // With no buffering reader, a read of exactly the remaining bytes also counts as reaching the end.
        return !sawEnd && !(reader is null && filledLastRead && CanSeek && Position >= Length);
    }

    public void NoteOverwritten(FileSink output)
    {
        if (isInUse)
            (sawEnd, overwriter) = (true, output);
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(new Span<byte>(buffer, offset, count));

    public override int Read(Span<byte> buffer)
    {
        try
        {
            int count;
            lock (Gate)
                count = overwriter is null ? Opened().Read(buffer) : sawEnd ? 0 : throw overwriter.UndoFor(this);
            sawEnd |= count == 0 && buffer.Length > 0;
            filledLastRead = count == buffer.Length;
            if ((bytesLeft -= count) < 0)
                CheckGrowth();
            return count;
        }
        catch (Exception failure) when (IsUnnamed(failure))
        {
            throw Failed(failure);
        }
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        sawEnd = false;
        return base.Seek(offset, origin);
    }

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    // Takes no lock, since closing the file is how a program ends a blocked read.
    protected override void Dispose(bool disposing)
    {
        (isClosed, isUnwanted) = (isInUse, true);
        if (!IsOfLine)
            files?.Index.Remove(this);
        if (!IsStandard)
            CloseOpened(forGood: true);
        base.Dispose(disposing);
    }

    protected override RunFiles Join(RunFiles others, bool isOfLine)
    {
        files?.Index.Remove(this);
        others.Index.Add(this);
        base.Join(others, isOfLine);
        // A default that is computed late may name a file that has been replaced already.
        if (isOfLine)
            OutputsOfFile().Find(output => output.OpenedAt > NamedAt)?.TryKeepFor(this);
        return others;
    }

    protected override Stream OpenFirst()
    {
        var stream = isInUse ? OpenOnHost() : Checked(OpenOnHost);
        var status = IsStandard ? Examine() : Disk.StatusOf(stream);
        if (status is not null && status.Key != Status?.Key)
            Files().Index.Relist(this, status);
        bytesLeft = status?.Length ?? long.MaxValue;
        return stream;
    }

    /// <summary>Opens the file, unless an output has written over it since it was named.</summary>
    private T Checked<T>(Func<T> open)
    {
        // Set first, so that if an output opens at the same moment, at least one of the two sees the other.
        isInUse = true;
        try
        {
            var outputs = OutputsOfFile();
            if (outputs.Find(output => output.OpenedAt > NamedAt) is { } overwriting)
                throw overwriting.UndoFor(this);
            outputs.ForEach(output => output.NoteReadBack(this));
            return open();
        }
        catch
        {
            isInUse = false;
            throw;
        }
    }

    private List<FileSink> OutputsOfFile()
    {
        if (!Files().Index.HasOpenedOutput)
            return [];
        var now = Examine();
        var outputs = Files().Index.Find<FileSink>([.. KeysWith(now), .. KeysWith(Status)]);
        var hasChanged = Status is { Id: null } && now?.Key != Status.Key;
        return outputs.FindAll(output => output.OpenedAt > 0
            && (IsSameAs(output, now, output.Examine()) == true
                || (hasChanged && output.Replaced?.Key == Status!.Key)));
    }

    /// <summary>
    /// Throws if standard output appends to this file, which would then be read forever. No output tracks writes to
    /// <c>Console.Out</c>.
    /// </summary>
    private void CheckGrowth()
    {
        var (output, now) = (new FileSink("-", Host), Examine());
        if (IsSameAs(output, now, output.Examine()) == false)
            bytesLeft = long.MaxValue;
        else if (now!.Length > Status?.Length)
            throw output.SameFile(this);
    }
}
