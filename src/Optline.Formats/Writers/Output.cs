using System.Buffers;
using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.ExceptionServices;
using System.Text;

namespace Optline.Formats;

/// <summary>
/// Standard output for rows. It gathers them into large writes, and a thread sends on those of a slow handler. Only
/// whole rows are ever sent.
/// </summary>
internal sealed class Output : IDisposable
{
    /// <summary>Half of what a pipe holds, so that a write does not have to wait for the reader.</summary>
    private const int Batch = 1 << 15;

    private const int LongestWaitInMilliseconds = 50;

    private static readonly ConcurrentDictionary<Output, ParseResult> Open = [];

    private readonly ArrayBufferWriter<byte> bytes = new();
    private readonly OutputFile file;
    private readonly bool takesBytes;
    private volatile bool isDisposed;
    private int whole;
    private ExceptionDispatchInfo? failure;

    static Output() => AppDomain.CurrentDomain.ProcessExit += (_, _) => Flush(line: null, isEnding: true);

    public Output(ParseResult line)
    {
        (file, takesBytes) = (new OutputFile("-", line.Host), line.Host.OutputTakesBytes);
        // A timer would start the thread pool in mid-run, which slows a long list by a tenth.
        new Thread(SendUntilDisposed) { IsBackground = true }.Start();
        Open[this] = line;
    }

    /// <summary>Is held while a row is written.</summary>
    public Gate Gate { get; } = new();

    public IBufferWriter<byte> Bytes => bytes;

    /// <summary>Writes the rows that a writer has held back, if the program ends before that has finished.</summary>
    public Action? BeforeEnd { get; set; }

    /// <summary>Sends what has been written for a line, or for every line.</summary>
    public static void Flush(ParseResult? line, bool isEnding)
    {
        foreach (var (output, own) in Open)
        {
            if (own == line || (line is null && isEnding))
                output.SendQuietly(isEnding);
        }
    }

    public void Write(ReadOnlySpan<byte> text)
    {
        text.CopyTo(bytes.GetSpan(text.Length));
        bytes.Advance(text.Length);
    }

    public void Write(IUtf8SpanFormattable number)
    {
        const int Longest = 64;
        number.TryFormat(bytes.GetSpan(Longest), out var length, default, CultureInfo.InvariantCulture);
        bytes.Advance(length);
    }

    public void Write(string text) =>
        bytes.Advance(Encoding.UTF8.GetBytes(text, bytes.GetSpan(Encoding.UTF8.GetMaxByteCount(text.Length))));

    public void EndRow()
    {
        whole = bytes.WrittenCount;
        failure?.Throw();
        if (whole >= Batch)
            Send();
    }

    public void Finish()
    {
        EndRow();
        Send();
    }

    /// <summary>After a failure, the rows so far stand.</summary>
    public void Dispose()
    {
        isDisposed = true;
        SendQuietly(isEnding: true);
        Open.TryRemove(this, out _);
        file.Dispose();
    }

    private void SendUntilDisposed()
    {
        while (!isDisposed)
        {
            SendQuietly();
            Thread.Sleep(LongestWaitInMilliseconds);
        }
    }

    private void Send()
    {
        var rows = bytes.WrittenMemory[..whole];
        whole = 0;
        bytes.ResetWrittenCount();
        if (takesBytes && rows.Length > 0)
            file.Stream.Write(rows.Span);
        else if (rows.Length > 0)
            file.Writer.Write(Encoding.UTF8.GetString(rows.Span));
    }

    // A failure is kept for the next row, whose thread can report it. A blocked writer must not hold up an exit.
    private void SendQuietly(bool isEnding = false)
    {
        var isWithinRow = Gate.IsHeldByThisThread;
        var maySend = isWithinRow ? isEnding : Gate.TryEnter(isEnding ? 1000 : 0);
        if (!maySend)
            return;
        try
        {
            if (isEnding && failure is null)
                BeforeEnd?.Invoke();
            if (whole > 0 && failure is null && (isEnding || whole == bytes.WrittenCount))
                Send();
        }
        catch (Exception unwritable) when (unwritable is IOException or UsageException or ObjectDisposedException)
        {
            failure = ExceptionDispatchInfo.Capture(unwritable);
        }
        finally
        {
            if (!isWithinRow)
                Gate.Exit();
        }
    }
}
