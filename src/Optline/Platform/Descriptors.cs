using Microsoft.Win32.SafeHandles;
using Optline.Text;

namespace Optline.Platform;

/// <summary>The file descriptors that this process inherited: its standard streams, and on Unix any others.</summary>
internal static class Descriptors
{
    private const int StandardError = 2;

    /// <summary>Whether <c>/proc/self/fd</c> has a link for each descriptor, which gives its file's path.</summary>
    public static readonly bool HaveLinks = OperatingSystem.IsLinux() && Directory.Exists("/proc/self/fd");

    /// <summary>The descriptor that a path such as <c>/dev/stderr</c> or <c>/dev/fd/3</c> names.</summary>
    public static int? NamedBy(string path)
    {
        if (OperatingSystem.IsWindows() || CommandHost.FullPathOf(path) is not { } full)
            return null;
        var descriptor = Disk.Try(() => Links.DescriptorAt(full));
        return descriptor is > StandardError && Posix.IsInherited(descriptor.Value) == false ? null : descriptor;
    }

    /// <summary>
    /// Whether the shell closed the descriptor, as with <c>&lt;&amp;-</c>. The runtime then reuses the number for a
    /// pipe or file of its own.
    /// </summary>
    public static bool IsClosed(int descriptor) => Posix.IsInherited(descriptor) == false;

    /// <summary>
    /// Whether writes go to the file's end. Assumed on Windows, whose shells have no other way to keep a file's
    /// content.
    /// </summary>
    public static bool Appends(int descriptor) => Posix.Appends(descriptor) ?? true;

    /// <summary>Whether two descriptors of one file write one after the other, as after <c>2&gt;&amp;1</c>.</summary>
    public static bool TakeTurns(int first, int second)
    {
        if (first == second || Appends(first) || Appends(second))
            return Appends(first) == Appends(second);
        // The only way to tell whether they share an offset is to move one of them.
        var before = Posix.Seek(second, 0, SeekOrigin.Current);
        Posix.Seek(first, 1, SeekOrigin.Current);
        var hasMoved = Posix.Seek(second, 0, SeekOrigin.Current) != before;
        Posix.Seek(first, -1, SeekOrigin.Current);
        return hasMoved;
    }

    public static string LinkTo(int descriptor) =>
        (HaveLinks ? "/proc/self/fd/" : "/dev/fd/") + Invariant.Text(descriptor);

    /// <summary>The status of the file that a descriptor is redirected to; null for a terminal or a pipe.</summary>
    public static FileStatus? StatusOf(int descriptor) => Disk.Try(() =>
    {
        using var handle = new SafeFileHandle(HandleOf(descriptor), ownsHandle: false);
        using var stream = new FileStream(handle, FileAccess.Read, bufferSize: 0);
        if (!stream.CanSeek)
            return null;
        if (HaveLinks)
            return Disk.StatusOf(LinkTo(descriptor));
        if (stream.Length == 0 && FileIdentity.IsSpecial(handle))
            return null;
        var written = File.GetLastWriteTimeUtc(handle).Ticks;
        return new FileStatus(CommandHost.Process, LinkTo(descriptor), FileIdentity.Of(handle), stream.Length, written);
    });

    /// <summary>
    /// Opens a path that names a file's descriptor, without truncating the file; null for any other path.
    /// </summary>
    public static Stream? OpenWrite(string path)
    {
        if (NamedBy(path) is not { } descriptor || StatusOf(descriptor) is null)
            return null;
        return Posix.IsInherited(descriptor) is null
            ? new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0)
            : new DescriptorStream(descriptor);
    }

    private static nint HandleOf(int descriptor) =>
        !OperatingSystem.IsWindows() ? descriptor
        : descriptor == Posix.StandardInput ? WindowsConsole.Input
        : WindowsConsole.Output(isError: descriptor == StandardError);
}
