using Optline.Completion;
using Optline.Conversion;
using Optline.Definition;
using Optline.Lifetime;
using Optline.Output;
using Optline.Parsing;
using Optline.Results;
using Optline.Text;

namespace Optline.Running;

/// <summary>
/// Builds the results that end the program: help, the version, completion or errors, each with its text.
/// </summary>
internal static class Answers
{
    public static ParseResult ToCompletion(CommandModel command, string[] request)
    {
        var nothing = ValueTable.Empty(command, command.Scope);
        var answer = Page.Data(CompletionRequest.Answer(command, request));
        return new ParseResult(nothing, ending: new Ending(answer, []));
    }

    /// <summary>
    /// Answers a built-in option. The line's other words are not converted, so the result lists none.
    /// </summary>
    public static ParseResult ToRequest(in ParsedLine line, Findings findings, string[] args)
    {
        var (request, command) = (line.Request!, line.Scope.Command);
        var result = new ParseResult(ValueTable.Empty(line.Start, line.Scope), findings.FinishWarnings());
        var value = request.Text is null ? null : Converter.Read(request.Name!, request.Text, file: null);
        if (value is not Refusal refusal)
        {
            var page = PageFor(request, command, (string?)value);
            if (command.Settings.NoColor is RunSwitch noColor && !page.IsData && Gives(line.Matches, noColor))
                page = Page.Verbatim(page.Plain);
            return result.EndingIn(new Ending(page, ErrorsOf(request, command)));
        }

        findings.Resume();
        var match = new Match { Name = request.Name, Text = request.Text, TextPlace = request.TextPlace };
        Errors.InvalidValue(findings, command, match, refusal);
        return ToErrors(result, findings, args);
    }

    /// <summary>Calls the <c>Answer</c> of the line's first option that has one; null if there is none.</summary>
    public static ParseResult? ToOwnOption(ValueTable values, Findings findings, CommandRun? run)
    {
        for (var i = 0; i < values.FromLine && values.SkipsValidation; i++)
        {
            if (values[i].Name.Slot is { Parameter.answer: { } answer } slot && values.IsOn(slot))
                return Ask(answer, new ParseResult(values, findings.FinishWarnings(), run: run));
        }
        return null;
    }

    /// <summary>The result of a valid line whose values the program has refused.</summary>
    public static ParseResult ToUsageError(ParseResult result, UsageException refusal)
    {
        using var wordingScope = Wording.Use(result.Chosen.Wording);
        var findings = new Findings(isTrial: false);
        foreach (var problem in refusal.Problems ?? [refusal.Message])
            findings.Add(ErrorKind.Usage, Message.Verbatim(problem));
        return ToErrors(result, findings, []);
    }

    /// <summary>
    /// The result of an invalid line. Its <paramref name="matches"/> may show that it is safe to echo.
    /// </summary>
    public static ParseResult ToErrors(ParseResult result, Findings findings, string[] args, MatchList? matches = null)
    {
        var errors = findings.FinishErrors();
        // The operand of a command such as "config set" may be a parent's secret.
        var mayDisclose = matches is not null && !findings.IsIncomplete
            && result.Chosen is { IsStandalone: false, MustRedact: true };
        var masked = mayDisclose && result.Chosen.Secrets.Mark is Feature.Secrets
            ? Disclosure.MaskedLine(result.values, matches!, errors)
            : null;
        foreach (var error in masked is null ? [] : errors)
            error.RemoveRedaction();
        var page = ErrorWriter.Write(result.Chosen, masked ?? args, errors, isMasked: masked is not null);
        return result.EndingIn(new Ending(page, Array.AsReadOnly(errors)));
    }

    private static ParseResult Ask(Func<ParseResult, string> answer, ParseResult result)
    {
        try
        {
            return result.EndingIn(new Ending(Page.Verbatim(Wrapper.Ended(answer(result))), []));
        }
        catch (UsageException refusal)
        {
            return ToUsageError(result, refusal);
        }
    }

    private static Page PageFor(Request request, CommandModel command, string? value) =>
        request.Name?.Slot.Builtin switch
        {
            Builtin.Version => new Page().AddLines(command.ProgramName + " " + command.Settings.Version).EndLine(),
            Builtin.Completion => Page.Data(ShellScripts.For(value!, command.ProgramName)),
            Builtin.Describe => Page.Data(command.Settings.Describe!.Write(command, value!)),
            _ => HelpWriter.Write(command, command.Host.Width, showHidden: false, isBrief: IsBrief(request)),
        };

    private static bool Gives(MatchList matches, RunSwitch flag) =>
        Array.FindIndex(matches.Items, 0, matches.Count, match => match.Name is { } name && flag.Is(name.Slot)) >= 0;

    private static bool IsBrief(Request request) => request.IsForEmptyLine || request.Name?.Text.Length == 2;

    private static ParseError[] ErrorsOf(Request request, CommandModel command)
    {
        if (!request.IsForEmptyLine || !command.HelpWhenEmptyFails)
            return [];
        var findings = new Findings(isTrial: false);
        findings.Add(
            command.Subcommands is null ? ErrorKind.MissingOperand : ErrorKind.MissingCommand, Messages.NoArguments);
        return findings.FinishErrors();
    }
}
