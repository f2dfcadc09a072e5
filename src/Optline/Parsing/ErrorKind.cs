namespace Optline;

/// <summary>What is wrong with a line.</summary>
public enum ErrorKind
{
    /// <summary>No option has this name.</summary>
    UnknownOption,

    /// <summary>An abbreviation fits several options.</summary>
    AmbiguousOption,

    /// <summary>An option lacks its value, or has too few.</summary>
    MissingValue,

    /// <summary>A flag was given a value, or an array too many.</summary>
    UnexpectedValue,

    /// <summary>A parser refused a value.</summary>
    InvalidValue,

    /// <summary>An abbreviation fits several choices.</summary>
    AmbiguousValue,

    /// <summary>A required option was not given.</summary>
    MissingOption,

    /// <summary>A required operand was not given.</summary>
    MissingOperand,

    /// <summary>No operand takes this word.</summary>
    UnexpectedOperand,

    /// <summary>No subcommand has this name.</summary>
    UnknownCommand,

    /// <summary>A subcommand is needed.</summary>
    MissingCommand,

    /// <summary>An option that refuses a repeat was given again.</summary>
    RepeatedOption,

    /// <summary>A <see cref="Rule"/> does not hold.</summary>
    BrokenRule,

    /// <summary>A file or variable cannot be read, or is malformed.</summary>
    UnreadableSource,

    /// <summary>A handler threw <see cref="UsageException"/>.</summary>
    Usage,

    /// <summary>
    /// The work failed: through a <see cref="CommandException"/>, <see cref="Command.Fail"/> or a file error.
    /// </summary>
    Failure,
}
