using Optline.Completion;
using Optline.Definition;
using Optline.Output;
using Optline.Output.Reference;

namespace Optline;

public sealed partial class Command
{
    // Null is "as the parent has it", and the empty string is "off".
    private string? helpOption;
    private string? versionOption;
    private string? completionOption;
    private SlotTable? builtins;

    // A delegate, so that a program that never calls UseDescribe does not link the renderers.
    private Action<SlotTable, Command>? addDescribe;

    /// <summary>The names that ask for help, as a spec; null turns it off. Unless set, the parent's, or <c>-h, --help</c>.</summary>
    public string? HelpOption
    {
        get => helpOption is null ? parent is null ? "-h, --help" : parent.HelpOption : NullIfOff(helpOption);
        set => Open().helpOption = Builtins.CheckNames(value);
    }

    /// <summary>The names that ask for the version, as a spec; null turns it off. Unless set, the parent's, or <c>--version</c>.</summary>
    public string? VersionOption
    {
        get => versionOption is null ? parent is null ? "--version" : parent.VersionOption : NullIfOff(versionOption);
        set => Open().versionOption = Builtins.CheckNames(value);
    }

    /// <summary>The names that ask for a tab completion script, as a spec; null turns it off. Unless set, the parent's, or <c>--completion</c>.</summary>
    public string? CompletionOption
    {
        get => completionOption is null ? parent is null ? "--completion" : parent.CompletionOption : NullIfOff(completionOption);
        set => Open().completionOption = Builtins.CheckNames(value);
    }

    /// <summary>The options that the library answers itself. They are made on the first name that is not the program's own.</summary>
    internal SlotTable BuiltinSlots => builtins ??= MakeBuiltins();

    private Action<SlotTable, Command>? AddDescribe => addDescribe ?? parent?.AddDescribe;

    /// <summary>The script that sets up tab completion for the program, as <c>--completion</c> prints it. It works with that option turned off, too.</summary>
    /// <param name="shell"><c>bash</c>, <c>zsh</c>, <c>fish</c> or <c>powershell</c>.</param>
    /// <exception cref="ArgumentException">It is none of these.</exception>
    public string CompletionScript(string shell) => ShellScripts.For(shell, Root.Name);

    /// <summary>Adds the option that prints a man page, a Markdown reference or an OpenCLI document. Subcommands inherit it.</summary>
    /// <param name="names">The option's names, as a spec.</param>
    public Command UseDescribe(string names = "--describe")
    {
        ArgumentNullException.ThrowIfNull(names);
        Builtins.CheckNames(names);
        Open().addDescribe = (table, owner) =>
            Builtins.Add(table, owner, names, " (man|markdown|json)", "Print a reference document", (command, format) => Page.Verbatim(command.Describe(format!)));
        return this;
    }

    /// <summary>The reference document of this command and those below it, as <c>--describe</c> prints it.</summary>
    /// <param name="format"><c>man</c>, <c>markdown</c>, or <c>json</c> for OpenCLI 0.1.</param>
    /// <exception cref="ArgumentException">It is none of these.</exception>
    public string Describe(string format) => format switch
    {
        "man" => Manual.Write(Freeze(), new Roff()),
        "markdown" => Manual.Write(Freeze(), new Markdown()),
        "json" => OpenCli.Write(Freeze()),
        _ => throw new ArgumentException("The format must be man, markdown or json.", nameof(format)),
    };

    private SlotTable MakeBuiltins()
    {
        var table = new SlotTable();
        Builtins.Add(table, this, HelpOption, "", "Show this help", (command, _) => HelpWriter.Write(command));
        Builtins.Add(table, this, VersionOption, "", "Show the version", (command, _) => new Page().AddLines(command.Root.Name + " " + command.Version).EndLine());
        Builtins.Add(table, this, CompletionOption, " (bash|zsh|fish|powershell)", "Print a tab completion script", (command, shell) => Page.Verbatim(command.CompletionScript(shell!)));
        AddDescribe?.Invoke(table, this);
        return table;
    }

    private static string? NullIfOff(string names) => names.Length == 0 ? null : names;
}
