using Optline.Definition;
using Optline.Extending;
using Optline.Lifetime;
using Optline.Text;

namespace Optline.Running;

/// <summary>Offers errors and warnings to the program's own printers, the latest first.</summary>
internal sealed class ErrorPrinters(
    CommandEntry command,
    ParseResult? result,
    IReadOnlyList<ParseError> errors,
    IReadOnlyList<string> warnings,
    int exitCode)
{
    /// <summary>Guards against recursion, since a printer may itself call <c>Warn</c>.</summary>
    [ThreadStatic]
    private static bool isPrinting;

    public static ErrorPrinters ForWarning(CommandEntry command, string warning) =>
        new(command, ResultOf(command), [], [warning], exitCode: 0);

    public static ErrorPrinters ForFailures(CommandEntry command, Exception[] failures, int exitCode) =>
        new(command, ResultOf(command), Array.ConvertAll(failures, ErrorOf), [], exitCode);

    public void Offer(Action printAsUsual)
    {
        var wasPrinting = isPrinting;
        isPrinting = true;
        try
        {
            Offer(wasPrinting ? null : command.Settings.ErrorPrinters, printAsUsual);
        }
        finally
        {
            isPrinting = wasPrinting;
        }
    }

    private static ParseResult? ResultOf(CommandEntry command) =>
        CommandRun.Current?.Result is { } current && current.Chosen.Entry.Root == command.Root ? current : null;

    private static ParseError ErrorOf(Exception failure)
    {
        var own = failure as CommandException;
        var hint = own?.Hint is { Length: > 0 } text ? Message.Verbatim(text) : null;
        return new(ErrorKind.Failure, Message.Verbatim(failure.Message), hint, mark: null, key: null, sequence: 0)
        {
            OwnCode = failure is IOException ? "io_error" : own?.Code,
            Wording = Wording.Current,
        };
    }

    private void Offer(Registered<Action<ErrorReport>>? printers, Action printAsUsual)
    {
        if (printers is null)
        {
            printAsUsual();
            return;
        }
        printers.Item(new ErrorReport(command.Front, command.Host, () => Offer(printers.Earlier, printAsUsual))
        {
            Result = result,
            Errors = errors,
            Warnings = warnings,
            ExitCode = exitCode,
        });
    }
}
