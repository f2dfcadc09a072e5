using Optline.Definition;
using Optline.Extending;
using Optline.Running;

namespace Optline;

// The hooks through which other packages change what a run does.
public sealed partial class Command
{
    /// <summary>
    /// Makes a result for this command from values by key, as <see cref="Parse"/> does from words. The keys may be its
    /// parents' too. A wrong key or value is an error in the result.
    /// </summary>
    /// <param name="values">
    /// Each is text, a value of the parameter's type, a number, or a list of these. None is read as a word, so
    /// <c>--help</c> is only text. A null is left out.
    /// </param>
    /// <param name="host">The host of this parse alone, if it is not the command's.</param>
    /// <example><code>
    /// var command = new Command()
    ///     .On("--port &lt;n:int>")
    ///     .Handle(result => Console.WriteLine(result.Get&lt;int>("port")));
    /// return command.ParseValues(new Dictionary&lt;string, object?> { ["port"] = 8080 }).Run();
    /// </code></example>
    public ParseResult ParseValues(IReadOnlyDictionary<string, object?> values, CommandHost? host = null)
    {
        ArgumentNullException.ThrowIfNull(values);
        using var hosting = host is null ? null : EnterHost(host);
        return Pipeline.ParseValues(draft.Freeze(), values);
    }

    /// <summary>
    /// Replaces the printing of errors and warnings, for this command and those below it. That includes a wrong line,
    /// a <see cref="UsageException"/>, a <see cref="CommandException"/>, <see cref="Warn"/> and <see cref="Fail"/>.
    /// </summary>
    /// <example><code>
    /// var command = new Command().UseErrorPrinter(report =>
    /// {
    ///     foreach (var error in report.Errors)
    ///         report.Host.Error.WriteLine($"{error.Code}: {error.Message}");
    /// });
    /// </code></example>
    public Command UseErrorPrinter(Action<ErrorReport> print)
    {
        ArgumentNullException.ThrowIfNull(print);
        draft.Open().Own.ErrorPrinters = new(print, draft.Own.ErrorPrinters);
        draft.Own.UsesErrorPrinters = Feature.ErrorPrinters.On;
        return this;
    }

    /// <summary>
    /// Rewrites the program's arguments before they are parsed, as for aliases. Completion sees the new words, and
    /// errors point at the typed ones. A later rewriter gets the output of an earlier one.
    /// </summary>
    /// <param name="rewrite">Gives the new words, or throws a <see cref="UsageException"/>.</param>
    public Command UseRewriter(Func<string[], IEnumerable<string>> rewrite)
    {
        ArgumentNullException.ThrowIfNull(rewrite);
        var earlier = draft.Open().Rewriter;
        draft.Rewriter = new Feature.Rewriter(
            earlier is null ? rewrite : words => rewrite([.. earlier.Rewrite(words)]));
        return this;
    }

    /// <summary>
    /// Adds middleware that takes what a handler returns in place of an exit code, in this command and those below it.
    /// It runs before the handler's objects and services are disposed. Only the latest, or a subcommand's, gets the
    /// value, unless it passes that on.
    /// </summary>
    /// <param name="take">Takes the value, and the token of the handler.</param>
    /// <example><code>
    /// return new Command()
    ///     .UseReturnValue((returned, token) => Console.Out.WriteLineAsync($"{returned.Type.Name}: {returned.Value}"))
    ///     .Handle((string name = "cod") => name.ToUpperInvariant())
    ///     .Run(args);
    /// </code></example>
    public Command UseReturnValue(Func<ReturnValue, CancellationToken, Task> take)
    {
        ArgumentNullException.ThrowIfNull(take);
        OpenHandlerSetup();
        draft.Own.ValueTakers = new(take, draft.Own.ValueTakers);
        draft.Own.TakeValue = ReturningHandler.Around;
        return this;
    }

    /// <summary>
    /// For a rewriter: the index of the word that stands where a subcommand belongs and names none. It is -1 if the
    /// words have no such one.
    /// </summary>
    public int IndexOfUnknownCommand(string[] words) =>
        Sources.UnknownCommands.IndexIn(Text.Arguments.Items(words), draft.Freeze());

    /// <summary>
    /// Has help and completion list commands that exist only through a rewriter, such as a user's aliases. Man pages
    /// and other documents leave them out.
    /// </summary>
    /// <param name="list">Gives each one's name and description.</param>
    public Command ListExtraCommands(Func<IEnumerable<KeyValuePair<string, string>>> list)
    {
        ArgumentNullException.ThrowIfNull(list);
        (draft.Open().Entry.Subcommands ??= new SubcommandTable()).ListExtras = list;
        return this;
    }

    /// <summary>
    /// A package's own sentence as <see cref="UseWording"/> replaces it, with its placeholders, such as <c>{0}</c>,
    /// filled in.
    /// </summary>
    public string Translate(string sentence, params object[] arguments)
    {
        ArgumentNullException.ThrowIfNull(sentence);
        using var wordingScope = Text.Wording.Use(draft.Settings.Wording);
        return new Text.Message(sentence, Text.Arguments.Items(arguments)).ToString();
    }

    /// <summary>
    /// Names the descriptions of the options and subcommands that a package adds here, so that
    /// <see cref="UseWording"/> can replace them when they are shown.
    /// </summary>
    public Command TranslateDescriptions(params string[] descriptions)
    {
        var entry = draft.Open().Entry;
        entry.TranslatedDescriptions = [.. entry.TranslatedDescriptions, .. Text.Arguments.Items(descriptions)];
        return this;
    }

    /// <summary>
    /// Describes the values that handlers return, in this command and those below it. Help lists their fields,
    /// <c>--describe json</c> has their schemas, and <see cref="BreaksSince"/> compares those.
    /// </summary>
    /// <param name="fields">Gives the names of a type's fields.</param>
    /// <param name="schema">Gives the JSON Schema of a type.</param>
    public Command DescribeResults(Func<Type, IReadOnlyList<string>> fields, Func<Type, string> schema)
    {
        ArgumentNullException.ThrowIfNull(fields);
        ArgumentNullException.ThrowIfNull(schema);
        draft.Open().Own.Results = new ResultDescription(fields, schema);
        return this;
    }

    internal IDisposable EnterHost(CommandHost host) => new Platform.HostOverride(draft.Entry.Root, host).Enter();
}
