namespace Optline.Benchmarks;

/// <summary>Whole-process times, over that of a hand-written loop.</summary>
static class StartUp
{
    static readonly (string Name, string Program) HandWritten = ("Hand-written loop", "HandWritten");

    static readonly (string Name, string Program)[] Ways =
    [
        ("Optline, class", "OptlineGenerated"), ("Optline, method", "OptlineMethod"),
        ("Optline, lambda", "OptlineLambda"),
        ("Optline, script", "OptlineScript"), ("Optline, definitions", "OptlineDefinitions"),
    ];

    static readonly (string Name, string Program)[] Peers =
    [
        ("ConsoleAppFramework", "WithConsoleAppFramework"), ("XenoAtom.CommandLine", "WithXenoAtom"), ("System.CommandLine", "WithSystemCommandLine"),
        ("CommandLineParser", "WithCommandLineParser"), ("Spectre.Console.Cli", "WithSpectre"),
    ];

    public static void Measure(Workshop workshop, int rounds)
    {
        Trial Usual((string Name, string Program) each) =>
            new(each.Name, workshop.Build(each.Program), Trial.LineFor(each.Program));
        Trial IlOnly(Trial way) =>
            way with { Name = way.Name + ", IL only", Executable = workshop.WithoutPrecompiledCode(way.Executable) };
        Trial OnNet8((string Name, string Program) each) =>
            new(each.Name + " on .NET 8", workshop.BuildForNet8(each.Program), Trial.LineFor(each.Program));
        var (ways, peers) = (Ways.Select(Usual).ToList(), Peers.Select(Usual).ToList());
        var engine = ways[0] with
        {
            Name = "Optline, class without the fast path",
            Executable = workshop.BuildWithoutFastPath(Ways[0].Program)
        };
        List<Trial> others =
        [
            engine,
            .. ways.Append(engine).Select(IlOnly),
            new("Optline, 200 classes", workshop.BuildWithManySubcommands(), "command150 " + Trial.UsualLine),
            new("Optline, 200 deferred definitions", workshop.Build("OptlineManyCommands"),
                "command150 " + Trial.UsualLine),
            .. new[] { ways[0], engine, ways[4], peers[2] }.SelectMany(HelpAndMistake),
        ];

        Compare(Usual(HandWritten), peers[0], [.. ways, .. peers, .. others], rounds);
        var yardstick = OnNet8(Peers[0]);
        Compare(OnNet8(HandWritten), yardstick, [OnNet8(Ways[0]), yardstick], rounds);
    }

    /// <summary>Prints what each trial takes over the baseline, and returns that.</summary>
    public static Dictionary<Trial, double> Compare(Trial baseline, Trial yardstick, List<Trial> trials, int rounds)
    {
        trials.Append(baseline).ToList().ForEach(trial => trial.Run());
        var times = Rounds.Take(trials.Append(baseline), rounds, trial => trial.Run());
        // Each run is set against the hand-written loop's in the same round, which cancels slow drift.
        var extra = trials.ToDictionary(
            trial => trial, trial => times[trial].Zip(times[baseline], (own, hand) => own - hand).Median());
        var baselineMethods = baseline.MethodsCompiled();

        Console.WriteLine($"\n{baseline.Name}: {times[baseline].Median():F1} ms, {baselineMethods} methods compiled.");
        Console.WriteLine($"Over that, in {rounds} rounds:\n");
        Console.WriteLine(
            $"| Program | Start-up | Share of {yardstick.Name}'s | Methods compiled |\n|---|--:|--:|--:|");
        foreach (var trial in trials)
        {
            var (share, methods) = (extra[trial] / extra[yardstick], trial.MethodsCompiled() - baselineMethods);
            Console.WriteLine($"| {trial.Name} | {extra[trial]:F1} ms | {share:F2} | {methods} |");
        }
        return extra;
    }

    static Trial[] HelpAndMistake(Trial trial) =>
    [
        trial with { Name = trial.Name + ", `--help`", Line = "--help", Expected = "Where to write" },
        trial with { Name = trial.Name + ", mistyped option", Line = Trial.UsualLine + " --verbsoe", Expected = "'--verbsoe'", Fails = true },
    ];
}
