#:package Optline

// 200 subcommands of 10 options each. The one that runs has the options of OptlineDefinitions.cs, and four more.
using System.Globalization;
using Optline;

var root = new Command("bench");
for (var i = 0; i < 200; i++)
    root.Add(new Command("command" + i.ToString(CultureInfo.InvariantCulture), "One of many").Defer(Define));
var result = root.ParseOrExit(args);

Console.WriteLine($"{result.Get<bool>("verbose")} {result.Get<int>("count")} {result.Get<string>("output")} {result.Get<double>("ratio")} {result.Get<Mode>("mode")} {string.Join(",", result.GetRequired<string[]>("include"))} {result.Get<string>("input")}");

static void Define(Command command) => command.Add(
    new Option<bool>("-v, --verbose", "Say more"),
    new Option<int>("-n, --count <n>", "How many"),
    new Option<string>("-o, --output <file>", "Where to write"),
    new Option<double>("--ratio <x>", "The ratio"),
    new Option<Mode>("--mode <mode>", "The mode"),
    new Option<string[]>("-I, --include <dir>", "Where to look"),
    new Option<bool>("-q, --quiet", "Say less"),
    new Option<bool>("-f, --force", "Overwrite"),
    new Option<int>("-j, --jobs <n>", "How many at once"),
    new Option<string>("--label <text>", "What to call it"),
    new Operand<string>("<input>", "What to read"));

enum Mode { Fast, Safe }
