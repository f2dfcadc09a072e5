namespace Optline.Platform;

/// <summary>
/// What the runs that share one variable for the exit code know of it, so that none takes a code which another has
/// stored there for one that the program has set. It is also their lock.
/// </summary>
internal sealed class SharedExitCode
{
    /// <summary>What a run last stored in the variable.</summary>
    public int Stored;

    /// <summary>What the program last set it to.</summary>
    public int SetByProgram;

    /// <summary>How often the program has been seen to set it.</summary>
    public long Changes;
}
