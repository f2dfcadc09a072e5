namespace Optline.Platform;

/// <summary>What the process's own files can do beyond a host's.</summary>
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

    /// <summary>Of the file that is open, which on Linux may have been renamed since.</summary>
    public static FileStatus? StatusOf(Stream stream) => !Holds(stream) || stream is not FileStream file
        ? null
        : StatusOf(
            Descriptors.HaveLinks ? Descriptors.LinkTo((int)file.SafeFileHandle.DangerousGetHandle()) : file.Name);

    /// <summary>Whether merely opening it may wait, or use up what it holds.</summary>
    public static bool IsPipeOrDevice(string path) => OperatingSystem.IsWindows()
        ? CommandHost.FullPathOf(path) is ['\\', '\\', '.', '\\', ..]
        : File.Exists(path) && StatusOf(path) is null;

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

    /// <summary>So that <c>make</c> does not take old content for new. Only a file's owner may do this.</summary>
    public static void RestoreTime(FileStatus file) =>
        Try(() => new FileInfo(file.Path) { LastWriteTimeUtc = new DateTime(file.Stamp, DateTimeKind.Utc) });

    /// <summary>In memory where there is no folder for it.</summary>
    public static Stream CreateTemporary() => Try<Stream>(() =>
    {
        var file = File.Create(Path.GetTempFileName(), 4096, FileOptions.DeleteOnClose);
        // Unlinked at once where the system allows, so that no way of ending leaves it behind.
        if (!OperatingSystem.IsWindows())
            File.Delete(file.Name);
        return file;
    }) ?? new MemoryStream();

    /// <summary>Gives the default where the file system fails.</summary>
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

    private static string? Resolve(string path)
    {
        if (!OperatingSystem.IsWindows())
            return Links.Resolve(path);
        return path is ['\\', '\\', '.', '\\', ..] ? null : File.ResolveLinkTarget(path, true)?.FullName ?? path;
    }
}
