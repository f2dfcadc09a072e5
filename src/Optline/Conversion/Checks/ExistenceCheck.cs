using Optline.Streams;
using Optline.Text;

namespace Optline.Conversion;

/// <summary>
/// Takes only a path that exists. A default is not checked:
/// it is defined before anyone knows where the program will run.
/// </summary>
internal sealed class ExistenceCheck(ValueParser inner) : WrappingParser(inner)
{
    internal override PathFilter? Paths => Inner.Paths ?? PathFilter.Any;

    public override string OwnHint => Messages.MustExist.Said();

    internal override object? Read(string text, ValueContext context)
    {
        var value = Inner.Read(text, context);
        if (value is null or Refusal || (value is IFileValue && value.ToString() == "-"))
            return value;
        var path = value.ToString()!;
        var (isFile, isFolder) = (context.Host.FileExists(path), context.Host.DirectoryExists(path));
        if (value is string || type == typeof(FileSystemInfo))
            return isFile || isFolder ? value : new Refusal(Messages.NoSuchPath);
        if (value is DirectoryInfo)
            return isFolder ? value : new Refusal(isFile ? Messages.ExpectedFolderNotFile : Messages.NoSuchFolder);
        return isFile ? value : new Refusal(isFolder ? Messages.ExpectedFileNotFolder : Messages.NoSuchFile);
    }
}
