namespace Optline.Lifetime;

/// <summary>The one way in which the library starts a run, does its work, and ends it with an exit code.</summary>
internal abstract class Runner(CommandRun run)
{
    public int Run()
    {
        try
        {
            run.Start();
            return run.End(Work(run));
        }
        catch (Exception failure) when (Reports(failure))
        {
            return run.End(Report(failure));
        }
        finally
        {
            run.End(code: null);
        }
    }

    public async Task<int> RunAsync(CancellationToken token)
    {
        try
        {
            run.Start();
            return run.End(await WorkAsync(run, token).ConfigureAwait(false));
        }
        catch (Exception failure) when (Reports(failure))
        {
            return run.End(Report(failure));
        }
        finally
        {
            run.End(code: null);
        }
    }

    protected abstract int Work(CommandRun run);

    protected abstract Task<int> WorkAsync(CommandRun run, CancellationToken token);

    /// <summary>Whether an exception is reported as a message and an exit code, instead of propagating.</summary>
    protected abstract bool Reports(Exception failure);

    protected abstract int Report(Exception failure);
}
