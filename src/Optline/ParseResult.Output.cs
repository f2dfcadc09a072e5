using System.Diagnostics;
using Optline.Output;
using Optline.Running;

namespace Optline;

// A result's output methods. They are in the top layer because they call layers above Results.
public sealed partial class ParseResult
{
    /// <summary>
    /// The services of the chosen command, as from <see cref="Command.UseServices"/>; null if it has none,
    /// or if the program is not to go on.
    /// </summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public IServiceProvider? Services => Success ? Hosted(RunServices.ProviderOf) : null;

    /// <summary>
    /// Whether any source gave a member of the set, which brings an <see cref="OptionSet.Optional"/> set into being.
    /// </summary>
    public bool HasAny(OptionSet set)
    {
        ArgumentNullException.ThrowIfNull(set);
        return set.Parameters.Any(member => SlotOf(member) is { } slot && values.Counts(slot));
    }

    /// <summary>Words that parse back to the same values, whichever source gave them. They do hold secrets.</summary>
    public string[] ToArgs() => Hosted(ArgsChoice.For);

    /// <summary>A table of every parameter with its value and source, for a verbose mode. Secrets are masked.</summary>
    public string Report() => ReportWriter.Write(this);

    /// <summary>
    /// Prints any warnings and <see cref="Output"/>, in color on a terminal, each to the stream where it belongs.
    /// </summary>
    /// <returns><see cref="ExitCode"/>.</returns>
    public int Print()
    {
        using var hosting = run?.HostOverride?.Enter();
        return Printer.Print(this);
    }

    /// <summary>
    /// Does what <see cref="Command.Run"/> does once it has parsed: it calls the handler inside its middleware, or
    /// prints the help or the errors.
    /// </summary>
    /// <returns>The exit code.</returns>
    public int Run()
    {
        using var hosting = run?.HostOverride?.Enter();
        return new LineRunner(ForRun()).Run();
    }

    /// <inheritdoc cref="Run"/>
    /// <param name="cancellationToken">Cancels the handler's token, as Ctrl+C does.</param>
    public Task<int> RunAsync(CancellationToken cancellationToken = default)
    {
        using var hosting = run?.HostOverride?.Enter();
        return new LineRunner(ForRun()).RunAsync(cancellationToken);
    }

    /// <summary>
    /// The values that another command's options would get from this line, the variables, the files and the defaults.
    /// Nothing is checked or run, and an option that would get no value is left out.
    /// </summary>
    public IReadOnlyList<Extending.OptionValue> ValuesFor(Command command)
    {
        ArgumentNullException.ThrowIfNull(command);
        return Hosted(result => Extending.OptionValue.For(command.draft.Freeze(), result.values));
    }

    /// <summary>
    /// Whether the handler should write colour to standard output. That depends on the terminal, on <c>NO_COLOR</c> and
    /// <c>FORCE_COLOR</c>, and on <see cref="Command.UseNoColor"/>.
    /// </summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public bool UsesColor => !IsColorOff && Painter.WantsColor(Host, toError: false);

    /// <summary>
    /// Does what <see cref="Command.ParseValues"/> does, for values from a caller that is not the user, such as an
    /// agent. They cannot give an option whose sources are limited, and no variable in them is expanded. The options
    /// of this line count too, unless a value replaces one.
    /// </summary>
    public ParseResult ParseUntrusted(Command command, IReadOnlyDictionary<string, object?> values)
    {
        ArgumentNullException.ThrowIfNull(command);
        ArgumentNullException.ThrowIfNull(values);
        return Hosted(line => Pipeline.ParseValues(command.draft.Freeze(), values, line.values));
    }

    private T Hosted<T>(Func<ParseResult, T> work) where T : class?
    {
        using var hosting = run?.HostOverride?.Enter();
        return work(this);
    }
}
