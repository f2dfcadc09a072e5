#:package Optline

using Optline;

var verbose = new Option<bool>("-v, --verbose", "Say more");
var count = new Option<int>("-n, --count <n>", "How many");
var output = new Option<string>("-o, --output <file>", "Where to write");
var ratio = new Option<double>("--ratio <x>", "The ratio");
var mode = new Option<Mode>("--mode <mode>", "The mode");
var include = new Option<string[]>("-I, --include <dir>", "Where to look");
var input = new Operand<string>("<input>", "What to read");

var result = new Command("bench").Add(verbose, count, output, ratio, mode, include, input).ParseOrExit(args);

Console.WriteLine($"{result.Get(verbose)} {result.Get(count)} {result.Get(output)} {result.Get(ratio)} {result.Get(mode)} {string.Join(",", result.GetRequired(include))} {result.Get(input)}");

enum Mode { Fast, Safe }
