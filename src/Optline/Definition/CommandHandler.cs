namespace Optline.Definition;

/// <summary>
/// A command's handler. It can be run sync or async, and a sync handler that is run sync creates no task.
/// </summary>
internal abstract class CommandHandler(bool returnsCode, bool seesSignals = false)
{
    /// <summary>Whether the handler returns an exit code. If not, its 0 only means that it finished.</summary>
    public readonly bool ReturnsCode = returnsCode;

    /// <summary>Whether the handler is notified of signals, and so can be left to stop by itself.</summary>
    public readonly bool SeesSignals = seesSignals;

    public abstract int Run(ParseResult result, CancellationToken token);

    public virtual Task<int> RunAsync(ParseResult result, CancellationToken token) =>
        Task.FromResult(Run(result, token));
}
