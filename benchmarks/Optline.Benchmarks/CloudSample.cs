namespace Optline.Benchmarks;

/// <summary>The start-up of samples/Cloud, which uses settings in TOML, formats, MCP and services together.</summary>
static class CloudSample
{
    static readonly (string Line, string Expected)[] Lines =
    [
        ("server list", "NAME"), ("server list --format json", "\"name\""), ("config get project", "blog"),
        ("--help", "Usage"),
    ];

    public static void Measure(Workshop workshop, int rounds)
    {
        var home = Workshop.NewFolder("cloud-home");
        File.WriteAllText(Path.Combine(home, "cloud.toml"), "project = \"blog\"\n");
        Trial[] TrialsOf(string executable) =>
            Array.ConvertAll(Lines, each => new Trial(each.Line, executable, each.Line, each.Expected)
            {
                Folder = home,
                Variables = { ["CLOUD_TOKEN"] = "demo-token", ["XDG_CONFIG_HOME"] = home },
            });
        var (onRuntime, native) =
            (TrialsOf(workshop.BuildCloud(isNative: false)), TrialsOf(workshop.BuildCloud(isNative: true)));
        var loop = new Trial("Hand-written loop", workshop.Build("HandWritten"), Trial.UsualLine);

        var times = Rounds.Take([loop, .. onRuntime, .. native], rounds, trial => trial.Run());

        Console.WriteLine($"\nWhole runs of cloud, beside {times[loop].Median():F1} ms for the hand-written loop:\n");
        Console.WriteLine("| Line | On the runtime | Native AOT |\n|---|--:|--:|");
        foreach (var (first, second) in onRuntime.Zip(native))
            Console.WriteLine($"| `{first.Line}` | {times[first].Median():F1} ms | {times[second].Median():F1} ms |");
    }
}
