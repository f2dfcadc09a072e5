using Optline.Extending;

namespace Optline.Mcp;

/// <summary>
/// The subcommand <c>mcp</c>. It is the server, or in a process that the server has started with the same line, one
/// call. Only the server loads the SDK.
/// </summary>
internal sealed class McpCommand(Command top, McpOptions options)
{
    /// <summary>The program may change it later, and a call must start where the server did.</summary>
    private readonly string? startFolder = WorkingFolder();

    private ChildCall? call;

    public Command Attach() => top
        .Add(new Command(options.Name, Sentences.Serve) { Standalone = true }.Defer(Define))
        .TranslateDescriptions(Sentences.Serve, Sentences.ReadOnlyOption, Sentences.PartOperand)
        // Deferred, so that in a call these come before those of UseFormats, wherever that stands.
        .Defer(command => command
            .UseReturnValue((returned, token) => call?.TakeAsync(returned, token) ?? returned.PassOnAsync())
            .UseErrorPrinter(PrintErrors));

    private static string? WorkingFolder()
    {
        try
        {
            return Environment.CurrentDirectory;
        }
        catch (IOException)
        {
            // It has been deleted.
            return null;
        }
    }

    private static IEnumerable<Command> Visible(Command command) => command.Subcommands.Where(each => !each.Hidden);

    private void Define(Command mcp)
    {
        var readOnly = new Option<bool>("--read-only", Sentences.ReadOnlyOption)
        {
            Sources = OptionSources.CommandLineOrEnvironment,
        };
        var part = new Operand<string[]>("[<command>...]", Sentences.PartOperand);
        part = part with { Complete = (line, _) => Visible(Find(line.Get(part) ?? [])).Select(each => each.Name) };
        mcp.Add(readOnly, part).Handle(line => ChildCall.IsAsked
            ? (call = new ChildCall(options.MaxOutputBytes)).Run(top, line)
            : Serve(line, Find(line.GetRequired(part)), line.Get(readOnly)));
    }

    private Command Find(string[] names) => names.Aggregate(top, (parent, name) =>
        Visible(parent).FirstOrDefault(each => each.Name == name || each.Aliases.Contains(name))
        ?? throw new CommandException(top.Translate(Sentences.UnknownCommand, name), top.ErrorExitCode)
        {
            Code = "unknown_command",
            Hint = TerminalText.Nearest(name, Visible(parent).Select(each => each.Name)) is { } nearest
                ? top.Translate(Sentences.DidYouMean, nearest)
                : null,
        });

    private int Serve(ParseResult line, Command part, bool onlyReadOnly)
    {
        // Nothing but the protocol may reach standard output, not even a stray line of a deferred definition.
        if (line.Host is not MemoryHost)
            Console.SetOut(Console.Error);
        var all = ToolList.Below(part, top, line);
        var tools = all.FindAll(tool => !onlyReadOnly || tool.Command.Effect == CommandEffect.ReadOnly);
        if (tools.Count > 0)
            return new Server(line, tools, options, startFolder).RunAsync().GetAwaiter().GetResult();
        var why = top.Translate(all.Count == 0 ? Sentences.NoTools : Sentences.NoReadOnlyTools, part);
        throw new CommandException(why, top.ErrorExitCode) { Code = "no_tools" };
    }

    /// <summary>An agent gets each message as one plain line, without the advice to try <c>--help</c>.</summary>
    private void PrintErrors(ErrorReport report)
    {
        const int MostShown = 20;
        if (!ChildCall.IsAsked && call is null)
        {
            report.PrintAsUsual();
            return;
        }
        // The server has printed the warnings of its own line.
        var warnings = call is null ? [] : report.Warnings;
        foreach (var message in warnings.Take(MostShown)
            .Concat(report.Errors.Take(MostShown).Select(error => error.Message)))
        {
            report.Host.Error.WriteLine(message);
        }
    }
}
