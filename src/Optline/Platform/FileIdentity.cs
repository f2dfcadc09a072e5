using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Optline.Platform;

/// <summary>
/// Gets an ID that is equal for all names of one file, hard links included; null if the system has none. .NET has no
/// such API.
/// </summary>
internal static class FileIdentity
{
    public static StatusLayout Layout =>
        OperatingSystem.IsWindows() ? StatusLayout.Windows
        : OperatingSystem.IsMacOS() ? StatusLayout.MacOS
        : OperatingSystem.IsFreeBSD() ? StatusLayout.FreeBsd
        : StatusLayout.Linux(RuntimeInformation.ProcessArchitecture);

    public static string? Of(string path) => StatusOf(path) is { } status ? Layout.IdentityIn(status) : null;

    public static string? Of(SafeFileHandle file) => StatusOf(file) is { } status ? Layout.IdentityIn(status) : null;

    public static byte[]? StatusOf(string path)
    {
        if (!OperatingSystem.IsWindows())
            return Posix.Stat(path);
        using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        return StatusOf(file);
    }

    /// <summary>Whether an apparently empty file is, or may be, a pipe or a device.</summary>
    public static bool IsSpecial(string path) => IsSpecial(Posix.Stat(path));

    public static bool IsSpecial(SafeFileHandle file) => IsSpecial(Stat(file));

    private static bool IsSpecial(byte[]? status) =>
        !OperatingSystem.IsWindows() && (status is null || !Layout.IsRegularIn(status));

    private static byte[]? StatusOf(SafeFileHandle file)
    {
        if (!OperatingSystem.IsWindows())
            return Stat(file);
        var information = new byte[52];
        return GetFileInformationByHandle(file, information) == 0 ? null : information;
    }

    private static byte[]? Stat(SafeFileHandle file) => Posix.Stat((int)file.DangerousGetHandle());

    [DllImport("kernel32")]
    private static extern int GetFileInformationByHandle(SafeFileHandle file, byte[] information);
}
