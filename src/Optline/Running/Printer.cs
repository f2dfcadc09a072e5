using System.Diagnostics.CodeAnalysis;
using Optline.Output;

namespace Optline.Running;

/// <summary>Puts pages on the host's streams, in colour where that is wanted.</summary>
internal static class Printer
{
    public static int Print(ParseResult result)
    {
        foreach (var warning in result.Warnings)
            Warn(result.Command, warning);
        return PrintOutput(result);
    }

    public static int PrintOutput(ParseResult result)
    {
        if (result.page is { } page)
            Write(result.Command.Host, page, toError: result.ExitCode != 0);
        return result.ExitCode;
    }

    public static void PrintAndExitIfDone(ParseResult result)
    {
        var code = Print(result);
        if (!result.Success)
            result.Command.Host.Exit(code);
    }

    public static void Warn(Command command, string message) => Write(command.Host, ErrorWriter.Headline(new Page(), command, message, Style.Warning), toError: true);

    [DoesNotReturn]
    public static void Fail(Command command, string message, int exitCode)
    {
        Write(command.Host, ErrorWriter.Headline(new Page(), command, message, Style.Error), toError: true);
        command.Host.Exit(exitCode);
    }

    private static void Write(CommandHost host, Page page, bool toError)
    {
        var colored = (toError ? host.ErrorIsTerminal : host.OutputIsTerminal) && WantsColor(host);
        var writer = toError ? host.Error : host.Output;
        writer.Write(colored ? page.Colored : page.Plain);
        writer.Flush();
    }

    // The old Windows console shows escapes as text, and sets neither variable.
    private static bool WantsColor(CommandHost host) =>
        string.IsNullOrEmpty(host.GetVariable("NO_COLOR")) && host.GetVariable("TERM") is not "dumb" and var terminal
        && (!OperatingSystem.IsWindows() || !host.IsProcess || terminal is not null || host.GetVariable("WT_SESSION") is not null);
}
