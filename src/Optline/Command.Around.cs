using Optline.Definition;
using Optline.Running;

namespace Optline;

// Middleware and services, which wrap a handler during Run.
public sealed partial class Command
{
    /// <summary>
    /// Adds middleware, which runs around the handler of this command and of its subcommands. Middleware runs in the
    /// order you add it, and a parent's runs before its subcommand's. It does not run for help or a wrong line.
    /// </summary>
    /// <param name="middleware">
    /// Takes the result and a function that runs the handler, and returns the exit code.
    /// </param>
    /// <example><code>
    /// var command = new Command().Use(async (result, next) =>
    /// {
    ///     var code = await next();
    ///     Console.Error.WriteLine($"{result.Command} ended with {code}");
    ///     return code;
    /// });
    /// </code></example>
    public Command Use(Func<ParseResult, Func<Task<int>>, Task<int>> middleware)
    {
        ArgumentNullException.ThrowIfNull(middleware);
        OpenHandlerSetup().Middleware.Add(inner =>
            new MiddlewareHandler(inner, (result, next, token) => middleware(result, () => next(token))));
        return this;
    }

    /// <summary>
    /// Adds middleware that also gets a token, which Ctrl+C cancels. The token that the middleware passes on, such as
    /// one with a time limit, cancels the handler's token.
    /// </summary>
    public Command Use(Func<ParseResult, Func<CancellationToken, Task<int>>, CancellationToken, Task<int>> middleware)
    {
        ArgumentNullException.ThrowIfNull(middleware);
        OpenHandlerSetup().Middleware.Add(inner => new SignalledHandler(new MiddlewareHandler(inner, middleware)));
        return this;
    }

    /// <summary>
    /// Sets up dependency injection for this command and its subcommands. The provider is built once the line is known
    /// to be valid, and <see cref="Run"/> disposes it at the end.
    /// </summary>
    /// <example><code>
    /// var services = new ServiceCollection().AddSingleton(TimeProvider.System);
    /// return new Command()
    ///     .UseServices(_ => services.BuildServiceProvider())
    ///     .Handle((TimeProvider clock) => Console.WriteLine(clock.GetUtcNow()))
    ///     .Run(args);
    /// </code></example>
    public Command UseServices(Func<ParseResult, IServiceProvider> build)
    {
        ArgumentNullException.ThrowIfNull(build);
        var setup = OpenHandlerSetup();
        if (setup.BuildServices is not null)
        {
            throw new DefinitionException(
                $"The command '{Name}' already has services; call UseServices or UseHost, once.");
        }
        setup.BuildServices = build;
        return this;
    }

    internal HandlerSetup OpenHandlerSetup() =>
        draft.Open().HandlerSetup ??= new HandlerSetup(static command => new WrappedHandler(command));
}
