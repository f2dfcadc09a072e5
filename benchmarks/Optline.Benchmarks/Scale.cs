using System.Diagnostics;

namespace Optline.Benchmarks;

/// <summary>How time and memory grow with ten times the words or the options.</summary>
static class Scale
{
    const int Repeats = 9;

    public static void Measure()
    {
        Console.WriteLine("\n| Ten times the | Time | Allocated |\n|---|--:|--:|");
        Compare("words, to 1,000,000, valid", 100_000, words => Parsing(10, Line(words, i => i % 2 == 0 ? $"--option-{i % 10}-name={i}" : "file"), valid: true));
        Compare("words, to 1,000,000, half of them wrong", 100_000, words => Parsing(10, Line(words, i => i % 2 == 0 ? $"--optoin-{i % 10}-name={i}" : "file"), valid: false));
        Compare("options, to 10,000, each given abbreviated", 1000, options => Parsing(options, Line(options, i => $"--option-{i}-n={i}"), valid: true));
        Compare("options, to 10,000, each mistyped", 1000, options => Parsing(options, Line(options, i => $"--optoin-{i}-name={i}"), valid: false));
    }

    static string[] Line(int words, Func<int, string> word) => [.. Enumerable.Range(0, words).Select(word)];

    static Action Parsing(int options, string[] line, bool valid) => () =>
    {
        var command = new Command("scale").On("[<file>...]");
        for (var i = 0; i < options; i++)
            command.On($"--option-{i}-name <n:int>");
        if (command.Parse(line).Success != valid)
            throw new InvalidOperationException("The line did not parse as expected.");
    };

    static void Compare(string name, int size, Func<int, Action> prepare)
    {
        var (small, large) = (prepare(size), prepare(size * 10));
        // The first pass lets the JIT finish optimizing.
        Best(large);
        var (before, after) = (Best(small), Best(large));
        Console.WriteLine($"| {name} | {after.Milliseconds:F0} ms, {after.Milliseconds / before.Milliseconds:F1} times | {after.Bytes / 1e6:F0} MB, {after.Bytes / before.Bytes:F1} times |");
    }

    static (double Milliseconds, double Bytes) Best(Action work) => Enumerable.Range(0, Repeats).Select(_ =>
    {
        GC.Collect();
        var (began, allocated) = (Stopwatch.GetTimestamp(), GC.GetAllocatedBytesForCurrentThread());
        work();
        return (Stopwatch.GetElapsedTime(began).TotalMilliseconds, (double)(GC.GetAllocatedBytesForCurrentThread() - allocated));
    }).Min();
}
