#:package ConsoleAppFramework

// It takes its operand first, and a list with commas in place of a repeated option.
using ConsoleAppFramework;

ConsoleApp.Run(args, Bench.Run);

enum Mode { Fast, Safe }

static class Bench
{
    /// <param name="input">What to read</param>
    /// <param name="verbose">-v, Say more</param>
    /// <param name="count">-n, How many</param>
    /// <param name="output">-o, Where to write</param>
    /// <param name="ratio">The ratio</param>
    /// <param name="mode">The mode</param>
    /// <param name="include">-I, Where to look</param>
    public static void Run([Argument] string input, bool verbose = false, int count = 0, string output = "", double ratio = 0, Mode mode = Mode.Fast, string[]? include = null) =>
        Console.WriteLine($"{verbose} {count} {output} {ratio} {mode} {string.Join(",", include ?? [])} {input}");
}
