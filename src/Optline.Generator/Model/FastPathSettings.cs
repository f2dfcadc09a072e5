namespace Optline.Generator.Model;

/// <summary>The settings that the fast path supports. A command with any other setting gets no fast path.</summary>
internal static class FastPathSettings
{
    /// <summary>Stands for a <c>Syntax</c> that is a preset, perhaps with switches of <see cref="OfSyntax"/>.</summary>
    public const string Preset = "Preset";

    /// <summary>The parameter settings that the fast path implements, or that do not affect a valid line.</summary>
    public static readonly string[] OfParameter =
    [
        "Required", "Global", "Env", "HiddenAliases", "Default", "DefaultFactory", "Parser", "Prompt",
        "Key", "DefaultText", "Hidden", "Secret", "Heading", "Pin", "Details", "Complete", "CompleteAsync", "Sources",
    ];

    /// <summary>
    /// The settings that matter only if the line gives the parameter. Such a line goes to the engine.
    /// </summary>
    public static readonly string[] OfGivenParameter =
        ["Deprecated", "Repeat", "EndsParsing", "Answer", "Implied", "Arity", "EnvSeparator"];

    public static readonly string[] OfSet =
        ["Prefix", "Optional", "Required", "Global", "Heading", "Hidden", "Secret", "EnvPrefix"];

    public static readonly string[] OfCommand =
    [
        Preset, "DefaultCommand", "HelpWhenEmpty", "HelpWhenEmptyFails", "Aliases", "HiddenAliases",
        "Hidden", "Version", "Details", "ErrorExitCode", "HelpLayout", "Effect", "EnvPrefix",
    ];

    /// <summary>The command of a lambda has no subcommands, so the engine must refuse a default one.</summary>
    public static readonly string[] OfLambda = [.. OfCommand.Except(["DefaultCommand"])];

    public static readonly string[] OfSyntax =
    [
        "Abbreviations", "ColonValues", "FlagValues", "IgnoreCase", "OperandsBeforeSubcommand", "ResponseFiles",
        "SeparatorEndsList",
    ];

    /// <summary>The calls on a command that only add to its help.</summary>
    public static readonly string[] HelpCalls = ["Example", "Footer", "Banner", "Usage", "ExitStatus", "UseDescribe"];

    /// <summary>The call that readers follow if its arguments are literals.</summary>
    public const string JsonCall = "UseJsonFile";

    public static string Kind(this Setting setting) =>
        setting is { Name: "Syntax", Value: StaticMember { Type: Known.Syntax } or VariedPreset }
            ? Preset
            : setting.Name;
}
