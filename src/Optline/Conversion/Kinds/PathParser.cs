using Optline.Platform;
using Optline.Text;

namespace Optline.Conversion;

/// <summary><see cref="FileInfo"/>, <see cref="DirectoryInfo"/>, or either.</summary>
internal sealed class PathParser(Type type, Func<string, CommandHost, object> make) : ValueParser(type)
{
    internal override PathFilter? Paths => new(FoldersOnly: type == typeof(DirectoryInfo), []);

    public static Refusal? Refuse(string path) =>
        path.Length == 0 || path.Contains('\0') ? new Refusal(Messages.ExpectedPath) : null;

    public static FileSystemInfo FileOrFolder(string path, CommandHost host) =>
        host.DirectoryExists(path) || Path.EndsInDirectorySeparator(path)
            ? new DirectoryInfo(path)
            : new FileInfo(path);

    /// <summary>A folder that is really named <c>~</c> must not read back as the home folder.</summary>
    public static string WritePath(string path) => HomeFolder.StartsPath(path) ? "./" + path : path;

    internal override string Write(object value) => WritePath(value.ToString()!);

    internal override object? Read(string text, ValueContext context)
    {
        try
        {
            return Refuse(text) ?? make(context.Locate(text), context.Host);
        }
        catch (Exception failure) when (failure is ArgumentException or IOException)
        {
            // Windows refuses more paths than Unix does, and the working folder may have been deleted.
            return Refusal.From(failure);
        }
    }
}
