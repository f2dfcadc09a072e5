using Optline;
using Optline.Benchmarks;

var parts = new Operand<string[]>(
    "(tool|cloud|startup|size|warm|scale|threads|settings|rows|mcp)...", "What to measure");
var rounds = new Option<int>("--rounds <n:1..10000>", "How often each program starts") { Default = 300 };
var result = new Command("benchmarks", "Measures Optline beside its peers. Run it from the root of the checkout.").Add(parts, rounds).ParseOrExit(args);

using var workshop = new Workshop();
foreach (var part in result.GetRequired(parts))
{
    if (part == "tool")
        WholeTool.Measure(workshop, result.Get(rounds));
    else if (part == "cloud")
        CloudSample.Measure(workshop, result.Get(rounds));
    else if (part == "startup")
        StartUp.Measure(workshop, result.Get(rounds));
    else if (part == "size")
        NativeSize.Measure(workshop);
    else if (part == "settings")
        SettingsFiles.Measure(workshop, result.Get(rounds));
    else if (part == "rows")
        RowRate.Measure(workshop);
    else if (part == "mcp")
        AgentCalls.Measure(workshop, result.Get(rounds));
    else if (part == "scale")
        Scale.Measure();
    else if (part == "threads")
        Threads.Measure();
    else
        Warm.Measure();
}
