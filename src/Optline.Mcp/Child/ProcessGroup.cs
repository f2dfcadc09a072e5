using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Optline.Mcp;

/// <summary>
/// Ends the process of a call with all its children. On Unix they are a session of their own, which also takes the
/// terminal from them.
/// </summary>
internal static class ProcessGroup
{
    private const int Terminate = 15;
    private const int Kill = 9;
    private const int WatchInMilliseconds = 250;

    /// <summary>The time that a handler gets to clean up, and to give an output file its old content back.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    /// <summary>In the process of a call: starts its group, and ends that if the server is killed.</summary>
    public static Timer Lead(int server)
    {
        var leads = Call(() => setsid()) > 0;
        return new Timer(_ => EndIfOrphaned(server, leads), null, WatchInMilliseconds, WatchInMilliseconds);
    }

    /// <summary>In the server: asks them to end, and then kills what is left.</summary>
    public static async Task EndAsync(Process process)
    {
        var wasAsked = Call(() => kill(-process.Id, Terminate)) == 0;
        if (wasAsked)
            await Task.WhenAny(process.WaitForExitAsync(), Task.Delay(Grace)).ConfigureAwait(false);
        try
        {
            process.Kill(entireProcessTree: true);
        }
        catch (Exception gone) when (gone is InvalidOperationException or AggregateException)
        {
            // It has ended, or one of its children belongs to another user.
        }
        Call(() => kill(-process.Id, Kill));
    }

    private static void EndIfOrphaned(int server, bool leads)
    {
        if (leads ? getppid() == server : IsRunning(server))
            return;
        if (OperatingSystem.IsWindows())
        {
            var taskkill = Path.Combine(Environment.SystemDirectory, "taskkill.exe");
            Process.Start(taskkill, $"/F /T /PID {Environment.ProcessId}").WaitForExit();
        }
        else if (leads && kill(0, Terminate) == 0)
        {
            // This process may be gone before the others are, and could then not kill them.
            Thread.Sleep(WatchInMilliseconds);
            _ = kill(0, Kill);
        }
        Environment.Exit(1);
    }

    private static bool IsRunning(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return !process.HasExited;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    /// <summary>Gives -1 where there is no C library.</summary>
    private static int Call(Func<int> function)
    {
        try
        {
            return OperatingSystem.IsWindows() ? -1 : function();
        }
        catch (DllNotFoundException)
        {
            return -1;
        }
    }

    [DllImport("libc")]
    private static extern int setsid();

    [DllImport("libc")]
    private static extern int getppid();

    [DllImport("libc")]
    private static extern int kill(int process, int signal);
}
