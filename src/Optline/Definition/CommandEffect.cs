namespace Optline;

/// <summary>What running a command does to the world, from the least dangerous to the most.</summary>
public enum CommandEffect
{
    /// <summary>The program does not say. Such a command is never offered to an agent.</summary>
    Unspecified,

    /// <summary>It changes nothing.</summary>
    ReadOnly,

    /// <summary>It adds or changes something, and loses nothing.</summary>
    Writes,

    /// <summary>It may delete or overwrite something.</summary>
    Destructive,
}
