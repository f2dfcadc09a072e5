using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.InteropServices;
using Optline.Platform;
using Optline.Text;

namespace Optline;

/// <summary>
/// The console, environment, files, other programs and signals that a command uses. This class stands for the real
/// process. Override the members that you want to replace, or use a <see cref="MemoryHost"/> to replace them all.
/// </summary>
public class CommandHost
{
    private const int UsualWidth = 80;

    internal static readonly CommandHost Process = new();

    /// <summary>
    /// Ends the active runs. A delegate field, so that the code is trimmed from a program with no run.
    /// </summary>
    internal static Action<int>? beforeExit;

    private SharedExitCode? sharedExitCode;
    private bool usesProcessExitCode;

    /// <summary>Standard input.</summary>
    public virtual TextReader Input => OperatingSystem.IsWindows() ? ConsoleText.WindowsInput : Console.In;

    /// <summary>Standard output. On Windows it loses no character, whatever the code page.</summary>
    public virtual TextWriter Output => OperatingSystem.IsWindows() ? ConsoleText.WindowsOutput : Console.Out;

    /// <summary>Standard error. On Windows it loses no character, whatever the code page.</summary>
    public virtual TextWriter Error => OperatingSystem.IsWindows() ? ConsoleText.WindowsError : Console.Error;

    /// <summary>Whether a person can type at standard input.</summary>
    public virtual bool InputIsTerminal => !Console.IsInputRedirected;

    /// <summary>Whether standard output is a terminal.</summary>
    public virtual bool OutputIsTerminal => !Console.IsOutputRedirected;

    /// <summary>
    /// Whether <see cref="Output"/> is the process's own and leads to a file or a pipe. A program may then write UTF-8
    /// to <see cref="OpenStandardOutput"/> in its place, which is much faster.
    /// </summary>
    public bool OutputTakesBytes => GetType() == typeof(CommandHost) && !OutputIsTerminal && !ConsoleText.IsOutputSet;

    /// <summary>Whether standard error is a terminal.</summary>
    public virtual bool ErrorIsTerminal => !Console.IsErrorRedirected;

    /// <summary>The columns to wrap to: <c>COLUMNS</c> if it is set, else the terminal's width, else 80.</summary>
    public virtual int Width =>
        int.TryParse(GetVariable("COLUMNS"), NumberStyles.None, CultureInfo.InvariantCulture, out var columns) ? columns
        : UsesProcess && OutputIsTerminal && !Console.IsOutputRedirected ? Console.WindowWidth
        : UsualWidth;

    /// <summary>The name that the user typed to start the program.</summary>
    public virtual string ProgramName => ProgramIdentity.Name();

    /// <summary>
    /// The code that the program ends with unless <c>Main</c> returns one: <see cref="Environment.ExitCode"/>.
    /// </summary>
    public virtual int PendingExitCode
    {
        get
        {
            usesProcessExitCode = true;
            return Environment.ExitCode;
        }
        set => Environment.ExitCode = value;
    }

    /// <summary>An environment variable, or null.</summary>
    public virtual string? GetVariable(string name) => Environment.GetEnvironmentVariable(name);

    /// <summary>Whether there is a file at this path.</summary>
    public virtual bool FileExists(string path) => File.Exists(path);

    /// <summary>Whether there is a folder at this path.</summary>
    public virtual bool DirectoryExists(string path) => Directory.Exists(path);

    /// <summary>Opens a file to read, even while another program has it open.</summary>
    public virtual Stream OpenRead(string path) =>
        new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>
    /// Creates or empties a file, and opens it to write without a buffer. A path such as <c>/dev/stderr</c> is written
    /// as the shell has opened it, and is not emptied.
    /// </summary>
    public virtual Stream OpenWrite(string path) => Descriptors.OpenWrite(path) ?? Disk.Create(path);

