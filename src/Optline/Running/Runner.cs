using Optline.Definition;
using Optline.Lifetime;
using Optline.Platform;
using Optline.Text;

namespace Optline.Running;

/// <summary>A whole program: parse, then print or handle, and arrive at an exit code.</summary>
internal static class Runner
{
    public static int Run(CommandModel command, IEnumerable<string> args)
    {
        var run = new CommandRun(command.Host);
        ParseResult? result = null;
        try
        {
            run.Start();
            result = Pipeline.Parse(command, args, mayPrompt: true, run);
            var code = Begin(result, run);
            if (result.ending is null && result.Chosen.Work is { } handler)
                code = handler.Run(result, default);
            return run.End(CodeOf(result, code));
        }
        catch (Exception failure) when (IsExit(failure, isParsed: result is not null))
        {
            return run.End(ExitCodeFor(failure, result));
        }
        finally
        {
            run.End(code: null);
        }
    }

    public static async Task<int> RunAsync(CommandEntry entry, IEnumerable<string> args, CancellationToken token)
    {
        var command = entry.Freeze();
        var run = new CommandRun(command.Host);
        ParseResult? result = null;
        try
        {
            run.Start();
            result = Pipeline.Parse(command, args, mayPrompt: true, run);
            var code = Begin(result, run);
            if (result.ending is null && result.Chosen.Work is { } handler)
                code = await handler.RunAsync(result, token).ConfigureAwait(false);
            return run.End(CodeOf(result, code));
        }
        catch (Exception failure) when (IsExit(failure, isParsed: result is not null))
        {
            return run.End(ExitCodeFor(failure, result));
        }
        finally
        {
            run.End(code: null);
        }
    }

    /// <summary>A code that the handler returns wins over one that the program has set.</summary>
    public static int CodeOf(ParseResult result, int code) =>
        code == 0 && result.Chosen.Handler is not { ReturnsCode: true } && result.ending is null
            ? result.run!.ExitCode!.Take()
            : code;

    /// <summary>Prints what the parse has to say, and returns the exit code so far.</summary>
    private static int Begin(ParseResult result, CommandRun run)
    {
        Ambient.Current = new Ambient(run.Wording = result.Chosen.Wording, run);
        return result.HasSomethingToSay ? Printer.Print(result) : 0;
    }

    // Any other exception is left alone, with its stack as it was thrown.
    public static bool IsExit(Exception failure, bool isParsed) => Failures.Causes(failure)
        .TrueForAll(cause => cause is ExitException || (cause is UsageException or StreamFailure && isParsed));

    /// <summary>Prints what an exception for which <see cref="IsExit"/> holds has to say.</summary>
    public static int ExitCodeFor(Exception failure, ParseResult? result)
    {
        var causes = Failures.Causes(failure);
        if (causes.Find(cause => cause is ExitException) is ExitException exit)
            return exit.ExitCode;
        var messages = StreamFailure.MessagesOf(causes);
        if (causes.Find(cause => cause is UsageException) is UsageException first)
        {
            var refusal = messages.Count == 1 ? first : new UsageException(first.Message) { Problems = messages };
            return Printer.PrintOutput(Answers.ToUsageError(result!, refusal));
        }
        foreach (var message in messages)
            Printer.Tell(result!.Chosen, message, Style.Error);
        return messages.Count == 0 ? StreamFailure.BrokenPipeExitCode : result!.Chosen.Settings.ErrorExitCode;
    }
}
