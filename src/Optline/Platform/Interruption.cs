namespace Optline.Platform;

/// <summary>
/// Re-raises SIGINT when a process that Ctrl+C stopped exits. A shell takes a normal exit, even with 130, to mean that
/// the program handled Ctrl+C, and continues its loop or script.
/// </summary>
internal static class Interruption
{
    public const int ExitCode = 130;

    private static byte[]? terminal;
    private static volatile bool hasHappened;

    /// <summary>
    /// Saves the terminal's settings. Call it before .NET changes them, since .NET restores them only on a normal exit.
    /// </summary>
    public static void RememberTerminal() => terminal ??= OperatingSystem.IsWindows() ? null : Posix.TerminalSettings();

    public static void Note()
    {
        hasHappened = !OperatingSystem.IsWindows();
        ProcessHooks.Install();
    }

    // A program that exits with another code has handled the Ctrl+C.
    public static void DieUnlessRecovered()
    {
        if (!hasHappened || Environment.ExitCode != ExitCode)
            return;
        if (terminal is not null)
            Posix.RestoreTerminal(terminal);
        Posix.InterruptAtExit();
    }
}
