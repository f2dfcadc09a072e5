using Optline.Definition;
using Optline.Lifetime;
using Optline.Parsing;
using Optline.Platform;
using Optline.Results;
using Optline.Text;

namespace Optline;

/// <summary>
/// The result of parsing a command line: its values and where they came from, or its errors. It is immutable.
/// </summary>
/// <example><code>
/// var result = new Command().On("--port &lt;n:int>").ParseOrExit(args);
/// if (result.Has("port"))
///     Console.WriteLine($"{result.Get&lt;int>("port")} from {result.SourceOf("port")}");
/// </code></example>
public sealed partial class ParseResult
{
    internal readonly ValueTable values;
    internal readonly Ending? ending;

    /// <summary>
    /// The run that this result belongs to. Null if there is no <c>Run</c>, and no files or services to own.
    /// </summary>
    internal CommandRun? run;

    private readonly string[]? warnings;

    /// <summary>Resolves keys for a rule or a computed default that reads the result; otherwise null.</summary>
    private readonly KeyResolver? keyResolver;

    private ResultCache? cache;

    internal ParseResult(ValueTable values, string[]? warnings = null, Ending? ending = null, CommandRun? run = null)
    {
        this.values = values;
        this.warnings = warnings;
        this.ending = ending;
        var chosen = values.Scope.Command;
        var needsRun = chosen.HasFiles
            || chosen.Work != chosen.Handler
            || Ambient.Current?.HostOverride is HostOverride;
        this.run = run ?? (needsRun ? new CommandRun(chosen.Host) : null);
        if (chosen.HasFiles && ending is null)
            JoinFiles();
    }

    private ParseResult(ParseResult same, Ending? ending, KeyResolver? keyResolver)
    {
        (values, warnings, run, cache) = (same.values, same.warnings, same.run, same.Cache);
        (this.ending, this.keyResolver) = (ending, keyResolver);
    }

    /// <summary>
    /// Whether the program should go on.
    /// It is false after an error, and also when help, the version or completion was asked for.
    /// </summary>
    public bool Success => ending is null;

    /// <summary>Every independent error, leftmost first.</summary>
    public IReadOnlyList<ParseError> Errors => ending?.Errors ?? [];

    /// <summary>
    /// Warnings about a line that is otherwise valid, such as a deprecated option or an ambiguous line of a file.
    /// </summary>
    public IReadOnlyList<string> Warnings => Array.AsReadOnly(warnings ?? []);

    /// <summary>The plain text to print when <see cref="Success"/> is false; otherwise empty.</summary>
    public string Output => ending?.Page.Plain ?? "";

    /// <summary>The command's <see cref="Command.ErrorExitCode"/> after an error; otherwise 0.</summary>
    public int ExitCode => ending is { Errors.Count: > 0 } ? Chosen.Settings.ErrorExitCode : 0;

    /// <summary>The command that the line chose.</summary>
    public Command Command => Chosen.Entry.Front;

    /// <summary>
    /// Every option as it was given: first those from files and variables, then those of the line, in order.
    /// </summary>
    public IReadOnlyList<Occurrence> Occurrences => Cache.Occurrences;

    /// <summary>
    /// Each word that an operand took, in order.
    /// Its <see cref="Source.Word"/> places it among the <see cref="Occurrences"/>.
    /// </summary>
    public IReadOnlyList<Occurrence> Operands => Cache.Operands;

    /// <summary>The words that no parameter took, in order, where the syntax keeps them.</summary>
    public IReadOnlyList<string> Rest => Cache.Rest;

    /// <summary>The host that this line was parsed with.</summary>
    public CommandHost Host => run?.HostOverride?.For(Chosen.Entry.Root) ?? Chosen.Host;

    internal bool HasPrintedWarnings => cache is { HasPrintedWarnings: true };

    internal bool IsColorOff => values.IsSwitchedOn(Chosen.Settings.NoColor);

    internal bool IsInputOff => values.IsSwitchedOn(Chosen.Settings.NoInput);

    internal CommandModel Chosen => values.Scope.Command;

    internal bool HasSomethingToSay => ending is not null || warnings is not null;

    private ResultCache Cache =>
        cache ?? Interlocked.CompareExchange(ref cache, new ResultCache(values), null) ?? cache;

    /// <summary>The given values by key, from any source. It holds no defaults, and it does hold secrets.</summary>
    public Dictionary<string, object?> ToDictionary()
    {
        var given = new Dictionary<string, object?>();
        CopyTo(given);
        return given;
    }

    /// <summary>Writes the given values into your own dictionary, over any defaults that it holds.</summary>
    public void CopyTo(IDictionary<string, object?> target)
    {
        ArgumentNullException.ThrowIfNull(target);
        foreach (var slot in Chosen.Chain.FindAll(values.Has))
            target[slot.KeyIn(Chosen)] = values.ValueOf(slot);
    }

    /// <summary>
    /// The same values, for a rule of <paramref name="owner"/> whose set puts a prefix before its keys.
    /// </summary>
    internal ParseResult SeenBy(CommandModel owner, string prefix) =>
        owner == Chosen && prefix.Length == 0 && keyResolver is null
            ? this
            : new(this, ending, new KeyResolver(Chosen, owner, prefix));

    internal void NoteWarningsPrinted() => Cache.HasPrintedWarnings = true;

    /// <summary>This result with a run that has not started, which is a copy if it has been run before.</summary>
    internal ParseResult ForRun()
    {
        lock (Cache)
        {
            var fresh = run is { Result: not null }
                ? new ParseResult(values, warnings, ending, new CommandRun(Host))
                : this;
            (fresh.run ??= new CommandRun(Host)).Result = fresh;
            return fresh;
        }
    }

    /// <summary>A copy of this result that ends in errors or in output such as help.</summary>
    /// <summary>
    /// After <c>ParseOrExit</c>, lets prompts and warnings find the switches that the line has given.
    /// </summary>
    internal void BecomeCurrent()
    {
        (run ??= new CommandRun(Host)).Result = this;
        run.MakeCurrent();
    }

    internal ParseResult EndingIn(Ending end) => new(this, end, null);

    /// <summary>
    /// Adds the line's inputs and outputs to the run. A computed default is added when it is first read.
    /// </summary>
    private void JoinFiles()
    {
        run!.Wording = Chosen.Wording;
        foreach (var slot in Chosen.Chain)
        {
            if (values.Has(slot))
                Defaults.JoinLine(values.ValueOf(slot), run);
            else if (slot.Parameter.computeDefault is null)
                DefaultOf(slot);
            else if (slot.ItemType == typeof(InputFile))
                run.InputsToCome++;
        }
    }
}
