using Optline.Lifetime;
using Optline.Running;

namespace Optline.Binding;

/// <summary>Runs the handler of a line that generated code has read.</summary>
/// <param name="handler">Returns an exit code or a task.</param>
/// <param name="returnsCode">Whether the handler itself returns an exit code, directly or through its task.</param>
/// <param name="takesToken">Whether the handler takes a token, which signals cancel.</param>
/// <param name="report">Prints an exception, and returns its exit code.</param>
internal sealed class FastRunner(
    Func<CancellationToken, object> handler, bool returnsCode, bool takesToken, Func<Exception, int> report)
    : Runner(new CommandRun(CommandHost.Process) { Wording = null })
{
    protected override int Work(CommandRun run) => CodeOf(run, (int)handler(default));

    protected override async Task<int> WorkAsync(CommandRun run, CancellationToken token)
    {
        int code;
        try
        {
            var work = takesToken ? Signals.WatchAsync(run, run.Host, CallAsync, token) : CallAsync(token);
            code = CodeOf(run, await work.ConfigureAwait(false));
        }
        finally
        {
            await run.UnlessExiting().ConfigureAwait(false);
            if (run.Services is RunServices services)
                await services.DisposeObjectsAsync().ConfigureAwait(false);
        }
        // An object may set the code while it is disposed.
        return CodeOf(run, code);
    }

    protected override bool Reports(Exception failure) => ExitCodes.IsExit(failure, isParsed: true);

    protected override int Report(Exception failure) => report(failure);

    private int CodeOf(CommandRun run, int code) => code == 0 && !returnsCode ? run.ExitCode!.Take() : code;

    // Each async method that has to wait costs a dozen compiled methods, so a task of the right type is handed on.
    private Task<int> CallAsync(CancellationToken token) => handler(token) switch
    {
        int code => Task.FromResult(code),
        var task => returnsCode ? (Task<int>)task : ZeroAfter((Task)task),
    };

    private static async Task<int> ZeroAfter(Task task)
    {
        await task.ConfigureAwait(false);
        return 0;
    }
}
