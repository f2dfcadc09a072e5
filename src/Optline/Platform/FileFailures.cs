using Optline.Text;

namespace Optline.Platform;

/// <summary>Says in a few words why a file could not be opened.</summary>
internal static class FileFailures
{
    public static bool Explains(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    /// <summary>
    /// Whether reading or writing failed for a reason outside the program.
    /// .NET reports a closed descriptor as a lack of access.
    /// </summary>
    public static bool IsOfDevice(Exception failure) => failure is IOException or UnauthorizedAccessException;

    public static Message Describe(Exception failure, string path, CommandHost host) => failure switch
    {
        ArgumentException or PathTooLongException => Messages.UnusablePath,
        _ when host.DirectoryExists(path) => Messages.IsFolder,
        FileNotFoundException or DirectoryNotFoundException => Messages.NoSuchFile,
        UnauthorizedAccessException => path == "-" ? Messages.IsClosed : Messages.PermissionDenied,
        // .NET appends the path to the system's message.
        _ => Message.Verbatim(failure.Message.Split(" : '")[0]),
    };
}
