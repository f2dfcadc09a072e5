using System.Diagnostics;

namespace Optline.Benchmarks;

/// <summary>How fast each format prints five million rows, beside a hand-written loop over the serializer.</summary>
static class RowRate
{
    const int Rows = 5_000_000;
    const int Repeats = 7;

    public static void Measure(Workshop workshop)
    {
        var executable = workshop.Build("OptlineRows");
        string[] lines = ["by-hand", "--format json", "--format jsonl", "--format tsv"];
        var times = Rounds.Take(lines, Repeats, line => Seconds(executable, line));

        Console.WriteLine("\n| Line | Rows per second | Time beside the loop's |\n|---|--:|--:|");
        foreach (var line in lines)
        {
            Console.WriteLine(
                $"| {line} | {Rows / times[line].Median():N0} | {times[line].ShareOf(times[lines[0]]):F2} |");
        }
    }

    static double Seconds(string executable, string line)
    {
        var start = new ProcessStartInfo(executable, line) { RedirectStandardOutput = true };
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x4000000";
        var began = Stopwatch.GetTimestamp();
        using var process = Process.Start(start)!;
        var (buffer, lines) = (new byte[1 << 16], 0);
        for (int count; (count = process.StandardOutput.BaseStream.Read(buffer)) > 0;)
            lines += buffer.AsSpan(0, count).Count((byte)'\n');
        process.WaitForExit();
        return process.ExitCode == 0 && lines >= Rows
            ? Stopwatch.GetElapsedTime(began).TotalSeconds
            : throw new InvalidOperationException($"'{line}' exited {process.ExitCode} after {lines} lines.");
    }
}
