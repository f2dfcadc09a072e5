using Optline.Conversion;
using Optline.Sources;

namespace Optline;

/// <summary>A file to write, or standard output for <c>-</c>. It is created or emptied on first use; failing that, a <see cref="UsageException"/> says why.</summary>
public sealed class OutputFile : IDisposable, IHosted
{
    private readonly CommandHost host;
    private Stream? stream;
    private TextWriter? writer;

    /// <summary>Names a file, or with <c>-</c> standard output, for use as a default.</summary>
    public OutputFile(string path) : this(path, CommandHost.Process)
    {
    }

    internal OutputFile(string path, CommandHost host)
    {
        Path = path;
        this.host = host;
    }

    /// <summary>The path as given.</summary>
    public string Path { get; }

    /// <summary>Whether it is standard output.</summary>
    public bool IsStandard => Path == "-";

    /// <summary>Takes bytes. It has no buffer, so nothing is lost if it is never disposed.</summary>
    public Stream Stream => stream ??= IsStandard ? host.OpenStandardOutput() : FileFailures.AsUsageError("write", Path, host, host.OpenWrite);

    /// <summary>Takes text, as UTF-8. It flushes each write, as the console does.</summary>
    public TextWriter Writer => writer ??= IsStandard ? host.Output : new StreamWriter(Stream) { AutoFlush = true };

    /// <summary>Closes the file. Standard output stays open.</summary>
    public void Dispose()
    {
        if (IsStandard)
            return;
        writer?.Dispose();
        stream?.Dispose();
    }

    /// <summary>The path as given.</summary>
    public override string ToString() => Path;

    object IHosted.CopyOn(CommandHost other) => new OutputFile(Path, other);
}
