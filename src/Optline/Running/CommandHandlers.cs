using Optline.Definition;
using Optline.Lifetime;

namespace Optline.Running;

internal sealed class SyncHandler(Func<ParseResult, CancellationToken, int> run, bool returnsCode = true)
    : CommandHandler(returnsCode)
{
    public override int Run(ParseResult result, CancellationToken token) => run(result, token);
}

internal sealed class ActionHandler(Action<ParseResult, CancellationToken> run) : CommandHandler(returnsCode: false)
{
    public override int Run(ParseResult result, CancellationToken token)
    {
        run(result, token);
        return 0;
    }
}

internal sealed class AsyncHandler(Func<ParseResult, CancellationToken, Task> run, bool returnsCode)
    : CommandHandler(returnsCode)
{
    public override int Run(ParseResult result, CancellationToken token)
    {
        var task = run(result, token);
        task.GetAwaiter().GetResult();
        return CodeOf(task);
    }

    public override async Task<int> RunAsync(ParseResult result, CancellationToken token)
    {
        var task = run(result, token);
        await task.ConfigureAwait(false);
        return CodeOf(task);
    }

    private int CodeOf(Task finished) => ReturnsCode ? ((Task<int>)finished).Result : 0;
}

/// <summary>A handler that takes a token. Only this kind of handler changes what signals do.</summary>
internal sealed class SignalledHandler(CommandHandler inner) : CommandHandler(inner.ReturnsCode, seesSignals: true)
{
    public CommandHandler Inner => inner;

    public override int Run(ParseResult result, CancellationToken token)
    {
        using var signals = new Signals(result.run!, result.Chosen.Host, token);
        try
        {
            var code = inner.Run(result, signals.Token);
            return signals.ExitCode ?? code;
        }
        catch (Exception failure) when (signals.ExitCode is { } code && Signals.IsCancellation(failure))
        {
            return code;
        }
    }

    public override Task<int> RunAsync(ParseResult result, CancellationToken token) =>
        Signals.WatchAsync(result.run!, result.Chosen.Host, own => inner.RunAsync(result, own), token);
}