    /// <summary>
    /// Replaces a file's content at once, or creates the file and its folder. Its mode, owner and links stay. Updates
    /// of one file take turns, also across processes, so none is lost.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="makeContent">Is called in this update's turn, and may read the file. Null changes nothing.</param>
    /// <param name="isPrivate">Whether only its owner may read the file, if it is new.</param>
    /// <exception cref="IOException">It cannot be written. The message suits the user.</exception>
    public virtual void UpdateFile(string path, Func<byte[]?> makeContent, bool isPrivate = false)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(makeContent);
        try
        {
            if (Replaces(OpenWrite))
                WriteInTurn(path, makeContent);
            else
                FileUpdate.Apply(path, makeContent, isPrivate);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            var (file, reason) = (Messages.Quoted.With(path), FileFailures.Describe(failure, path, this));
            throw new StreamFailure(Messages.CannotWrite.Fill(file, reason), failure);
        }
    }

    /// <summary>
    /// Whether another user owns a file, or all users share a folder, as they do <c>/tmp</c>. What the administrator
    /// owns does not count.
    /// </summary>
    public virtual bool BelongsToOthers(string path) =>
        path is null
            ? throw new ArgumentNullException(nameof(path))
            : !Replaces(OpenRead) && Ownership.IsOfOthers(path);

    /// <summary>Standard input as bytes.</summary>
    public virtual Stream OpenStandardInput() => Console.OpenStandardInput();

    /// <summary>Standard output as bytes.</summary>
    public virtual Stream OpenStandardOutput() => Console.OpenStandardOutput();

    /// <summary>One key, which is not echoed; null at the end of input.</summary>
    public virtual char? ReadKey()
    {
        var key = Console.ReadKey(intercept: true).KeyChar;
        return IsEndOfInput(key) ? null : key;
    }

    /// <summary>
    /// The names in a folder, less the hidden ones. Wildcards and external commands are looked for there.
    /// </summary>
    public virtual IEnumerable<string> ListDirectory(string path) =>
        Array.ConvertAll(
            Directory.GetFileSystemEntries(path, "*", new EnumerationOptions()), entry => Path.GetFileName(entry));

    /// <summary>
    /// A stream to read, write and seek in, which leaves nothing behind. It holds an output's old content.
    /// </summary>
    public virtual Stream CreateTemporaryFile() => Disk.CreateTemporary();

    /// <summary>Whether there is a file at this path that can be run.</summary>
    public virtual bool ProgramExists(string path) => FileExists(path) && Disk.IsExecutable(path);

    /// <summary>
    /// Runs an external command on this program's terminal, passes signals on, and returns its exit code.
    /// </summary>
    /// <exception cref="IOException">It cannot be started.</exception>
    public virtual int RunProgram(string path, IReadOnlyList<string> arguments) =>
        new ChildProcess().Run(path, arguments);

    /// <summary>
    /// Reports each SIGINT, SIGTERM and SIGHUP until the result is disposed. It is null if none can come.
    /// </summary>
    /// <param name="receive">
    /// Returns whether it has dealt with the signal, which then does not have its usual effect.
    /// </param>
    public virtual IDisposable? WatchSignals(Func<PosixSignal, bool> receive) => new ProcessHooks.SignalWatch(receive);

    /// <summary>
    /// Ends the program, after stopping and disposing its runs' services and closing or restoring their files.
    /// </summary>
    [DoesNotReturn]
    public virtual void Exit(int exitCode)
    {
        beforeExit?.Invoke(exitCode);
        Environment.Exit(exitCode);
    }

    /// <summary>
    /// False for a host that takes nothing from the real process: no file, no console, no signal and no exit.
    /// </summary>
    internal virtual bool UsesProcess => true;

    /// <summary>The words that start a local tool, such as <c>dotnet mytool</c>; null for any other program.</summary>
    internal string? Launcher =>
        !UsesProcess || !ProgramIdentity.IsTool ? null : ProgramIdentity.LocalToolLine(ProgramName);

    /// <summary>
    /// The state shared by all runs whose hosts store the exit code in the same variable as this host.
    /// </summary>
    internal SharedExitCode SharedExitCode
    {
        get
        {
            // Reading the property reveals whether an override ends up at Environment.ExitCode.
            _ = PendingExitCode;
            var owner = usesProcessExitCode ? Process : this;
            lock (owner)
                return owner.sharedExitCode ??= new SharedExitCode();
        }
    }

    /// <summary>The full path; null if the text is not a valid path.</summary>
    internal static string? FullPathOf(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return path.Length == 0 || path.Contains('\0') ? null : Path.GetFullPath(path);
    }

    /// <summary>
    /// Whether a member is overridden, so that this host may behave differently from the real process.
    /// </summary>
    internal bool Replaces(Delegate member) =>
        GetType() != typeof(CommandHost) && (!UsesProcess || member.Method.DeclaringType != typeof(CommandHost));

    /// <summary>The names in a folder; empty if it cannot be read.</summary>
    internal List<string> NamesIn(string folder)
    {
        try
        {
            return new List<string>(ListDirectory(folder));
        }
        catch (Exception failure) when (FileFailures.Explains(failure))
        {
            return [];
        }
    }

    private void WriteInTurn(string path, Func<byte[]?> makeContent)
    {
        lock (this)
        {
            if (makeContent() is not { } content)
                return;
            using var file = OpenWrite(path);
            file.Write(content);
        }
    }

    // Ctrl+D on Unix, Ctrl+Z on Windows.
    private static bool IsEndOfInput(char key) => key is '\u0004' or '\u001A';
}
