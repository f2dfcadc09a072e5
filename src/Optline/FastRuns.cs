using System.ComponentModel;
using Optline.Lifetime;
using Optline.Parsing;
using Optline.Results;
using Optline.Running;
using Optline.Sources;
using Optline.Streams;

namespace Optline.Binding;

/// <summary>For generated code: the parts of a run that the fast path cannot do without the library.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FastRuns
{
    /// <summary>The host of every command that has a fast path.</summary>
    public static CommandHost Host => CommandHost.Process;

    /// <summary>Runs the handler of a line that is already read, from the start of the run to its end.</summary>
    /// <param name="handler">Returns an exit code.</param>
    /// <param name="returnsCode">Whether the handler itself returns an exit code.</param>
    /// <param name="codeFor">Reports an exception that <see cref="IsExit"/> accepts, and returns its exit code.</param>
    public static int Run(Func<int> handler, bool returnsCode, Func<Exception, int> codeFor) =>
        new FastRunner(_ => handler(), returnsCode, takesToken: false, codeFor).Run();

    /// <summary>As <see cref="Run"/>, for a handler that may need signals or disposal.</summary>
    /// <param name="handler">Returns an exit code or a task.</param>
    /// <param name="returnsCode">Whether the handler itself returns an exit code, directly or through its task.</param>
    /// <param name="takesToken">Whether the handler takes a token, which signals cancel.</param>
    /// <param name="codeFor">Reports an exception that <see cref="IsExit"/> accepts, and returns its exit code.</param>
    /// <param name="cancellationToken">The caller's token.</param>
    public static Task<int> RunAsync(
        Func<CancellationToken, object> handler,
        bool returnsCode,
        bool takesToken,
        Func<Exception, int> codeFor,
        CancellationToken cancellationToken) =>
        new FastRunner(handler, returnsCode, takesToken, codeFor).RunAsync(cancellationToken);

    /// <summary>The members of a section of a JSON file; null if the file is for the engine.</summary>
    public static IReadOnlyList<SettingsNode>? ReadJson(string path, string section) => PlainFile.Read(path, section);

    /// <inheritdoc cref="FileKeys.Fold"/>
    public static string FoldKey(string key) => FileKeys.Fold(key);

    /// <summary>An input that belongs to no run until <see cref="JoinLine"/>.</summary>
    public static InputFile Input(string path) => new(new FileSource(path, Host));

    /// <summary>An output that belongs to no run until <see cref="JoinLine"/>.</summary>
    public static OutputFile Output(string path) => new(new FileSink(path, Host));

    /// <summary>Has a run guard the inputs and outputs of an accepted line.</summary>
    /// <param name="files">The inputs and outputs.</param>
    /// <param name="isOnlyParsed">Whether it is for <c>ParseOrExit</c>, whose run ends with the process.</param>
    public static void JoinLine(object[] files, bool isOnlyParsed) => Defaults.JoinLine(
        files, isOnlyParsed ? new CommandRun(Host) { Wording = null, IsWholeProgram = true } : CommandRun.Current!);

    /// <summary>Has the current run dispose an object.</summary>
    public static void Own(object disposable) => RunServices.Of(CommandRun.Current!.Running!).Own(disposable);

    /// <summary>Whether an exception from a handler is turned into an exit code.</summary>
    public static bool IsExit(Exception failure) => ExitCodes.IsExit(failure, isParsed: true);

    /// <summary>Prints an exception that <see cref="IsExit"/> accepts, and returns its exit code.</summary>
    /// <param name="failure">The exception.</param>
    /// <param name="program">The whole command.</param>
    /// <param name="names">The names that lead to the chosen subcommand.</param>
    public static int CodeFor(Exception failure, Command program, string[] names)
    {
        var (root, chosen) = (program.draft.Freeze(), program.draft.Freeze());
        foreach (var name in names)
            chosen = chosen.SubcommandNamed(name)!.Freeze();
        return ExitCodes.Report(failure, chosen, new ParseResult(ValueTable.Empty(root, chosen.Scope)));
    }

    /// <summary>Prints the error for values that the object refused to take, and exits.</summary>
    /// <inheritdoc cref="CodeFor" path="/param"/>
    public static Exception Exit(Exception failure, Command program, string[] names)
    {
        program.Host.Exit(CodeFor(failure, program, names));
        return failure;
    }

    /// <summary>The exit code that the program has set during the run that generated code started.</summary>
    public static int TakeExitCode() => FirstRun.TakenOver()!.ExitCode!.Take();

    /// <summary>Ends the run that generated code started. The code is null if an exception is propagating.</summary>
    public static int EndFirst(int? code) => FirstRun.TakenOver()!.End(code);
}
