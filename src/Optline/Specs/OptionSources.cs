namespace Optline;

/// <summary>
/// Where an option's value may come from. A value from any other source is not used, and the user gets a warning.
/// </summary>
public enum OptionSources
{
    /// <summary>Every source.</summary>
    Any,

    /// <summary>
    /// The user's own command line, variables and files, and never a project's file or an agent. It suits
    /// <c>--server</c>, and a secret has it unless it has a stricter one.
    /// </summary>
    Trusted,

    /// <summary>The command line and environment variables. It suits an option that chooses the settings.</summary>
    CommandLineOrEnvironment,

    /// <summary>Only the command line. It suits <c>--yes</c>.</summary>
    CommandLine,
}
