using Optline.Completion;
using Optline.Definition;
using Optline.Lifetime;
using Optline.Parsing;
using Optline.Results;
using Optline.Sources;
using Optline.Text;

namespace Optline.Running;

/// <summary>Runs the phases of a parse in order. Each passes a finished result to the next.</summary>
internal static class Pipeline
{
    public static ParseResult Parse(CommandModel command, IEnumerable<string> args, bool mayPrompt, CommandRun? run)
    {
        var words = args as string[] ?? Copy(args);
        var rewriter = command.Rewriter;
        command = command.Entry.Multicall ? command.Entry.Invoked?.Freeze() ?? command : command;
        using var wordingScope = Wording.Use(command.Wording);
        if (words.Length > 0 && words[0] == CompletionRequest.Marker)
            return Answers.ToCompletion(command, words);

        var session = rewriter is Feature.Rewriter program
            ? ParseSession.Rewriting(command, words, program)
            : new ParseSession(command, words, isTrial: false);
        var (findings, chosen) = (session.Findings, session.Line.Scope.Command);
        using var chosenWording = Wording.Use(chosen.Wording);
        if (session.Line.Request is not null)
            return Answers.ToRequest(session.Line, findings, words);

        // Which typed word holds a secret is not known for sure once the words have been rewritten.
        var matches = session.IsRewritten ? null : session.Line.Matches;
        var result = Finish(session.Gather(), findings, mayPrompt, run, words, matches);
        if (result.ending is null)
            session.Line.Matches.Return();
        return result;
    }

    public static ParseResult ParseValues(
        CommandModel command, IReadOnlyDictionary<string, object?> given, ValueTable? line = null)
    {
        command = KeyedValues.Chosen(command, given);
        using var wordingScope = Wording.Use(command.Wording);
        var findings = new Findings(isTrial: false);
        var own = new KeyedValues(command, findings, isTrusted: line is null).Read(given, line);
        var values = ParseSession.FillGaps(own, findings, files: null);
        return Finish(values, findings, mayPrompt: false, run: null, words: line?.Args ?? [], matches: null);
    }

    /// <summary>Checks the values, and hands those of a valid line to their handlers.</summary>
    private static ParseResult Finish(
        ValueTable values, Findings findings, bool mayPrompt, CommandRun? run, string[] words, MatchList? matches)
    {
        var chosen = values.Scope.Command;
        if (chosen.UsesSubcommands is Feature.Subcommands)
            Repeats.WarnOfDeprecated(chosen, findings);
        if (chosen.UsesSubcommands is Feature.Subcommands && chosen.Entry.IsExternal)
            Misreadings.WarnOfOptionsNotPassedOn(values, findings);
        if (chosen.HasAnswers && Answers.ToOwnOption(values, findings, run) is { } answered)
            return answered;
        Completeness.Check(values, findings, prompted: false);
        if (chosen.UsesPrompts is Feature.Prompts)
            values = Prompts.Complete(values, findings, mayPrompt && !values.IsSwitchedOn(chosen.Settings.NoInput));

        var result = new ParseResult(values, findings.FinishWarnings(), run: run);
        result.run?.IsWholeProgram = mayPrompt && run is null;
        if (chosen.HasFiles)
            Defaults.JoinLine(findings.Files, result.run!);
        if (chosen.UsesRules is Feature.Rules)
            new RuleChecker(result, findings).Check();
        if (chosen.HasHandlers && !findings.HasErrors)
            HandlerRunner.Run(values, findings);
        return findings.HasErrors ? Answers.ToErrors(result, findings, words, matches) : result;
    }

    private static string[] Copy(IEnumerable<string> args) => new List<string>(args).ToArray();
}
