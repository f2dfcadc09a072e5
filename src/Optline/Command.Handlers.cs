using System.ComponentModel;
using Optline.Binding;
using Optline.Definition;
using Optline.Running;

namespace Optline;

public sealed partial class Command
{
    /// <summary>
    /// Sets what <see cref="Run"/> does when the line chooses this command. The handler may be async, and the
    /// <c>int</c> that it returns is the exit code. A handler that returns none may set
    /// <see cref="Environment.ExitCode"/>.
    /// </summary>
    public Command Handle(Func<ParseResult, int> handler) =>
        Handle(handler, new SyncHandler((result, _) => handler(result)));

    /// <inheritdoc cref="Handle(Func{ParseResult, int})"/>
    public Command Handle(Action<ParseResult> handler) =>
        Handle(handler, new ActionHandler((result, _) => handler(result)));

    /// <inheritdoc cref="Handle(Func{ParseResult, int})"/>
    public Command Handle(Func<ParseResult, Task<int>> handler) =>
        Handle(handler, new AsyncHandler((result, _) => handler(result), returnsCode: true));

    /// <inheritdoc cref="Handle(Func{ParseResult, int})"/>
    public Command Handle(Func<ParseResult, Task> handler) =>
        Handle(handler, new AsyncHandler((result, _) => handler(result), returnsCode: false));

    /// <summary>
    /// Sets a handler whose token Ctrl+C, SIGTERM or SIGHUP cancels.
    /// The exit code is then 130, 143 or 129, and a further Ctrl+C ends the process at once.
    /// </summary>
    public Command Handle(Func<ParseResult, CancellationToken, int> handler) =>
        Handle(handler, new SignalledHandler(new SyncHandler(handler)));

    /// <inheritdoc cref="Handle(Func{ParseResult, CancellationToken, int})"/>
    public Command Handle(Action<ParseResult, CancellationToken> handler) =>
        Handle(handler, new SignalledHandler(new ActionHandler(handler)));

    /// <inheritdoc cref="Handle(Func{ParseResult, CancellationToken, int})"/>
    public Command Handle(Func<ParseResult, CancellationToken, Task<int>> handler) =>
        Handle(handler, new SignalledHandler(new AsyncHandler(handler, returnsCode: true)));

    /// <inheritdoc cref="Handle(Func{ParseResult, CancellationToken, int})"/>
    public Command Handle(Func<ParseResult, CancellationToken, Task> handler) =>
        Handle(handler, new SignalledHandler(new AsyncHandler(handler, returnsCode: false)));

    /// <summary>Sets an async handler that returns a value, which goes to <see cref="UseReturnValue"/>.</summary>
    public Command Handle<T>(Func<ParseResult, Task<T>> handler) =>
        Handle(handler, new AsyncHandler((result, _) => Generated.ReturnLater(result, handler(result)), false))
            .Returning(typeof(T));

    /// <inheritdoc cref="Handle{T}(Func{ParseResult, Task{T}})"/>
    public Command Handle<T>(Func<ParseResult, CancellationToken, Task<T>> handler) =>
        Handle(handler, new SignalledHandler(
            new AsyncHandler((result, token) => Generated.ReturnLater(result, handler(result, token)), false)))
            .Returning(typeof(T));

    // A lambda that returns a ValueTask would otherwise pass for an Action, and an overload for ValueTask itself would
    // make async lambdas ambiguous. The source generator replaces these two calls, to await any other awaitable too.

    /// <inheritdoc cref="Handle(Func{ParseResult, int})"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Command Handle(Func<ParseResult, object?> handler) =>
        Handle(handler, new SyncHandler((result, _) => WaitFor(handler(result)), returnsCode: false));

    /// <inheritdoc cref="Handle(Func{ParseResult, CancellationToken, int})"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Command Handle(Func<ParseResult, CancellationToken, object?> handler) =>
        Handle(handler, new SignalledHandler(
            new SyncHandler((result, token) => WaitFor(handler(result, token)), returnsCode: false)));

    /// <inheritdoc cref="Handle(Func{ParseResult, int})"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Command Handle(Func<ParseResult, NoReturn> handler) =>
        Handle(handler, new SyncHandler((result, _) => handler(result)));

    /// <inheritdoc cref="Handle(Func{ParseResult, CancellationToken, int})"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Command Handle(Func<ParseResult, CancellationToken, NoReturn> handler) =>
        Handle(handler, new SignalledHandler(new SyncHandler((result, token) => handler(result, token))));

    private Command Handle(Delegate handler, CommandHandler wrapped)
    {
        ArgumentNullException.ThrowIfNull(handler);
        if (draft.Open().Handler is not null)
            throw new DefinitionException($"The command '{Name}' already has a handler; call Handle once.");
        draft.Handler = wrapped;
        return this;
    }

    private Command Returning(Type type) => Generated.Returns(this, type, asyncItems: null, onlyIfTaken: false);

    private static int WaitFor(object? returned)
    {
        if (returned is ValueTask<int> code)
            return code.AsTask().GetAwaiter().GetResult();
        (returned is ValueTask work ? work.AsTask() : returned as Task)?.GetAwaiter().GetResult();
        return 0;
    }
}
