using Optline.Conversion;
using Optline.Sources;

namespace Optline;

/// <summary>A file to read, or standard input for <c>-</c>. It is opened on first use; failing that, a <see cref="UsageException"/> says why.</summary>
public sealed class InputFile : IDisposable, IHosted
{
    private readonly CommandHost host;
    private Stream? stream;
    private TextReader? reader;

    /// <summary>Names a file, or with <c>-</c> standard input, for use as a default.</summary>
    public InputFile(string path) : this(path, CommandHost.Process)
    {
    }

    internal InputFile(string path, CommandHost host)
    {
        Path = path;
        this.host = host;
    }

    /// <summary>The path as given.</summary>
    public string Path { get; }

    /// <summary>Whether it is standard input.</summary>
    public bool IsStandard => Path == "-";

    /// <summary>Its bytes.</summary>
    public Stream Stream => stream ??= IsStandard ? host.OpenStandardInput() : FileFailures.AsUsageError("read", Path, host, host.OpenRead);

    /// <summary>Its text.</summary>
    public TextReader Reader => reader ??= IsStandard ? host.Input : new StreamReader(Stream);

    /// <summary>Closes the file. Standard input stays open.</summary>
    public void Dispose()
    {
        if (!IsStandard)
            stream?.Dispose();
    }

    /// <summary>The path as given.</summary>
    public override string ToString() => Path;

    object IHosted.CopyOn(CommandHost other) => new InputFile(Path, other);
}
