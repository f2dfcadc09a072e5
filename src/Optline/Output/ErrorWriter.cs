using Optline.Definition;
using Optline.Text;

namespace Optline.Output;

/// <summary>Renders errors, each with the line echoed and a caret where that helps and reveals no secret.</summary>
internal static class ErrorWriter
{
    public const int MostShown = 20;

    public static Page Write(CommandModel command, string[] args, ParseError[] errors, bool isMasked)
    {
        var (page, program) = (new Page(), command.ProgramName);
        for (var i = 0; i < Math.Min(errors.Length, MostShown); i++)
        {
            var error = errors[i];
            if (error.Source is { Name: null, Word: { } word } && MayEcho(command, args, error, i == 0, isMasked))
                WriteWithEcho(page, command, args, word, error);
            else
                Headline(page, program, LineOf(error), Style.Error);
        }
        if (errors.Length > MostShown)
            Headline(page, program, Messages.AndMore.Fill(errors.Length - MostShown), Style.Error);
        if (BuiltinOptions.HelpName(command.AsKnown) is { } help)
            page.StartBlock().Add(Messages.TryHelp, Invocation(command.AsKnown) + " " + help, Style.Name).EndLine();
        return page;
    }

    /// <summary>
    /// <c>name: message</c>.
    /// Further lines are indented, so that a file name in the message cannot pass for a message of its own.
    /// </summary>
    public static Page Headline(Page page, string program, string message, Style style)
    {
        var indented = message.TrimEnd('\n').Replace("\n", "\n  ", StringComparison.Ordinal);
        return page.Add(program + ":", style).Pad(1).AddLines(indented).EndLine();
    }

    /// <summary>What the user must type for the command, which for a local tool is more than its name.</summary>
    private static string Invocation(CommandModel command) =>
        command.Host.Launcher is { } launcher
            ? launcher + command.ToString()[command.ProgramName.Length..]
            : command.ToString();

    // A usage error has the program's own message, whose line breaks are kept.
    private static bool IsProgramsOwn(ParseError error) => error.Kind == ErrorKind.Usage;

    // Until the line has reached its last subcommand, any word that is not yet understood may be
    // that subcommand's secret.
    private static bool StopsAtFirstError(CommandModel command) => command.Subcommands is not null;

    private static bool MayEcho(CommandModel command, string[] args, ParseError error, bool isFirst, bool isMasked)
    {
        if ((command.HasSecret && !isMasked) || (StopsAtFirstError(command) && !isFirst))
            return false;
        // MustRedact runs every deferred definition to find the secrets, so it is tested last.
        var showsNameAlone = StopsAtFirstError(command) && error is { Kind: ErrorKind.UnknownOption, Source.Word: 0 };
        return isMasked || (showsNameAlone && Secrets.CannotHideIn(args[0])) || !command.MustRedact;
    }

    private static void WriteWithEcho(Page page, CommandModel command, string[] args, int word, ParseError error)
    {
        var program = command.ProgramName;
        var summary = IsProgramsOwn(error) ? error.UnescapedSummary : error.Summary;
        Headline(page, program, summary, Style.Error).EndLine();
        var echo = new Echo(program, args, word, error, cutAfterMark: StopsAtFirstError(command));
        echo.Write(page, HelpWriter.SaneWidth(command.Host.Width));
        page.EndLine();
    }

    private static string LineOf(ParseError error) =>
        IsProgramsOwn(error) && error.Source is null ? error.UnescapedSummary : error.Message;
}
