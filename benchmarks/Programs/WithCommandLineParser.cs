#:package CommandLineParser

using CommandLine;

using var parser = new Parser(settings => (settings.AllowMultiInstance, settings.CaseInsensitiveEnumValues, settings.HelpWriter) = (true, true, Console.Error));
parser.ParseArguments<Bench>(args).WithParsed(bench =>
    Console.WriteLine($"{bench.Verbose} {bench.Count} {bench.Output} {bench.Ratio} {bench.Mode} {string.Join(",", bench.Include)} {bench.Input}"));

enum Mode { Fast, Safe }

sealed class Bench
{
    [Option('v', "verbose", HelpText = "Say more")] public bool Verbose { get; set; }
    [Option('n', "count", HelpText = "How many")] public int Count { get; set; }
    [Option('o', "output", HelpText = "Where to write")] public string? Output { get; set; }
    [Option("ratio", HelpText = "The ratio")] public double Ratio { get; set; }
    [Option("mode", HelpText = "The mode")] public Mode Mode { get; set; }
    [Option('I', "include", HelpText = "Where to look")] public IEnumerable<string> Include { get; set; } = [];
    [Value(0, HelpText = "What to read")] public string? Input { get; set; }
}
