namespace Optline.Extending;

/// <summary>The errors and warnings that are about to be printed, for <see cref="Command.UseErrorPrinter"/>.</summary>
public sealed class ErrorReport
{
    private readonly Action printAsUsual;

    internal ErrorReport(Command command, CommandHost host, Action printAsUsual) =>
        (Command, Host, this.printAsUsual) = (command, host, printAsUsual);

    /// <summary>The command that the line chose, or whose <c>Warn</c> or <c>Fail</c> was called.</summary>
    public Command Command { get; }

    /// <summary>Where to print.</summary>
    public CommandHost Host { get; }

    /// <summary>The values of the line, as far as they could be read. It is null outside a run.</summary>
    public ParseResult? Result { get; internal init; }

    /// <summary>
    /// What is wrong with the line, or why the command failed. It is empty if there are only warnings.
    /// </summary>
    public IReadOnlyList<ParseError> Errors { get; internal init; } = [];

    /// <summary>The warnings.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The exit code that the errors lead to; 0 if there are none.</summary>
    public int ExitCode { get; internal init; }

    /// <summary>Leaves the printing to the printer that was added before this one, or else to the library.</summary>
    public void PrintAsUsual() => printAsUsual();
}
