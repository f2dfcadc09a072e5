using Optline.Platform;
using Optline.Text;

namespace Optline.Conversion;

/// <summary>What reading a value can depend on, besides its text.</summary>
internal sealed class ValueContext(
    Abbreviations abbreviations, CommandHost host, bool cutsNumbers = false, bool readsEnumNumbers = false,
    object? program = null)
{
    public readonly Abbreviations Abbreviations = abbreviations;

    /// <summary>Whether <c>2</c> may abbreviate <c>256</c>.</summary>
    public readonly bool CutsNumbers = cutsNumbers;

    public readonly bool ReadsEnumNumbers = readsEnumNumbers;

    /// <summary>The options or response file that holds the text, if one does.</summary>
    private string? file;

    /// <summary>The folder that relative paths start from; null for the working folder.</summary>
    private string? folder;

    /// <summary>The inputs and outputs that the line has named, which a value may hide within itself.</summary>
    private MadeFiles? madeFiles;

    public FileOrigin? Origin { get; private set; }

    /// <summary>The command's host, unless this parse or run was given its own.</summary>
    public CommandHost Host =>
        Ambient.Current?.HostOverride is HostOverride given && program is not null ? given.For(program) ?? host : host;

    /// <summary>A context for text that is not from a command line.</summary>
    public static ValueContext Detached(Abbreviations abbreviations) => new(abbreviations, CommandHost.Process);

    public ValueContext InFile(string? path) => path is null ? this : With(path, null, madeFiles);

    public ValueContext From(FileOrigin origin, bool isPath)
    {
        var context = With(file, origin.PathsStartAtFile && isPath ? FolderOf(file) : null, madeFiles);
        context.Origin = origin;
        return context;
    }

    public ValueContext RelativeToFile() => With(file, FolderOf(file), madeFiles);

    public ValueContext NotingFilesIn(MadeFiles files) => With(file, folder, files);

    public object Noted(object inputOrOutput)
    {
        madeFiles?.Add(inputOrOutput);
        return inputOrOutput;
    }

    /// <summary>The path that a text means, with <c>~</c> expanded.</summary>
    public string Locate(string path) => Anchor(HomeFolder.Expand(path, Host));

    /// <summary>
    /// Resolves a path against the file's folder after <see cref="RelativeToFile"/>; otherwise does nothing.
    /// </summary>
    public string Anchor(string text) =>
        folder is null || text is "" or "-" || HomeFolder.StartsPath(text) ? text : Path.Combine(folder, text);

    // The folder of a pipe such as /dev/fd/63 is no base for relative paths.
    private static string? FolderOf(string? path) =>
        Path.GetDirectoryName(path) is { } parent and not ("/dev" or "/dev/fd" or "/proc/self/fd") ? parent : null;

    private ValueContext With(string? file, string? folder, MadeFiles? madeFiles) =>
        new(Abbreviations, host, CutsNumbers, ReadsEnumNumbers, program)
        {
            file = file,
            folder = folder,
            madeFiles = madeFiles,
            Origin = Origin,
        };
}
