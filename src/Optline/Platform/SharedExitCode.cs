namespace Optline.Platform;

/// <summary>
/// State shared by the runs that use one exit-code variable, so that none mistakes a code stored by another run for one
/// that the program set. It is also their lock.
/// </summary>
internal sealed class SharedExitCode
{
    /// <summary>The code that a run last stored in the variable.</summary>
    public int Stored;

    /// <summary>The code that the program last set.</summary>
    public int SetByProgram;

    /// <summary>How often the program has been seen to set it.</summary>
    public long Changes;
}
