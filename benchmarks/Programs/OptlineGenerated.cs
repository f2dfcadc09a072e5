#:package Optline

using Optline;

var bench = Bench.ParseOrExit(args);

Console.WriteLine($"{bench.Verbose} {bench.Count} {bench.Output} {bench.Ratio} {bench.Mode} {string.Join(",", bench.Include)} {bench.Input}");

enum Mode { Fast, Safe }

[Command("bench")]
sealed partial class Bench
{
    [Option("-v, --verbose", "Say more")] public bool Verbose { get; init; }
    [Option("-n, --count <n>", "How many")] public int Count { get; init; }
    [Option("-o, --output <file>", "Where to write")] public string? Output { get; init; }
    [Option("--ratio <x>", "The ratio")] public double Ratio { get; init; }
    [Option("--mode <mode>", "The mode")] public Mode Mode { get; init; }
    [Option("-I, --include <dir>", "Where to look")] public string[] Include { get; init; } = [];
    [Operand("<input>", "What to read")] public required string Input { get; init; }
}
