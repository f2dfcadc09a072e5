using Optline.Definition;
using Optline.Running;

namespace Optline;

public sealed partial class Command
{
    /// <summary>Other names for a subcommand: <c>g</c> for <c>generate</c>.</summary>
    public IReadOnlyList<string> Aliases { get => draft.Entry.Aliases; init => draft.Entry.Aliases = [.. value]; }

    /// <summary>Further names for a subcommand, such as former ones, which nothing lists.</summary>
    public IReadOnlyList<string> HiddenAliases
    {
        get => draft.Entry.HiddenAliases;
        init => draft.Entry.HiddenAliases = [.. value];
    }

    /// <summary>
    /// Whether the program acts as one of its subcommands when it is started under that subcommand's name, through a
    /// link or a copy, as BusyBox does.
    /// </summary>
    public bool Multicall { get => draft.Entry.Multicall; set => draft.Open().Entry.Multicall = value; }

    /// <summary>Whether help, suggestions and completion leave this subcommand out.</summary>
    public bool Hidden { get => draft.Entry.Hidden; init => draft.Entry.Hidden = value; }

    /// <summary>
    /// Whether it works on the tool itself, as <c>config</c> or <c>doctor</c> does, and so must run when nothing else
    /// can. Its parents' required options, rules, middleware and services do not apply to it, and a wrong value in a
    /// file or a variable is only a warning.
    /// </summary>
    public bool Standalone { get => draft.IsStandalone; init => draft.IsStandalone = value; }

    /// <summary>
    /// Advice such as <c>use 'list'</c>. When set, choosing this subcommand adds a warning with this advice.
    /// </summary>
    public string? Deprecated { get => draft.Entry.Deprecated; init => draft.Entry.Deprecated = value; }

    /// <summary>The name of the subcommand that runs when the line names none.</summary>
    public string? DefaultCommand { get => draft.SetUp().DefaultCommand; set => draft.Open().DefaultCommand = value; }

    /// <summary>The command that this one was added to.</summary>
    public Command? Parent => draft.Entry.Parent?.Front;

    /// <summary>Adds a subcommand. It inherits this command's settings and global options.</summary>
    /// <example><code>
    /// var status = new Command("status").Handle(_ => Console.WriteLine("clean"));
    /// return new Command("git").Add(status).Run(args);
    /// </code></example>
    public Command Add(Command subcommand)
    {
        ArgumentNullException.ThrowIfNull(subcommand);
        draft.Open().AddSubcommand(subcommand.draft);
        return this;
    }

    /// <summary>
    /// Lets programs on <c>PATH</c> act as subcommands. If <c>foo</c> is not a subcommand, <c>git foo</c> runs
    /// <c>git-foo</c> with the remaining words, and ends with its exit code.
    /// </summary>
    public Command UseExternalCommands()
    {
        (draft.Open().Entry.Subcommands ??= new SubcommandTable()).External = new ExternalPrograms(StandIn);
        return this;
    }

    // The subcommand table does not list this command, so it lives only as long as the line that names it.
    private CommandEntry StandIn(string name, CommandHandler handler)
    {
        var standIn = new Command(name).draft;
        standIn.Handler = handler;
        draft.Adopt(standIn);
        standIn.Entry.IsExternal = true;
        return standIn.Entry;
    }
}
