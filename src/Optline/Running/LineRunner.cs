using Optline.Definition;
using Optline.Lifetime;
using Optline.Text;

namespace Optline.Running;

/// <summary>Runs a command line: parses it, and then prints the help or the errors, or calls the handler.</summary>
internal sealed class LineRunner : Runner
{
    private readonly CommandModel command;
    private readonly IEnumerable<string> args = [];
    private ParseResult? result;

    public LineRunner(CommandModel command, IEnumerable<string> args) : base(new CommandRun(command.Host)) =>
        (this.command, this.args) = (command, args);

    public LineRunner(ParseResult parsed) : base(parsed.run!) => (command, result) = (parsed.Chosen, parsed);

    protected override int Work(CommandRun run)
    {
        var code = Begin(run, out var handler);
        return ExitCodes.Of(result!, handler?.Run(result!, default) ?? code);
    }

    protected override async Task<int> WorkAsync(CommandRun run, CancellationToken token)
    {
        var code = Begin(run, out var handler);
        return ExitCodes.Of(
            result!, handler is null ? code : await handler.RunAsync(result!, token).ConfigureAwait(false));
    }

    protected override bool Reports(Exception failure) => ExitCodes.IsExit(failure, isParsed: result is not null);

    protected override int Report(Exception failure) => ExitCodes.Report(failure, result?.Chosen ?? command, result);

    /// <summary>Parses the line, prints any warnings, errors or help, and returns the exit code so far.</summary>
    private int Begin(CommandRun run, out CommandHandler? handler)
    {
        run.Result = result ??= Pipeline.Parse(command, args, mayPrompt: true, run);
        Ambient.Current = new Ambient(run.Wording = result.Chosen.Wording, run, run.HostOverride);
        handler = result.ending is null ? result.Chosen.Work : null;
        return result.HasSomethingToSay ? Printer.Print(result, withWarnings: !result.HasPrintedWarnings) : 0;
    }
}
