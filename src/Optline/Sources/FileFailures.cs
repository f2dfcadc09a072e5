using Optline.Definition;

namespace Optline.Sources;

/// <summary>Says in a few words why a file could not be opened.</summary>
internal static class FileFailures
{
    public static bool Explains(Exception failure) => failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    public static string Describe(Exception failure, string path, CommandHost host) => failure switch
    {
        ArgumentException or PathTooLongException => "that is not a usable path",
        _ when host.DirectoryExists(path) => "it is a folder",
        FileNotFoundException or DirectoryNotFoundException => "there is no such file",
        UnauthorizedAccessException => "permission denied",
        _ => failure.Message,
    };

    public static Stream AsUsageError(string verb, string path, CommandHost host, Func<string, Stream> open)
    {
        try
        {
            return open(path);
        }
        catch (Exception failure) when (Explains(failure))
        {
            var reason = failure is DirectoryNotFoundException && verb == "write" ? "its folder does not exist" : Describe(failure, path, host);
            throw new UsageException("cannot " + verb + " " + Phrases.Quote(path) + ": " + reason, failure);
        }
    }
}
