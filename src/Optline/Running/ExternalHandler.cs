using Optline.Definition;
using Optline.Platform;
using Optline.Text;

namespace Optline.Running;

/// <summary>Has the host run another program with the rest of the line, and takes its exit code.</summary>
internal sealed class ExternalHandler(string path) : CommandHandler(returnsCode: true, seesSignals: true)
{
    /// <summary>The exit code that shells use for a command that cannot be run.</summary>
    private const int CannotRun = 126;

    public override int Run(ParseResult result, CancellationToken token)
    {
        try
        {
            return result.Chosen.Host.RunProgram(path, result.Rest);
        }
        catch (Exception failure) when (FileFailures.Explains(failure))
        {
            Printer.PrintFailures(
                result.Chosen.Entry, [new IOException(Messages.CannotRun.Fill(path, failure.Message))], CannotRun);
            return CannotRun;
        }
    }
}
