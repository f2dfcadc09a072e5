using Optline.Platform;
using Optline.Text;

namespace Optline.Running;

/// <summary>Finds the exit code for what a handler has returned or thrown.</summary>
internal static class ExitCodes
{
    /// <summary>A code that the handler returns wins over one that the program has set.</summary>
    public static int Of(ParseResult result, int code) =>
        code == 0 && result.Chosen.Handler is not { ReturnsCode: true } && result.ending is null
            ? result.run!.ExitCode!.Take()
            : code;

    // Any other exception is left alone, with its stack as it was thrown.
    public static bool IsExit(Exception failure, bool isParsed) => Failures.Causes(failure)
        .TrueForAll(cause => cause is ExitException || (cause is UsageException or StreamFailure && isParsed));

    /// <summary>Prints what an exception for which <see cref="IsExit"/> holds has to say.</summary>
    public static int Report(Exception failure, ParseResult? result)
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
