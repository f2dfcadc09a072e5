using System.Diagnostics;

namespace Optline.Benchmarks;

/// <summary>
/// What it costs that an output's writer is safe across threads, and that many runs are open at once.
/// </summary>
static class Threads
{
    const int Lines = 100_000;
    const int Runs = 30_000;
    const int Repeats = 21;

    public static void Measure()
    {
        Console.WriteLine("\n| One thread writes a line to | Without the lock | `OutputFile.Writer` |\n|---|--:|--:|");
        var file = Path.GetTempFileName();
        CompareWriters("a file", file);
        CompareWriters("the null device", OperatingSystem.IsWindows() ? "NUL" : "/dev/null");
        File.Delete(file);

        var times = Rounds.Take([Runs / 10, Runs], Repeats, OpenRuns);
        var share = times[Runs].ShareOf(times[Runs / 10]);
        Console.WriteLine($"\n{Runs} open runs: {times[Runs].Median():F0} ms, {share:F2} times ten batches of a tenth");
    }

    static void CompareWriters(string name, string path)
    {
        var times = Rounds.Take([false, true], Repeats, isSafe => NanosecondsPerLine(path, isSafe));
        var (plain, safe) = (times[false], times[true]);
        Console.WriteLine(
            $"| {name} | {plain.Median():F0} ns | {safe.Median():F0} ns, {safe.ShareOf(plain):F2} times |");
    }

    static double NanosecondsPerLine(string path, bool isSafe)
    {
        using var output = new OutputFile(path);
        var writer = isSafe ? output.Writer : new StreamWriter(output.Stream) { AutoFlush = true };
        var began = Stopwatch.GetTimestamp();
        for (var i = 0; i < Lines; i++)
            writer.WriteLine("A line of about forty letters in length.");
        return Stopwatch.GetElapsedTime(began).TotalNanoseconds / Lines;
    }

    /// <summary>
    /// Every command stays alive to the end, so that the garbage collector has as much to do for any batch.
    /// </summary>
    static double OpenRuns(int atOnce)
    {
        GC.Collect();
        var began = Stopwatch.GetTimestamp();
        var commands = Enumerable.Range(0, Runs).Select(_ => new Command("app") { Host = new MemoryHost() }).ToList();
        foreach (var batch in commands.Chunk(atOnce))
        {
            var finish = new TaskCompletionSource();
            var runs = Array.ConvertAll(batch, command => command.Handle(_ => finish.Task).RunAsync([]));
            finish.SetResult();
            Task.WaitAll(runs);
        }
        return Stopwatch.GetElapsedTime(began).TotalMilliseconds;
    }
}
