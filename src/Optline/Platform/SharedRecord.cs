namespace Optline.Platform;

/// <summary>
/// The record that generated code leaves in <see cref="AppContext"/> when it starts a run without the library. Programs
/// that are already built write it, so its key and its indexes never change.
/// </summary>
internal sealed class SharedRecord(object?[] places)
{
    private const string Key = "Optline.FirstRun";
    private const int Flow = 0, ExitCode = 1, IsTakenOver = 2, HasEnded = 3;

    /// <summary>The process's exit code when the run started.</summary>
    public int FoundExitCode => (int)places[ExitCode]!;

    /// <summary>Whether the current async flow belongs to the run.</summary>
    public bool IsWithin => ((AsyncLocal<object>)places[Flow]!).Value is not null;

    /// <summary>
    /// Takes over the record of the active run, if any. From now on, generated code starts no run by itself.
    /// </summary>
    public static SharedRecord? TakeOver()
    {
        lock (typeof(AppContext))
        {
            var shared = AppContext.GetData(Key);
            if (shared is null)
                AppContext.SetData(Key, Key);
            if (shared is not object?[] places || places[HasEnded] is not null)
                return null;
            places[IsTakenOver] = true;
            return new SharedRecord(places);
        }
    }
}
