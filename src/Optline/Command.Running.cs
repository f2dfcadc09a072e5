using System.Diagnostics.CodeAnalysis;
using Optline.Lifetime;
using Optline.Output;
using Optline.Platform;
using Optline.Running;
using Optline.Text;

namespace Optline;

public sealed partial class Command
{
    /// <summary>
    /// Parses a command line and returns the result, whether or not the line is valid. It never prints, prompts or
    /// exits, and never throws because of what a user typed. For a valid line, it runs the handlers that were given to
    /// <c>On</c>.
    /// </summary>
    /// <example><code>
    /// var result = new Command().On("-v").Parse(args);
    /// if (!result.Success)
    ///     return result.Print();
    /// return 0;
    /// </code></example>
    public ParseResult Parse(params IEnumerable<string> args) =>
        Pipeline.Parse(draft.Freeze(), args, mayPrompt: false, run: null);

    /// <summary>
    /// Parses a command line, and returns only if the program should go on. For <c>--help</c> or a wrong line, it
    /// prints the help or the errors and exits.
    /// </summary>
    /// <example><code>
    /// var result = new Command().On("--name &lt;name>").ParseOrExit(args);
    /// Console.WriteLine(result.Get&lt;string>("name"));
    /// </code></example>
    public ParseResult ParseOrExit(params IEnumerable<string> args)
    {
        var result = Pipeline.Parse(draft.Freeze(), args, mayPrompt: true, run: null);
        if (result.HasSomethingToSay || result.Chosen.Entry.IsExternal)
            Printer.PrintAndExitIfDone(result);
        // Keep the wording current, for the program's own prompts and file errors.
        if (result.Chosen.Wording is { } wording)
            Wording.Use(wording);
        if ((result.Chosen.Settings.NoColor ?? result.Chosen.Settings.NoInput) is Definition.RunSwitch)
            result.BecomeCurrent();
        return result;
    }

    /// <summary>
    /// Parses a command line and calls the handler of the chosen command. For <c>--help</c> or a wrong line, it prints
    /// the help or the errors instead.
    /// </summary>
    /// <returns>The exit code, which is also put in <see cref="Environment.ExitCode"/>.</returns>
    /// <example><code>
    /// return new Command().Handle(([Operand] string name) => Console.WriteLine($"Hello, {name}")).Run(args);
    /// </code></example>
    public int Run(params IEnumerable<string> args) => new LineRunner(draft.Freeze(), args).Run();

    /// <inheritdoc cref="Run"/>
    /// <param name="args">The line.</param>
    /// <param name="cancellationToken">Cancels the handler's token, as Ctrl+C does.</param>
    public Task<int> RunAsync(IEnumerable<string> args, CancellationToken cancellationToken = default) =>
        new LineRunner(draft.Freeze(), args).RunAsync(cancellationToken);

    /// <summary>Prints <c>name: message</c> to standard error.</summary>
    public void Warn(string message)
    {
        ArgumentNullException.ThrowIfNull(message);
        Printer.PrintWarning(draft.Entry, message);
    }

    /// <summary>
    /// Prints <c>name: message</c> to standard error, disposes the services and files of the current run, and ends the
    /// process.
    /// </summary>
    [DoesNotReturn]
    public void Fail(string message, int exitCode = 1)
    {
        ArgumentNullException.ThrowIfNull(message);
        Printer.PrintFailures(draft.Entry, [new InvalidOperationException(message)], exitCode);
        // After ParseOrExit, nothing else would end the run if the host throws instead of exiting.
        if (CommandRun.Current is { IsWholeProgram: true } run && run.Host == Host)
            run.EndWithProcess(ProcessEnd.HostExit, exitCode);
        Host.Exit(exitCode);
    }

    /// <summary>
    /// Builds a command line that gives this command's parameters, and its parents', the values in a dictionary. A null
    /// value is left out. If a parent's option is not global, the words are those for the whole program.
    /// </summary>
    public string[] ToArgs(IReadOnlyDictionary<string, object?> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return ArgsChoice.For(draft.Freeze(), values);
    }
}
