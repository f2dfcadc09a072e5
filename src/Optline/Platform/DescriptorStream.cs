using Microsoft.Win32.SafeHandles;

namespace Optline.Platform;

/// <summary>
/// Writes to a file that the shell has opened for this process. It shares the descriptor's offset and append mode with
/// other writers, which reopening the file would not.
/// </summary>
internal sealed class DescriptorStream(int descriptor) : Stream
{
    private readonly SafeFileHandle handle = new(descriptor, ownsHandle: false);

    public override bool CanRead => false;

    public override bool CanWrite => true;

    public override bool CanSeek { get; } = Posix.Appends(descriptor) == false;

    public override long Length => RandomAccess.GetLength(handle);

    public override long Position { get => Seek(0, SeekOrigin.Current); set => Seek(value, SeekOrigin.Begin); }

    public override void Write(byte[] buffer, int offset, int count) =>
        Write(new ReadOnlySpan<byte>(buffer, offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
            buffer = buffer[Posix.Write(descriptor, buffer)..];
    }

    public override long Seek(long offset, SeekOrigin origin) =>
        CanSeek ? Posix.Seek(descriptor, offset, origin) : throw new NotSupportedException();

    public override void SetLength(long value) =>
        RandomAccess.SetLength(handle, CanSeek ? value : throw new NotSupportedException());

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Flush()
    {
    }
}
