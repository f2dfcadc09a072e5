namespace Optline.Mcp;

/// <summary>
/// Standard input, without the end of any line that is far too long for a request. The SDK would hold all of it.
/// </summary>
/// <param name="input">Standard input.</param>
/// <param name="mostBytes">
/// The limit of a request. A line may be longer, so that a call beyond it gets its refusal.
/// </param>
/// <param name="ended">Is called at the end of the input.</param>
internal sealed class BoundedLines(Stream input, int mostBytes, Action ended) : Stream
{
    private const int Slack = 16;

    private long inLine;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        for (int read; (read = input.Read(buffer, offset, count)) > 0;)
        {
            var kept = 0;
            foreach (var next in buffer.AsSpan(offset, read))
            {
                inLine = next == '\n' ? 0 : inLine + 1;
                if (inLine <= (long)mostBytes * Slack + short.MaxValue)
                    buffer[offset + kept++] = next;
            }
            if (kept > 0)
                return kept;
        }
        if (count > 0)
            ended();
        return 0;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
