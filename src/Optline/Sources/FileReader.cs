using Optline.Platform;
using Optline.Text;

namespace Optline.Sources;

/// <summary>Reads the options and response files of one parse, within one limit on their size.</summary>
/// <param name="host">Where the files are.</param>
/// <param name="mayWait">
/// False for completion, which treats a pipe or terminal as empty, so as not to block on it or consume it.
/// </param>
internal sealed class FileReader(CommandHost host, bool mayWait)
{
    private const int Limit = 16 << 20;

    // The least that a file counts toward the limit. Tiny files that each name several more would otherwise take for
    // ever to reach it.
    private const int LeastCharge = 1 << 10;

    private readonly Dictionary<string, FileText> readOnce = [];
    private int left = Limit;

    /// <summary>Whether the limit has been reached and reported.</summary>
    public bool IsSpent { get; private set; }

    /// <summary>Reads and caches a file, since one parse may need it twice and a pipe can be read only once.</summary>
    public FileText ReadOnce(string path) => readOnce.GetValueOrDefault(path) ?? (readOnce[path] = Read(path));

    public FileText Read(string path)
    {
        try
        {
            var mayNeverEnd = !mayWait && host.UsesProcess && Disk.IsPipeOrDevice(path);
            using var stream = mayNeverEnd ? Stream.Null : host.OpenRead(path);
            if (ReadWithinLimit(stream) is { } bytes)
                return FileText.Decode(bytes);
            IsSpent = true;
            return new FileText(null, Messages.FilesTooLarge);
        }
        catch (Exception failure) when (FileFailures.Explains(failure))
        {
            return new FileText(null, FileFailures.Describe(failure, path, host), CannotOpen: true);
        }
    }

    // Never reads Length: a pipe has none, and a device may be endless.
    private byte[]? ReadWithinLimit(Stream stream)
    {
        var bytes = new MemoryStream();
        var buffer = new byte[8192];
        for (int count; bytes.Length <= left && (count = stream.Read(buffer, 0, buffer.Length)) > 0;)
            bytes.Write(buffer, 0, count);
        if (bytes.Length > left || left <= 0)
            return null;
        left -= Math.Max((int)bytes.Length, LeastCharge);
        return bytes.ToArray();
    }
}
