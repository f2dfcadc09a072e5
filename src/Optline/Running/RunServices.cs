using System.Runtime.ExceptionServices;
using Optline.Definition;
using Optline.Lifetime;

namespace Optline.Running;

/// <summary>The services and command objects that the library creates for one run and then disposes.</summary>
internal sealed class RunServices(CommandRun run) : RunPart
{
    /// <summary>
    /// How long an exit waits for each step, which may need a lock or a thread that the exit is holding.
    /// </summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    /// <summary>The command objects of the handler that is running.</summary>
    public readonly Dictionary<CommandModel, object> Shared = [];

    /// <summary>How long a handler that takes no token may go on after a signal.</summary>
    public TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    /// <summary>Stops the generic host on exit, with its own time limit.</summary>
    public Func<Task>? StopHost;

    /// <summary>
    /// The exception from building the services or the host. It is rethrown in place of the handler, so that middleware
    /// sees it.
    /// </summary>
    public ExceptionDispatchInfo? BuildFailure;

    private readonly object building = new();
    private readonly Stack<object> objects = [];
    private IServiceProvider? built;
    private IServiceProvider? undisposed;
    private bool isBuilding;

    /// <summary>The service provider of the nearest command that has one. Null while it is being built.</summary>
    public static IServiceProvider? ProviderOf(ParseResult result)
    {
        for (var command = result.Chosen; command is not null; command = command.DependsOn)
        {
            if (command.Binding?.Services is IServiceProvider given)
                return given;
            if (command.HandlerSetup?.BuildServices is { } build)
                return Of(result).BuildOnce(build, result);
        }
        return null;
    }

    public static RunServices Of(ParseResult result) => Of(result.run!);

    public static RunServices Of(CommandRun run)
    {
        lock (run)
            return (RunServices)(run.Services ??= new RunServices(run));
    }

    public void Own(object made)
    {
        lock (objects)
            objects.Push(made);
        run.WatchExit();
    }

    /// <summary>Disposes the command objects in reverse order, and continues if one throws.</summary>
    public async Task DisposeObjectsAsync()
    {
        object? last;
        lock (objects)
            objects.TryPop(out last);
        Shared.Clear();
        try
        {
            await DisposeAsync(last).ConfigureAwait(false);
        }
        finally
        {
            await (last is null ? Task.CompletedTask : DisposeObjectsAsync()).ConfigureAwait(false);
        }
    }

    public Task DisposeProviderAsync() => DisposeAsync(Interlocked.Exchange(ref undisposed, null));

    /// <summary>
    /// Disposes a provider that was built for a line whose handler never ran. Any other is disposed by now.
    /// </summary>
    public override void End(bool succeeded) => DisposeProviderAsync().GetAwaiter().GetResult();

    public override void Release() => Task.WaitAny([Task.Run(DisposeProviderAsync)], TimeSpan.FromSeconds(1));

    // Each step runs on another thread, so that one which hangs or throws cannot block the exit.
    public override void Abort()
    {
        Task.WaitAny([Task.Run(DisposeObjectsAsync)], Patience);
        Task.WaitAny(Task.Run(StopHost ?? (() => Task.CompletedTask)));
        Task.WaitAny([Task.Run(DisposeProviderAsync)], Patience);
    }

    private static Task DisposeAsync(object? made)
    {
        if (made is IAsyncDisposable awaitable)
            return awaitable.DisposeAsync().AsTask();
        (made as IDisposable)?.Dispose();
        return Task.CompletedTask;
    }

    private IServiceProvider? BuildOnce(Func<ParseResult, IServiceProvider> build, ParseResult result)
    {
        lock (building)
        {
            // The build function may read its options through an object whose constructor asks for services.
            if (built is not null || isBuilding)
                return built;
            BuildFailure?.Throw();
            if (run.Running == run || run.IsWholeProgram)
                run.WatchExit();
            isBuilding = true;
            try
            {
                return undisposed = built = build(result);
            }
            catch (Exception failure)
            {
                BuildFailure = ExceptionDispatchInfo.Capture(failure);
                throw;
            }
            finally
            {
                isBuilding = false;
            }
        }
    }
}
