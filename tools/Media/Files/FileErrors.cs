namespace Optline.Media.Files;

/// <summary>Words for what the file system refused.</summary>
internal static class FileErrors
{
    /// <summary>Null for an exception that is not about a file.</summary>
    public static string? Explain(Exception error) => error switch
    {
        FileNotFoundException => "no such file",
        DirectoryNotFoundException => "no such folder",
        PathTooLongException => "the name is too long",
        UnauthorizedAccessException => "permission denied",
        ArgumentException => "that is not a file name",
        IOException => error.Message,
        _ => null,
    };
}
