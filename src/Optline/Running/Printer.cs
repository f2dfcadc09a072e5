using Optline.Definition;
using Optline.Lifetime;
using Optline.Output;
using Optline.Platform;
using Optline.Text;

namespace Optline.Running;

/// <summary>Puts pages on the host's streams, in colour where that is wanted.</summary>
internal static class Printer
{
    public static int Print(ParseResult result, bool withWarnings = true)
    {
        var warnings = withWarnings ? result.Warnings : [];
        if (result.Chosen.Settings.UsesErrorPrinters is Feature.ErrorPrinters
            && warnings.Count + result.Errors.Count > 0)
        {
            return PrintThroughProgram(result, warnings);
        }
        PrintWarnings(result, warnings);
        return PrintOutput(result);
    }

    public static void PrintWarning(CommandEntry command, string warning)
    {
        if (command.Settings.UsesErrorPrinters is Feature.ErrorPrinters)
            ErrorPrinters.ForWarning(command, warning).Offer(() => Tell(command, warning, Style.Warning));
        else
            Tell(command, warning, Style.Warning);
    }

    public static void PrintFailures(CommandEntry command, Exception[] failures, int exitCode)
    {
        void PrintAsUsual()
        {
            foreach (var failure in failures)
                Tell(command, CommandException.LineOf(failure), Style.Error);
        }
        if (command.Settings.UsesErrorPrinters is Feature.ErrorPrinters)
            ErrorPrinters.ForFailures(command, failures, exitCode).Offer(PrintAsUsual);
        else
            PrintAsUsual();
    }

    private static int PrintThroughProgram(ParseResult result, IReadOnlyList<string> warnings)
    {
        var hasErrors = result.Errors.Count > 0;
        new ErrorPrinters(result.Chosen.Entry, result, result.Errors, warnings, result.ExitCode).Offer(() =>
        {
            PrintWarnings(result, warnings);
            if (hasErrors)
                PrintOutput(result);
        });
        // Help is printed whatever the program's printer does with the warnings.
        return hasErrors ? result.ExitCode : PrintOutput(result);
    }

    private static void PrintWarnings(ParseResult result, IReadOnlyList<string> warnings)
    {
        var command = result.Chosen.Entry;
        for (var i = 0; i < Math.Min(warnings.Count, ErrorWriter.MostShown); i++)
            Tell(command, warnings[i], Style.Warning, result);
        if (warnings.Count > ErrorWriter.MostShown)
            Tell(command, Messages.AndMore.Fill(warnings.Count - ErrorWriter.MostShown), Style.Warning, result);
    }

    private static Page AsAsked(Page page, ParseResult? line) =>
        line is { IsColorOff: true } && !page.IsData ? Page.Verbatim(page.Plain) : page;

    private static int PrintOutput(ParseResult result)
    {
        var command = result.Chosen;
        var toError = result.ExitCode != 0;
        if (result.ending is not { Page: var page }
            || TryWrite(command.Host, command.Settings.HelpLayout, AsAsked(page, result), toError) is not { } failure)
        {
            return result.ExitCode;
        }
        using var wordingScope = Wording.Use(command.Wording);
        var reason = FileFailures.Describe(failure, "-", command.Host);
        var unwritable = new IOException(Messages.CannotWrite.Fill(Messages.StandardOutput.With(), reason));
        if (!toError)
            PrintFailures(command.Entry, [unwritable], command.Settings.ErrorExitCode);
        return command.Settings.ErrorExitCode;
    }

    public static void PrintAndExitIfDone(ParseResult result)
    {
        var code = Print(result);
        result.NoteWarningsPrinted();
        if (!result.Success)
            result.Chosen.Host.Exit(code);
        else if (result.Chosen.Entry.IsExternal)
            result.Chosen.Host.Exit(result.Chosen.Handler!.Run(result, default));
    }

    /// <summary>Prints <c>program: message</c> to standard error.</summary>
    private static void Tell(CommandEntry command, string message, Style style, ParseResult? line = null)
    {
        var page = ErrorWriter.Headline(new Page(), command.ProgramName, message, style);
        if (command.Settings.NoColor is RunSwitch)
            page = AsAsked(page, line ?? CommandRun.Current?.Result);
        TryWrite(command.Host, command.Settings.HelpLayout, page, toError: true);
    }

    /// <summary>Writes a page, and returns the exception if the stream is full or closed.</summary>
    public static Exception? TryWrite(CommandHost host, HelpLayout colors, Page page, bool toError)
    {
        try
        {
            var writer = toError ? host.Error : page.IsData ? ConsoleText.ForData(host) : host.Output;
            new Painter(host, colors, toError).Write(page, writer);
            writer.Flush();
            return null;
        }
        catch (Exception failure) when (FileFailures.IsOfDevice(failure))
        {
            return failure;
        }
    }
}
