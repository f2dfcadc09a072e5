using Optline.Definition;
using Optline.Platform;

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
    public static bool IsExit(Exception failure, bool isParsed) => Failures.AllCauses(
        failure, cause =>
            cause is ExitException or CommandException || (cause is UsageException or StreamFailure && isParsed));

    /// <summary>Prints an exception for which <see cref="IsExit"/> is true, and returns the exit code.</summary>
    public static int Report(Exception failure, CommandModel command, ParseResult? result)
    {
        var causes = Failures.Causes(failure);
        if (Array.Find(causes, cause => cause is ExitException) is ExitException exit)
            return exit.ExitCode;
        if (StreamFailure.ToReport(causes) is not [_, ..] failures)
            return StreamFailure.BrokenPipeExitCode;
        var own = Array.Find(failures, cause => cause is CommandException) as CommandException;
        if (own is null && Array.Exists(failures, cause => cause is UsageException))
        {
            var refusal = failures is [UsageException only]
                ? only
                : new UsageException("") { Problems = [.. Array.ConvertAll(failures, cause => cause.Message)] };
            return Printer.Print(Answers.ToUsageError(result!, refusal), withWarnings: false);
        }
        var code = own?.ExitCode ?? command.Settings.ErrorExitCode;
        Printer.PrintFailures(command.Entry, failures, code);
        return code;
    }
}
