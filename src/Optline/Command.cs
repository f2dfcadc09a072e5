using System.Diagnostics;
using Optline.Definition;

namespace Optline;

/// <summary>
/// A program or a subcommand, with its options, operands, help and handler. The first parse, or the first request for
/// help, freezes it. After that, any number of threads may use it, and changing it throws.
/// </summary>
/// <example><code>
/// var verbose = false;
/// new Command("tool", "Does a thing.")
///     .On("-v, --verbose", "Say more", () => verbose = true)
///     .ParseOrExit(args);
/// Console.WriteLine(verbose);
/// </code></example>
public sealed partial class Command
{
    internal readonly CommandDraft draft;

    /// <summary>Creates a command that has no options or operands yet.</summary>
    /// <param name="name">The command's name. For a program, it defaults to the name that the user typed.</param>
    /// <param name="description">What it does, for help.</param>
    public Command(string? name = null, string? description = null) =>
        draft = new CommandDraft(this, name, description ?? "");

    /// <summary>The name in help and errors.</summary>
    public string Name => draft.Entry.Name;

    /// <summary>What the command does.</summary>
    public string Description => draft.Entry.Description;

    /// <summary>What running it does. A subcommand does not inherit it.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public CommandEffect Effect { get => draft.SetUp().Entry.Effect; set => draft.Open().Entry.Effect = value; }

    /// <summary>
    /// The rules for reading a command line. By default, the parent's or <see cref="Syntax.Default"/>.
    /// </summary>
    public Syntax Syntax { get => draft.Settings.Syntax; set => draft.Open().Own.OwnSyntax = value; }

    /// <summary>
    /// What <c>--version</c> prints after the name. By default, the parent's version or that of the program's assembly.
    /// </summary>
    public string Version { get => draft.Settings.Version; set => draft.Open().Own.OwnVersion = value; }

    /// <summary>
    /// The console, environment and files that the command uses. Set a <see cref="MemoryHost"/> in a test. By default
    /// it is the parent's host, or the real process. During a run that was given a host of its own, it is that host.
    /// </summary>
    public CommandHost Host { get => draft.Entry.Host; set => draft.Open().Own.OwnHost = value; }

    /// <summary>The exit code for a wrong command line. By default, the parent's or 1.</summary>
    public int ErrorExitCode
    {
        get => draft.Settings.ErrorExitCode;
        set => draft.Open().Own.OwnErrorExitCode = value != 0
            ? value
            : throw new DefinitionException("ErrorExitCode must not be 0, which means success.");
    }

    /// <summary>
    /// Puts off <paramref name="define"/> until the command is used, so that a program pays only
    /// for the subcommand that it runs.
    /// </summary>
    public Command Defer(Action<Command> define)
    {
        draft.Open().Deferred += define;
        return this;
    }

    /// <summary>The name, after those of its parents: <c>git remote add</c>.</summary>
    public override string ToString() => draft.Entry.ToString();
}
