using System.Diagnostics;
using Optline.Lifetime;
using Optline.Streams;

namespace Optline;

/// <summary>
/// A file to read, or standard input for <c>-</c>. It is opened on first use. If that fails, a
/// <see cref="UsageException"/> says why.
/// </summary>
/// <example><code>
/// return new Command().Handle(([Operand] InputFile input) => Console.Write(input.Reader.ReadToEnd())).Run(args);
/// </code></example>
public sealed class InputFile : IDisposable, IFileValue
{
    private readonly FileSource source;

    /// <summary>Names a file on the real disk, or with <c>-</c> the standard input of the running command.</summary>
    public InputFile(string path) : this(path, NamedFile.UsualHostOf(path))
    {
    }

    /// <summary>Names a file of a host, which in a test may be a <see cref="MemoryHost"/>.</summary>
    public InputFile(string path, CommandHost host) : this(new FileSource(path, host)) => source.JoinCurrent();

    internal InputFile(FileSource source) => this.source = source;

    /// <summary>The path as given.</summary>
    public string Path => source.Path;

    /// <summary>Whether it is standard input.</summary>
    public bool IsStandard => source.IsStandard;

    /// <summary>The file's bytes.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public Stream Stream => source.Take();

    /// <summary>The file's text: UTF-8, unless a byte-order mark says otherwise or it is a terminal.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public TextReader Reader => source.Reader();

    /// <summary>Closes the file. Standard input stays open.</summary>
    public void Dispose() => source.Dispose();

    /// <summary>The path as given.</summary>
    public override string ToString() => Path;

    IFileValue IFileValue.CopyOn(CommandHost host) => new InputFile(new FileSource(Path, host));

    void IFileValue.JoinLine(CommandRun run) => source.JoinLine(run);
}
