namespace Optline.Benchmarks;

/// <summary>
/// What <c>UseSettings</c> adds to start-up, with a usual file of each format and one ten times as large.
/// </summary>
static class SettingsFiles
{
    const int UsualSections = 3;

    public static void Measure(Workshop workshop, int rounds)
    {
        var executable = workshop.Build("OptlineSettings");
        var folder = Path.GetDirectoryName(executable)!;
        var baseline = new Trial("No settings", executable, "none", "no file");
        List<Trial> trials = [];
        foreach (var format in new[] { "json", "toml", "yaml" })
        {
            foreach (var sections in new[] { UsualSections, UsualSections * 10 })
            {
                var name = $"bench{sections}.{format}";
                File.WriteAllText(Path.Combine(folder, name), Text(format, sections));
                trials.Add(new($"{format}, {sections * 10} keys", executable, name, "value") { Folder = folder });
            }
        }
        var times = Rounds.Take(trials.Append(baseline), rounds, trial => trial.Run());

        Console.WriteLine($"\nOver the same program without settings ({times[baseline].Median():F1} ms):\n");
        Console.WriteLine("| File | Start-up |\n|---|--:|");
        foreach (var trial in trials)
        {
            Console.WriteLine(
                $"| {trial.Name} | {times[trial].Zip(times[baseline], (a, b) => a - b).Median():F1} ms |");
        }
    }

    /// <summary>Ten keys at the top, and ten in each of some profiles.</summary>
    static string Text(string format, int sections)
    {
        string Keys(string pattern, string between) => string.Join(
            between, "abcdefghij".Select(letter => pattern.Replace("KEY", "option-" + letter)));
        var profiles = Enumerable.Range(1, sections - 1).Select(n => "p" + n).ToList();
        var (json, toml) = (Keys("\"KEY\": \"value\"", ",\n"), Keys("KEY = \"value\"\n", ""));
        string Each(Func<string, string> write, string between = "") => string.Join(between, profiles.Select(write));
        return format switch
        {
            "json" => $"{{ {json},\n\"profiles\": {{ {Each(name => $"\"{name}\": {{ {json} }}", ",\n")} }} }}",
            "toml" => toml + Each(name => $"[profiles.{name}]\n{toml}"),
            _ => Keys("KEY: value\n", "") + "profiles:\n" + Each(name => $"  {name}:\n{Keys("    KEY: value\n", "")}"),
        };
    }
}
