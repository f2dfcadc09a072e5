using Optline.Text;

namespace Optline.Platform;

/// <summary>A Windows console as a UTF-16 stream, which bypasses the code page and so loses no character.</summary>
internal sealed class WideConsoleStream(nint console) : Stream
{
    private const byte ControlZ = 0x1A;

    public override bool CanRead => true;

    public override bool CanWrite => true;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => Length; set => throw new NotSupportedException(); }

    /// <summary>Returns 0 after Ctrl+C, or for a line that starts with Ctrl+Z.</summary>
    public override int Read(byte[] buffer, int offset, int count)
    {
        var hasRead =
            WindowsConsole.ReadConsoleW(console, ref buffer[offset], count / sizeof(char), out var read, 0) != 0;
        var isEnd = !hasRead || (read > 0 && buffer[offset] == ControlZ && buffer[offset + 1] == 0);
        return isEnd ? 0 : read * sizeof(char);
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        for (var end = offset + count; offset < end;)
        {
            var length = (end - offset) / sizeof(char);
            if (WindowsConsole.WriteConsoleW(console, ref buffer[offset], length, out var written, 0) == 0
                || written == 0)
            {
                throw new IOException(Messages.IsClosed.Said());
            }
            offset += written * sizeof(char);
        }
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
