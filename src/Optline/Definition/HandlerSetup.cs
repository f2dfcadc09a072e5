namespace Optline.Definition;

/// <summary>The middleware and services that a command gives its own handler and those below it.</summary>
/// <param name="wrap">Creates the wrapping handler. A delegate, so that unused code is trimmed.</param>
internal sealed class HandlerSetup(Func<CommandModel, CommandHandler> wrap)
{
    public readonly Func<CommandModel, CommandHandler> Wrap = wrap;

    /// <summary>Each wraps a handler in one piece of middleware; outermost first.</summary>
    public readonly List<Func<CommandHandler, CommandHandler>> Middleware = [];

    public Func<ParseResult, IServiceProvider>? BuildServices;
}
