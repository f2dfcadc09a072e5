using System.Text;
using Optline.Text;

namespace Optline.Platform;

/// <summary>Reads keys and lines for a prompt. It throws as soon as its token is cancelled.</summary>
internal sealed class Keyboard(CommandHost host, CancellationToken token)
{
    private const char EraseLine = '\u0015';
    private const int MillisecondsBetweenLooks = 10;

    // A signal reaches the program a little later than a key that was pressed after it.
    private const int MillisecondsForSignal = 50;

    private bool IsConsole => !host.Replaces(host.ReadKey) && !Console.IsInputRedirected;

    /// <summary>Whether to poll for keys, since a blocking read cannot be cancelled.</summary>
    private bool Polls => token.CanBeCanceled && IsConsole && host.Input == Console.In;

    /// <summary>
    /// Call this before showing the prompt: a secret typed before .NET first checks for keys would be echoed.
    /// </summary>
    public void Prepare(bool hidesKeys)
    {
        token.ThrowIfCancellationRequested();
        if (!IsConsole)
            return;
        if (!OperatingSystem.IsWindows())
            ProcessHooks.NoticeSignals();
        if (hidesKeys || Polls)
            _ = Console.KeyAvailable;
    }

    public char? ReadKey()
    {
        while (Polls && !Console.KeyAvailable)
            Wait(MillisecondsBetweenLooks);
        return host.ReadKey();
    }

    /// <summary>A line, or null at the end of input.</summary>
    public string? ReadLine()
    {
        if (!Polls)
            return host.Input.ReadLine();
        if (!OperatingSystem.IsWindows())
            return ReadKeys(echoes: true);
        // The Windows console does its own line editing, and its read can be cancelled.
        using var callingOff = token.Register(WindowsConsole.CancelRead);
        token.ThrowIfCancellationRequested();
        return host.Input.ReadLine();
    }

    public string? ReadUnseen() => ReadKeys(echoes: false);

    /// <summary>Call this before acting on an answer, in case a signal is still on its way.</summary>
    public void ThrowIfCancelled() => Wait(Polls ? MillisecondsForSignal : 0);

    private string? ReadKeys(bool echoes)
    {
        var typed = new StringBuilder();
        while (ReadKey() is { } key)
        {
            var shown = key is '\r' or '\n' ? "\n" : Edit(typed, key);
            if (echoes)
                host.Error.Write(shown);
            if (key is '\r' or '\n')
                return typed.ToString();
        }
        return null;
    }

    /// <summary>Applies a key to the typed text, and returns what to echo.</summary>
    private static string Edit(StringBuilder typed, char key)
    {
        if (key is not ('\b' or '\u007F' or EraseLine))
        {
            typed.Append(key == '\0' ? "" : key.ToString());
            return char.IsControl(key) ? "" : key.ToString();
        }
        var last = typed.Length > 1 && char.IsLowSurrogate(typed[^1]) ? 2 : Math.Min(typed.Length, 1);
        var kept = key == EraseLine ? 0 : typed.Length - last;
        var cells = DisplayWidth.Of(typed.ToString(kept, typed.Length - kept));
        typed.Length = kept;
        return Page.Run('\b', cells) + Page.Run(' ', cells) + Page.Run('\b', cells);
    }

    private void Wait(int milliseconds)
    {
        if (milliseconds > 0)
            token.WaitHandle.WaitOne(milliseconds);
        token.ThrowIfCancellationRequested();
    }
}
