using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using System.Text;
using Optline.Platform;

namespace Optline;

/// <summary>
/// Stands in for the console, the environment and the files, so that a unit test can run a whole program in memory.
/// </summary>
/// <example><code>
/// var host = new MemoryHost();
/// var code = new Command("tool") { Host = host }.Run("--nonsense");
/// Console.WriteLine($"{code} {host.ErrorText}");
/// </code></example>
[SuppressMessage("Design", "CA1001", Justification = "A MemoryStream holds nothing to release.")]
public sealed class MemoryHost : CommandHost
{
    private readonly MemoryStream output = new();
    private readonly MemoryStream error = new();
    private readonly MemoryFiles paths;

    /// <summary>Creates a host with no variables, no files and no input.</summary>
    public MemoryHost() => (Output, Error, paths) = (WriterOn(output), WriterOn(error), new MemoryFiles(Files));

    /// <summary>The environment.</summary>
    public Dictionary<string, string> Variables { get; } = [];

    /// <summary>The text of each file, by path. What the program writes appears here too.</summary>
    public Dictionary<string, string> Files { get; } = [];

    /// <summary>All that standard input holds, answers to prompts included.</summary>
    public string InputText { get; init; } = "";

    /// <summary>Whether the three streams count as a terminal, which prompts and colour need.</summary>
    public bool IsTerminal { get; init; }

    /// <summary>
    /// Simulates the external commands in <see cref="Files"/>: it takes a path and the arguments, and returns the exit
    /// code. Without it, none can be started.
    /// </summary>
    public Func<string, IReadOnlyList<string>, int>? ProgramRunner { get; init; }

    /// <summary>What has been written to standard output.</summary>
    public string OutputText => Encoding.UTF8.GetString(output.ToArray());

    /// <summary>What has been written to standard error.</summary>
    public string ErrorText => Encoding.UTF8.GetString(error.ToArray());

    /// <inheritdoc/>
    public override TextReader Input => field ??= new StringReader(InputText);

    /// <inheritdoc/>
    public override TextWriter Output { get; }

    /// <inheritdoc/>
    public override TextWriter Error { get; }

    /// <inheritdoc/>
    public override bool InputIsTerminal => IsTerminal;

    /// <inheritdoc/>
    public override bool OutputIsTerminal => IsTerminal;

    /// <inheritdoc/>
    public override bool ErrorIsTerminal => IsTerminal;

    /// <summary>Always <c>app</c>.</summary>
    public override string ProgramName => "app";

    /// <summary>Stands in for <see cref="Environment.ExitCode"/>, which this host leaves alone.</summary>
    public override int PendingExitCode { get; set; }

    internal override bool UsesProcess => false;

    /// <inheritdoc/>
    public override string? GetVariable(string name) => Variables.GetValueOrDefault(name);

    /// <inheritdoc/>
    public override bool FileExists(string path) => paths.TextOf(path) is not null;

    /// <summary>Whether any of <see cref="Files"/> lies under this path.</summary>
    public override bool DirectoryExists(string path) => paths.NamesIn(path).Count > 0;

    /// <inheritdoc/>
    public override Stream OpenRead(string path) =>
        StreamOf(paths.TextOf(path) ?? throw new FileNotFoundException(null, path));

    /// <inheritdoc/>
    public override Stream OpenWrite(string path) => paths.Create(path);

    /// <inheritdoc/>
    public override Stream OpenStandardInput() => StreamOf(Input.ReadToEnd());

    /// <inheritdoc/>
    public override Stream OpenStandardOutput() => output;

    /// <inheritdoc/>
    public override char? ReadKey() => Input.Read() is >= 0 and var key ? (char)key : null;

    /// <summary>Throws <see cref="ExitException"/>.</summary>
    [DoesNotReturn]
    public override void Exit(int exitCode) => throw new ExitException(exitCode);

    /// <inheritdoc/>
    public override Stream CreateTemporaryFile() => new MemoryStream();

    /// <summary>Whether it is one of <see cref="Files"/>.</summary>
    public override bool ProgramExists(string path) => FileExists(path);

    /// <summary>Calls <see cref="ProgramRunner"/>.</summary>
    public override int RunProgram(string path, IReadOnlyList<string> arguments) =>
        ProgramRunner?.Invoke(path, arguments)
            ?? throw new NotSupportedException("the MemoryHost has no ProgramRunner");

    /// <summary>Returns null, because no signal reaches this host.</summary>
    public override IDisposable? WatchSignals(Func<PosixSignal, bool> receive) => null;

    /// <inheritdoc/>
    public override IEnumerable<string> ListDirectory(string path) => paths.NamesIn(path);

    private static TextWriter WriterOn(Stream stream) =>
        TextWriter.Synchronized(new StreamWriter(stream) { AutoFlush = true, NewLine = "\n" });

    private static MemoryStream StreamOf(string text) => new(Encoding.UTF8.GetBytes(text), writable: false);
}
