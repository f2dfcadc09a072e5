using Optline.Definition;
using Optline.Lifetime;

namespace Optline.Running;

/// <summary>An async handler, which blocks on its task when it is run synchronously.</summary>
internal abstract class AwaitingHandler() : CommandHandler(returnsCode: true)
{
    public sealed override int Run(ParseResult result, CancellationToken token) =>
        RunAsync(result, token).GetAwaiter().GetResult();
}

/// <summary>
/// Runs a command's handler inside its middleware, with the services built before and disposed after.
/// </summary>
internal sealed class WrappedHandler(CommandModel command) : AwaitingHandler
{
    public override async Task<int> RunAsync(ParseResult result, CancellationToken token)
    {
        try
        {
            BuildServices(result);
            return await WithMiddleware(new InnermostHandler(WithValueTakers()))
                .RunAsync(result, token)
                .ConfigureAwait(false);
        }
        finally
        {
            await result.run!.UnlessExiting().ConfigureAwait(false);
            await RunServices.Of(result).DisposeProviderAsync().ConfigureAwait(false);
        }
    }

    private static void BuildServices(ParseResult result)
    {
        try
        {
            RunServices.ProviderOf(result);
        }
        catch (Exception) when (RunServices.Of(result).BuildFailure is not null)
        {
            // InnermostHandler rethrows it, so that middleware sees it.
        }
    }

    private CommandHandler? WithValueTakers() =>
        command is { Handler: { } handler, Returns: not null, Settings.TakeValue: { } take }
            ? take(handler, command)
            : command.Handler;

    private CommandHandler WithMiddleware(CommandHandler handler)
    {
        for (var at = command; at is not null; at = at.DependsOn)
        {
            var middleware = at.HandlerSetup?.Middleware ?? [];
            for (var i = middleware.Count - 1; i >= 0; i--)
                handler = middleware[i](handler);
        }
        return handler;
    }
}

internal sealed class MiddlewareHandler(
    CommandHandler inner,
    Func<ParseResult, Func<CancellationToken, Task<int>>, CancellationToken, Task<int>> middleware)
    : AwaitingHandler
{
    public override Task<int> RunAsync(ParseResult result, CancellationToken token) =>
        middleware(result, handedOn => inner.RunAsync(result, handedOn), token);
}

/// <summary>Runs a handler, if there is one, and then disposes the command objects that were made for it.</summary>
internal sealed class InnermostHandler(CommandHandler? handler) : AwaitingHandler
{
    public override async Task<int> RunAsync(ParseResult result, CancellationToken token)
    {
        var services = RunServices.Of(result);
        var ended = new TaskCompletionSource();
        services.BuildFailure?.Throw();
        try
        {
            if (handler is { SeesSignals: false } && result.run!.Signals is { } signals)
                ExitOnSignal(result, signals, ended.Task);
            return ExitCodes.Of(
                result, handler is null ? 0 : await handler.RunAsync(result, token).ConfigureAwait(false));
        }
        finally
        {
            ended.SetResult();
            await result.run!.UnlessExiting().ConfigureAwait(false);
            await services.DisposeObjectsAsync().ConfigureAwait(false);
        }
    }

    /// <summary>
    /// Exits after a grace period if middleware caught a signal that the handler, which takes no token, cannot see.
    /// </summary>
    private static void ExitOnSignal(ParseResult result, Signals signals, Task ended)
    {
        signals.SignalToken.ThrowIfCancellationRequested();
        var exit = signals.SignalToken.Register(() => Task.Run(() =>
        {
            if (!ended.Wait(RunServices.Of(result).Grace) && result.run!.Running == result.run)
                result.Chosen.Host.Exit(signals.ExitCode!.Value);
        }));
        ended.ContinueWith(_ => exit.Unregister(), TaskScheduler.Default);
    }
}
