using System.Diagnostics;
using Optline.Lifetime;
using Optline.Streams;

namespace Optline;

/// <summary>
/// A file to write, or standard output for <c>-</c>. It is opened on first use. If that fails, a
/// <see cref="UsageException"/> says why. Its old content stays until the first write. It never overwrites an input
/// that is still being read, and a run that fails gives an input of its line its content back.
/// </summary>
/// <example><code>
/// return new Command().Handle((OutputFile output) => output.Writer.WriteLine("hello")).Run(args);
/// </code></example>
public sealed class OutputFile : IDisposable, IFileValue
{
    private readonly FileSink sink;

    /// <summary>Names a file on the real disk, or with <c>-</c> the standard output of the running command.</summary>
    public OutputFile(string path) : this(path, NamedFile.UsualHostOf(path))
    {
    }

    /// <summary>Names a file of a host, which in a test may be a <see cref="MemoryHost"/>.</summary>
    public OutputFile(string path, CommandHost host) : this(new FileSink(path, host))
    {
    }

    internal OutputFile(FileSink sink) => this.sink = sink;

    /// <summary>The path as given.</summary>
    public string Path => sink.Path;

    /// <summary>Whether it is standard output.</summary>
    public bool IsStandard => sink.IsStandard;

    /// <summary>A stream for the file's bytes. It has no buffer, so nothing is lost if it is never disposed.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public Stream Stream => sink.Take();

    /// <summary>
    /// A writer for the file's text, which is UTF-8 unless it is a terminal. Like <see cref="Console.Out"/>, it flushes
    /// each write and is safe across threads.
    /// </summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public TextWriter Writer => sink.Writer();

    /// <summary>Closes the file. Standard output stays open.</summary>
    public void Dispose() => sink.CloseFile();

    /// <summary>The path as given.</summary>
    public override string ToString() => Path;

    IFileValue IFileValue.CopyOn(CommandHost host) => new OutputFile(new FileSink(Path, host));

    void IFileValue.JoinLine(CommandRun run) => sink.JoinLine(run);
}
