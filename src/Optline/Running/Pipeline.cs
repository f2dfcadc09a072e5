using Optline.Completion;
using Optline.Definition;
using Optline.Lifetime;
using Optline.Parsing;
using Optline.Results;
using Optline.Sources;
using Optline.Text;

namespace Optline.Running;

/// <summary>The phases of a parse, in order. Each hands the next something finished.</summary>
internal static class Pipeline
{
    public static ParseResult Parse(CommandModel command, IEnumerable<string> args, bool mayPrompt, CommandRun? run)
    {
        var words = args as string[] ?? Copy(args);
        command = command.Invoked?.Freeze() ?? command;
        using var speaking = Wording.Use(command.Wording);
        if (words.Length > 0 && words[0] == CompletionRequest.Marker)
            return Answers.ToCompletion(command, words);

        var intake = new Intake(command, words, isTrial: false);
        var (findings, chosen) = (intake.Findings, intake.Line.Scope.Command);
        using var speakingAsChosen = Wording.Use(chosen.Wording);
        if (intake.Line.Request is not null)
            return Answers.ToRequest(intake.Line, findings, words);

        var values = intake.Gather();
        if (chosen.UsesSubcommands is Feature.Subcommands && chosen.Entry.IsExternal)
            Misreadings.WarnOfOptionsNotPassedOn(values, findings);
        if (chosen.HasAnswers && Answers.ToOwnOption(values, findings, run) is { } answered)
            return answered;
        Completeness.Check(values, findings, prompted: false);
        if (chosen.UsesPrompts is Feature.Prompts)
            values = Prompts.Complete(values, findings, mayPrompt);

        var result = new ParseResult(values, findings.FinishWarnings(), run: run);
        result.run?.IsWholeProgram = mayPrompt && run is null;
        if (chosen.HasFiles)
            Defaults.JoinLine(findings.Files, result.run!);
        if (chosen.UsesRules is Feature.Rules)
            new RuleChecker(result, findings).Check();
        if (chosen.HasHandlers && !findings.HasErrors)
            HandlerRunner.Run(values, findings);
        if (findings.HasErrors)
            return Answers.ToErrors(result, findings, words, intake.Line.Matches);
        intake.Line.Matches.Return();
        return result;
    }

    private static string[] Copy(IEnumerable<string> args) => new List<string>(args).ToArray();
}
