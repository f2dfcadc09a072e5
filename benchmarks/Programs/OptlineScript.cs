#:package Optline

using Optline;

var (verbose, count, output, ratio, mode, input) = (false, 0, "", 0.0, Mode.Fast, "");
string[] include = [];

new Command("bench")
    .On("-v, --verbose", "Say more", () => verbose = true)
    .On("-n, --count <n>", "How many", (int value) => count = value)
    .On("-o, --output <file>", "Where to write", (string value) => output = value)
    .On("--ratio <x>", "The ratio", (double value) => ratio = value)
    .On("--mode <mode>", "The mode", (Mode value) => mode = value)
    .On("-I, --include <dir>", "Where to look", (string[] values) => include = values)
    .On("<input>", "What to read", (string value) => input = value)
    .ParseOrExit(args);

Console.WriteLine($"{verbose} {count} {output} {ratio} {mode} {string.Join(",", include)} {input}");

enum Mode { Fast, Safe }
