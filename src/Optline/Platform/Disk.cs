namespace Optline.Platform;

/// <summary>Operations on the real file system that <see cref="CommandHost"/> does not offer.</summary>
internal static class Disk
{
    public static bool Holds(Stream stream) => stream is FileStream { Name: var name } && Path.IsPathRooted(name);

    public static FileStatus? StatusOf(string path) => Try(() =>
    {
        if (!Descriptors.HaveLinks && Descriptors.NamedBy(path) is { } descriptor)
            return Descriptors.StatusOf(descriptor);
        // .NET takes ".." out of a path before the system sees it.
        if (Resolve(Path.GetFullPath(path)) is not { } real || new FileInfo(real) is not { Exists: true } file)
            return null;
        if (file.Length == 0 && FileIdentity.IsSpecial(real))
            return null;
        var id = Try(() => FileIdentity.Of(real));
        return new FileStatus(CommandHost.Process, real, id, file.Length, file.LastWriteTimeUtc.Ticks);
    });

    /// <summary>The status of an open file, which on Linux may have been renamed since it was opened.</summary>
    public static FileStatus? StatusOf(Stream stream) => !Holds(stream) || stream is not FileStream file
        ? null
        : StatusOf(
            Descriptors.HaveLinks ? Descriptors.LinkTo((int)file.SafeFileHandle.DangerousGetHandle()) : file.Name);

    /// <summary>Whether the path is a pipe or device, where merely opening it may block or consume its data.</summary>
    public static bool IsPipeOrDevice(string path) => OperatingSystem.IsWindows()
        ? CommandHost.FullPathOf(path) is ['\\', '\\', '.', '\\', ..]
        : File.Exists(path) && !HasContent(path) && StatusOf(path) is null;

    public static bool IsExecutable(string path)
    {
        const UnixFileMode Executable =
            UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;
        return Try(() => OperatingSystem.IsWindows() || (File.GetUnixFileMode(path) & Executable) != 0);
    }

    public static bool CanWrite(FileStatus file)
    {
        using var stream = file.IsOnDisk ? Try(() => OpenToGoOn(file, FileShare.ReadWrite)) : Stream.Null;
        return stream is not null;
    }

    public static Stream Create(string path) =>
        new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);

    /// <summary>Opens a file to write, without emptying it.</summary>
    public static Stream OpenToGoOn(FileStatus file, FileShare share = FileShare.Read) =>
        new FileStream(file.Path, FileMode.Open, FileAccess.Write, share, bufferSize: 0);

    /// <summary>Restores the write time, so that <c>make</c> sees no change. Only a file's owner may do this.</summary>
    public static void RestoreTime(FileStatus file) =>
        Try(() => new FileInfo(file.Path) { LastWriteTimeUtc = new DateTime(file.Stamp, DateTimeKind.Utc) });

    /// <summary>Creates a temporary file, or a memory stream if there is no usable temporary folder.</summary>
    public static Stream CreateTemporary() => Try<Stream>(() =>
    {
        var file = File.Create(Path.GetTempFileName(), 4096, FileOptions.DeleteOnClose);
        // Unlinked at once where the system allows, so that even a crash leaves nothing behind.
        if (!OperatingSystem.IsWindows())
            File.Delete(file.Name);
        return file;
    }) ?? new MemoryStream();

    /// <summary>Calls a function, and returns the default value on a file-system error.</summary>
    public static T? Try<T>(Func<T> ask)
    {
        try
        {
            return ask();
        }
        catch (Exception failure) when (FileFailures.Explains(failure))
        {
            return default;
        }
    }

    // A shortcut that needs no call to the C library. Without links, /dev/fd/3 shows the length of a pipe's content.
    private static bool HasContent(string path) =>
        Descriptors.HaveLinks && new FileInfo(path) is { Exists: true, Length: > 0 } file
        && (file.Attributes & FileAttributes.ReparsePoint) == 0;

    private static string? Resolve(string path)
    {
        if (!OperatingSystem.IsWindows())
            return Links.Resolve(path);
        return path is ['\\', '\\', '.', '\\', ..] ? null : File.ResolveLinkTarget(path, true)?.FullName ?? path;
    }
}
