using Optline.Definition;
using Optline.Extending;

namespace Optline.Running;

/// <summary>Runs a handler, and hands on its value while the handler's token and objects are still alive.</summary>
internal sealed class ReturningHandler(CommandHandler inner, CommandModel command) : AwaitingHandler
{
    public static CommandHandler Around(CommandHandler handler, CommandModel command) =>
        handler is SignalledHandler signalled
            ? new SignalledHandler(new ReturningHandler(signalled.Inner, command))
            : new ReturningHandler(handler, command);

    public override async Task<int> RunAsync(ParseResult result, CancellationToken token)
    {
        var code = await inner.RunAsync(result, token).ConfigureAwait(false);
        await Offer(command.Settings.ValueTakers, result, token).ConfigureAwait(false);
        return code;
    }

    private Task Offer(
        Registered<Func<ReturnValue, CancellationToken, Task>>? takers, ParseResult result, CancellationToken token)
    {
        Task PassOn() => Offer(takers.Earlier, result, token);
        return takers?.Item(new ReturnValue(result, result.run!.Returned, command.Returns!, PassOn), token)
            ?? Task.CompletedTask;
    }
}
