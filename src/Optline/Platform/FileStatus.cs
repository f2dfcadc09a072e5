using Optline.Text;

namespace Optline.Platform;

/// <summary>A snapshot of a regular file's metadata. A pipe, a device and a missing file have no status.</summary>
/// <param name="Host">The host that reaches the file most directly, by <paramref name="Path"/>.</param>
/// <param name="Path">On disk, a full path with no link in it.</param>
/// <param name="Id">Equal for all names of the file, and for no other file. Null if unknown.</param>
/// <param name="Length">Its size in bytes.</param>
/// <param name="Stamp">
/// Changes with the content: the last write time or, for a file not on disk, a hash of its start.
/// </param>
internal sealed record FileStatus(CommandHost Host, string Path, string? Id, long Length, long Stamp)
{
    private const int BytesHashed = 1 << 16;

    public bool IsOnDisk => Host == CommandHost.Process;

    /// <summary>
    /// A key that is equal for all names of the file and, without an <see cref="Id"/>, also for its copies.
    /// </summary>
    public string Key => Id ?? Invariant.Text(Length) + " " + Invariant.Text(Stamp);

    /// <summary>
    /// Gets a file's status. A host that overrides <c>OpenRead</c> must open the file, since only it knows where that
    /// is.
    /// </summary>
    public static FileStatus? Of(CommandHost host, string path)
    {
        if (!host.Replaces(host.OpenRead) || (host.UsesProcess && Disk.IsPipeOrDevice(path)))
            return Disk.StatusOf(path);
        try
        {
            using var stream = host.OpenRead(path);
            return Disk.Holds(stream) ? Disk.StatusOf(stream) : OfContent(host, path, stream);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // A host may throw anything for a file that it lacks.
            return null;
        }
    }

    public FileStatus? Again() => Of(Host, Path);

    public bool IsUnchanged() => Again() is { } now && (now.Id, now.Length, now.Stamp) == (Id, Length, Stamp);

    private static FileStatus OfContent(CommandHost host, string path, Stream stream)
    {
        var start = new byte[stream.CanSeek ? Math.Min(stream.Length, BytesHashed) : BytesHashed];
        var count = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        var hash = new HashCode();
        hash.AddBytes(start.AsSpan(0, count));
        var id = host.UsesProcess ? null : CommandHost.FullPathOf(path);
        return new FileStatus(host, path, id, stream.CanSeek ? stream.Length : count, hash.ToHashCode());
    }
}
