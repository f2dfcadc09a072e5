using Optline.Text;

namespace Optline.Platform;

/// <summary>
/// Replaces a file's content at once, one writer at a time. As in git, the new content goes to a lock file beside it,
/// which only one writer can create, and which then takes the file's place.
/// </summary>
internal sealed class FileUpdate(string path)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    /// <summary>A lock of this age that no process holds is left from a writer that was killed.</summary>
    private static readonly TimeSpan Abandoned = TimeSpan.FromSeconds(5);

    private readonly string lockPath = path + ".lock";

    public static void Apply(string path, Func<byte[]?> makeContent, bool isPrivate)
    {
        var full = Path.GetFullPath(path);
        var link = new FileInfo(full).LinkTarget is null ? null : File.ResolveLinkTarget(full, returnFinalTarget: true);
        var real = Disk.StatusOf(full)?.Path ?? link?.FullName ?? full;
        if (Disk.IsPipeOrDevice(real))
            throw new IOException(Messages.UnusablePath.Said());
        Directory.CreateDirectory(Path.GetDirectoryName(real)!);
        new FileUpdate(real).Apply(makeContent, isPrivate);
    }

    private void Apply(Func<byte[]?> makeContent, bool isPrivate)
    {
        var isMoved = false;
        var held = Lock(isPrivate || File.Exists(path));
        try
        {
            if (makeContent() is not { } content)
                return;
            if (File.Exists(path) && WriteInPlaceIfNeeded(content))
                return;
            CopyMode(held);
            held.Write(content);
            held.Flush(flushToDisk: true);
            held.Dispose();
            MoveIntoPlace();
            isMoved = true;
        }
        finally
        {
            held.Dispose();
            if (!isMoved)
                File.Delete(lockPath);
        }
    }

    private FileStream Lock(bool isPrivate)
    {
        var how = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0 };
        how.Share = FileShare.None;
        if (isPrivate && !OperatingSystem.IsWindows())
            how.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var (deadline, misses) = (DateTime.UtcNow + Patience, 0);
        while (true)
        {
            try
            {
                return new FileStream(lockPath, how);
            }
            // The lock may be gone by the time it is looked for, so its absence must repeat to mean another fault.
            catch (Exception failure) when (FileFailures.Explains(failure) && DateTime.UtcNow < deadline
                && (misses = File.Exists(lockPath) ? 0 : misses + 1) < 20)
            {
                Disk.Try(RemoveAbandonedLock);
                Thread.Sleep(Random.Shared.Next(1, 10));
            }
        }
    }

    private bool RemoveAbandonedLock()
    {
        bool IsOld() => DateTime.UtcNow - File.GetLastWriteTimeUtc(lockPath) > Abandoned;
        if (!File.Exists(lockPath) || !IsOld())
            return false;
        // This fails while its writer lives, and lets only one waiter remove it.
        using var held = new FileStream(
            lockPath, FileMode.Open, FileAccess.Write, OperatingSystem.IsWindows() ? FileShare.Delete : FileShare.None);
        if (IsOld())
            File.Delete(lockPath);
        return true;
    }

    /// <summary>
    /// A new file would lose the old one's hard links and owner. Opening it also refuses a read-only one.
    /// </summary>
    private bool WriteInPlaceIfNeeded(byte[] content)
    {
        var mustStay = Ownership.HasOtherNamesOrOwner(path);
        using var file = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (!mustStay)
            return false;
        file.Write(content);
        file.SetLength(content.Length);
        file.Flush(flushToDisk: true);
        return true;
    }

    private void CopyMode(FileStream held)
    {
        if (!OperatingSystem.IsWindows() && File.Exists(path))
            File.SetUnixFileMode(held.SafeFileHandle, File.GetUnixFileMode(path));
    }

    private void MoveIntoPlace()
    {
        // On Windows, only Replace keeps the old file's permissions.
        if (OperatingSystem.IsWindows() && File.Exists(path))
            File.Replace(lockPath, path, destinationBackupFileName: null);
        else
            File.Move(lockPath, path, overwrite: true);
    }
}
