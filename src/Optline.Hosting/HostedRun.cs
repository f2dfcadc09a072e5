using System.Runtime.ExceptionServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using Optline.Lifetime;
using Optline.Running;

namespace Optline;

/// <summary>
/// The host of one run, and the scope that its command's services come from. It is built on first need, so that
/// middleware surrounds that too.
/// </summary>
internal sealed class HostedRun(ParseResult result) : IKeyedServiceProvider, IAsyncDisposable
{
    private const int Failure = 1;

    private readonly object building = new();
    private StoppingHost? host;
    private AsyncServiceScope? scope;
    private ExceptionDispatchInfo? buildFailure;
    private CancellationToken quietOnceCancelled;
    private bool isBuilding;

    public bool IsRunning { get; private set; }

    private RunServices Run => RunServices.Of(result);

    // A step of the setup may read its options through an object whose constructor asks for services.
    public object? GetService(Type serviceType)
    {
        if (Build() is not { } built)
            return null;
        // A handler that has one of these can hear of a signal without a token, so it gets time to end by itself.
        if (serviceType == typeof(IHost) || serviceType == typeof(IHostApplicationLifetime))
            Run.Grace = built.ShutdownTimeout * 0.75;
        return serviceType == typeof(IHost) ? built : scope!.Value.ServiceProvider.GetService(serviceType);
    }

    public object? GetKeyedService(Type serviceType, object? serviceKey) =>
        Keyed()?.GetKeyedService(serviceType, serviceKey);

    public object GetRequiredKeyedService(Type serviceType, object? serviceKey) =>
        Keyed()?.GetRequiredKeyedService(serviceType, serviceKey)
        ?? throw new DefinitionException("The function that sets the host up can have none of its services.");

    /// <summary>
    /// Runs the handler between the host's start and stop. A signal stops the host, and that the handler.
    /// </summary>
    public async Task<int> RunAsync(Func<CancellationToken, Task<int>> next, CancellationToken token)
    {
        IsRunning = true;
        try
        {
            if (TryBuild() is not { } built)
                return await next(token).ConfigureAwait(false);
            var code = await RunInAsync(built, next, token).ConfigureAwait(false);
            return code == 0 && built.HasFailedService ? Failure : code;
        }
        finally
        {
            IsRunning = false;
        }
    }

    public async ValueTask DisposeAsync()
    {
        try
        {
            if (scope is { } made)
                await made.DisposeAsync().ConfigureAwait(false);
        }
        finally
        {
            if (host is not null)
                await host.DisposeAsync().ConfigureAwait(false);
        }
    }

    private async Task<int> RunInAsync(
        StoppingHost built, Func<CancellationToken, Task<int>> next, CancellationToken token)
    {
        var stopping = built.Lifetime.ApplicationStopping;
        using var stopOnSignal = token.Register(built.Lifetime.StopApplication);
        var hasStarted = false;
        int code;
        try
        {
            // As in the host's own RunAsync, one that has not started is not stopped.
            quietOnceCancelled = stopping;
            await built.StartAsync(token).ConfigureAwait(false);
            (hasStarted, quietOnceCancelled) = (true, default);
            Run.StopHost = () => built.StopForExitAsync(isForSignal: token.IsCancellationRequested);
            WarnOfServiceWithNoHandler(built);
            code = await next(stopping).ConfigureAwait(false);
        }
        catch (Exception failure) when (Signals.IsCancellation(failure) && IsStoppingItself())
        {
            // The program has stopped its own host, which is a way to end.
            code = result.run!.ExitCode!.Take();
        }
        finally
        {
            if (hasStarted)
                await built.StopAsync(CancellationToken.None).ConfigureAwait(false);
        }
        return ExitCodes.Of(result, code);

        bool IsStoppingItself() => stopping.IsCancellationRequested && !token.IsCancellationRequested;
    }

    private void WarnOfServiceWithNoHandler(StoppingHost built)
    {
        if (result.Chosen.Handler is null && built.BackgroundServices.FirstOrDefault() is { } service)
        {
            result.Command.Warn(
                $"{service.GetType().Name} is stopped at once, since '{result.Command}' has no handler; " +
                "to let it run, add .Handle((IHost host) => host.WaitForShutdownAsync())");
        }
    }

    private IKeyedServiceProvider? Keyed() =>
        Build() is null ? null : (IKeyedServiceProvider)scope!.Value.ServiceProvider;

    private StoppingHost? TryBuild()
    {
        try
        {
            return Build();
        }
        catch (Exception) when (buildFailure is not null)
        {
            Run.BuildFailure = buildFailure;
            return null;
        }
    }

    /// <summary>Null while it is being built.</summary>
    private StoppingHost? Build()
    {
        lock (building)
        {
            buildFailure?.Throw();
            if (host is not null || isBuilding)
                return host;
            isBuilding = true;
            try
            {
                var built = HostSetup.Build(result, () => quietOnceCancelled.IsCancellationRequested);
                scope = built.Services.CreateAsyncScope();
                return host = new StoppingHost(built, built.Services.GetRequiredService<IOptions<HostOptions>>().Value);
            }
            catch (Exception failure)
            {
                buildFailure = ExceptionDispatchInfo.Capture(failure);
                throw;
            }
        }
    }
}
