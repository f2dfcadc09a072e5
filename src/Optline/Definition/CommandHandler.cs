namespace Optline.Definition;

/// <summary>
/// What a command does. Either kind can be run either way, and a plain one run plainly touches no task.
/// </summary>
internal abstract class CommandHandler(bool returnsCode, bool seesSignals = false)
{
    /// <summary>If not, its 0 only says that it has come to its end.</summary>
    public readonly bool ReturnsCode = returnsCode;

    /// <summary>Whether it hears of a signal, and so can be left to end by itself.</summary>
    public readonly bool SeesSignals = seesSignals;

    public abstract int Run(ParseResult result, CancellationToken token);

    public virtual Task<int> RunAsync(ParseResult result, CancellationToken token) =>
        Task.FromResult(Run(result, token));
}
