namespace Optline;

/// <summary>The layers that a value can come from, lowest first.</summary>
public enum SourceKind
{
    /// <summary>Nothing gave a value.</summary>
    Default,

    /// <summary>A JSON file or an options file.</summary>
    File,

    /// <summary>A source plugged in with <see cref="Command.UseConfiguration"/>.</summary>
    Configuration,

    /// <summary>The parameter's environment variable, or the variable that holds several options.</summary>
    Environment,

    /// <summary>The line, or a response file that it names.</summary>
    CommandLine,

    /// <summary>The answer to the parameter's prompt.</summary>
    Prompt,

    /// <summary>The values that <see cref="Command.ParseValues"/> was given, which take the place of a line.</summary>
    Values,
}
