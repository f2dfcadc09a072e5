#:package System.CommandLine

using System.CommandLine;

var verbose = new Option<bool>("--verbose", "-v") { Description = "Say more" };
var count = new Option<int>("--count", "-n") { Description = "How many" };
var output = new Option<string>("--output", "-o") { Description = "Where to write" };
var ratio = new Option<double>("--ratio") { Description = "The ratio" };
var mode = new Option<Mode>("--mode") { Description = "The mode" };
var include = new Option<string[]>("--include", "-I") { Description = "Where to look" };
var input = new Argument<string>("input") { Description = "What to read" };

var root = new RootCommand { verbose, count, output, ratio, mode, include, input };
root.SetAction(result => Console.WriteLine(
    $"{result.GetValue(verbose)} {result.GetValue(count)} {result.GetValue(output)} {result.GetValue(ratio)} {result.GetValue(mode)} {string.Join(",", result.GetValue(include)!)} {result.GetValue(input)}"));
return root.Parse(args).Invoke();

enum Mode { Fast, Safe }
