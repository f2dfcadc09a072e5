using System.Buffers;
using System.Text;

namespace Optline.Mcp;

/// <summary>
/// What a call prints on one stream, up to the limit. It takes the pieces of the result out of the text.
/// </summary>
/// <param name="mostBytes">The limit.</param>
/// <param name="mark">The word that starts each piece; null for a stream that has none.</param>
internal sealed class Capture(int mostBytes, string? mark)
{
    /// <summary>More than any piece, and so as much of a line as must be held back.</summary>
    private const int Held = 4096;

    private readonly byte[]? start = mark is null ? null : Encoding.ASCII.GetBytes(mark);
    private readonly ArrayBufferWriter<byte> text = new();
    private readonly ArrayBufferWriter<byte> result = new();
    private readonly byte[] buffer = new byte[16 * Held];
    private int waiting;
    private bool isCut;

    public string Text
    {
        get
        {
            lock (buffer)
            {
                Keep(buffer.AsSpan(0, waiting));
                waiting = 0;
                var note = isCut ? $"\n[The output was cut after {mostBytes} bytes.]" : "";
                return Encoding.UTF8.GetString(text.WrittenSpan) + note;
            }
        }
    }

    public string Result
    {
        get
        {
            lock (buffer)
                return Encoding.UTF8.GetString(result.WrittenSpan);
        }
    }

    /// <summary>Reads to the end, also beyond the limit, so that the process never waits to write.</summary>
    public async Task ReadAsync(Stream stream)
    {
        var chunk = new byte[buffer.Length - Held];
        for (int count; (count = await stream.ReadAsync(chunk).ConfigureAwait(false)) > 0;)
        {
            lock (buffer)
                Add(chunk.AsSpan(0, count));
        }
    }

    private void Add(ReadOnlySpan<byte> chunk)
    {
        chunk.CopyTo(buffer.AsSpan(waiting));
        var rest = buffer.AsSpan(0, waiting + chunk.Length);
        while (start is not null
            && rest.IndexOf(start) is >= 0 and var at
            && rest[at..].IndexOf((byte)'\n') is >= 0 and var length)
        {
            Keep(rest[..at]);
            result.Write(Convert.FromBase64String(Encoding.ASCII.GetString(rest[(at + start.Length)..(at + length)])));
            rest = rest[(at + length + 1)..];
        }
        waiting = Math.Min(rest.Length, Held);
        Keep(rest[..^waiting]);
        rest[^waiting..].CopyTo(buffer);
    }

    private void Keep(ReadOnlySpan<byte> bytes)
    {
        var room = Math.Min(bytes.Length, mostBytes - text.WrittenCount);
        text.Write(bytes[..room]);
        isCut |= room < bytes.Length;
    }
}
