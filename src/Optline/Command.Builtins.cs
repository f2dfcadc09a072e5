using Optline.Compatibility;
using Optline.Completion;
using Optline.Definition;
using Optline.Output.Reference;
using Optline.Output.Schema;

namespace Optline;

public sealed partial class Command
{
    /// <summary>
    /// The names of the help option, or null for none. By default, the parent's or <c>-h, --help</c>.
    /// </summary>
    public string? HelpOption
    {
        get => draft.Settings.HelpOption;
        set => draft.Open().Own.HelpNames = BuiltinOptions.CheckNames(value);
    }

    /// <summary>
    /// The names of the version option, or null for none. By default, the parent's or <c>--version</c>.
    /// </summary>
    public string? VersionOption
    {
        get => draft.Settings.VersionOption;
        set => draft.Open().Own.VersionNames = BuiltinOptions.CheckNames(value);
    }

    /// <summary>
    /// The names of the option that prints a tab completion script, or null for none. By default, the parent's or
    /// <c>--completion</c>.
    /// </summary>
    public string? CompletionOption
    {
        get => draft.Settings.CompletionOption;
        set => draft.Open().Own.CompletionNames = BuiltinOptions.CheckNames(value);
    }

    /// <summary>
    /// The script that sets up tab completion for the program, as <c>--completion</c> prints it.
    /// It works with that option turned off, too.
    /// </summary>
    /// <param name="shell"><c>bash</c>, <c>zsh</c>, <c>fish</c>, <c>powershell</c> or <c>nushell</c>.</param>
    /// <exception cref="ArgumentException">It is none of these.</exception>
    public string CompletionScript(string shell) => ShellScripts.For(shell, draft.Entry.ProgramName);

    /// <summary>
    /// Adds the option that prints a man page, a Markdown reference or an OpenCLI document. Subcommands inherit it.
    /// </summary>
    /// <param name="names">The option's names, as a spec.</param>
    public Command UseDescribe(string names = "--describe")
    {
        ArgumentNullException.ThrowIfNull(names);
        BuiltinOptions.CheckNames(names);
        static string Describe(CommandModel command, string format) => command.Entry.Front.Describe(format);
        draft.Open().Own.Describe = new DescribeOption(names, Describe);
        return this;
    }

    /// <summary>The reference document of this command and those below it, as <c>--describe</c> prints it.</summary>
    /// <param name="format">
    /// <c>man</c>, <c>markdown</c>, <c>json</c> for OpenCLI 0.1, or <c>json-schema</c> for the file that
    /// <see cref="UseJsonFile"/> reads.
    /// </param>
    /// <exception cref="ArgumentException">It is none of these.</exception>
    public string Describe(string format) => format switch
    {
        "man" => Manual.Write(draft.Freeze(), new Roff()),
        "markdown" => Manual.Write(draft.Freeze(), new Markdown()),
        "json" => OpenCli.Write(draft.Freeze()),
        "json-schema" => SettingsSchema.Write(draft.Freeze()),
        _ => throw new ArgumentException("The format must be man, markdown, json or json-schema.", nameof(format)),
    };

    /// <summary>
    /// One sentence for each change since an earlier release that can break someone's script. Call it from a test.
    /// </summary>
    /// <param name="json">What <c>Describe("json")</c> gave for that release.</param>
    /// <exception cref="ArgumentException">It is no such document.</exception>
    public IReadOnlyList<string> BreaksSince(string json) => Breaks.Since(json, draft.Freeze());
}
