using Optline.Extending;

namespace Optline.Packages.Tests;

/// <summary>
/// A tool with every feature of the settings, in memory. Each line gets a new tree, as a new process would.
/// </summary>
sealed class Cloud(string extension = "json")
{
    static readonly string Top = Path.GetPathRoot(Path.GetFullPath("."))!;

    public enum Mode { Fast, FullScan }

    public Dictionary<string, string> Files { get; } = [];

    public Dictionary<string, string> Variables { get; } = new()
    {
        ["XDG_CONFIG_HOME"] = Path.Combine(Top, "user"),
        ["XDG_CONFIG_DIRS"] = Path.Combine(Top, "system"),
        ["ProgramData"] = Path.Combine(Top, "system"),
    };

    public Func<Command, Command> Adjust { get; init; } = command => command;

    public string SystemPath => Path.Combine(Top, "system", "cloud", "cloud." + extension);

    public string UserPath => Path.Combine(Top, "user", "cloud", "cloud." + extension);

    /// <summary>One folder above the working folder.</summary>
    public string ProjectPath => Path.GetFullPath("../cloud." + extension);

    public string System { set => Files[SystemPath] = value; }

    public string User { get => Files[UserPath]; set => Files[UserPath] = value; }

    public string Project { get => Files[ProjectPath]; set => Files[ProjectPath] = value; }

    public static SettingsFormat FormatOf(string extension) => extension switch
    {
        "toml" => new TomlFormat(),
        "yaml" => new YamlFormat(),
        _ => SettingsFormat.Json,
    };

    public Command Create() => Adjust(new Command("cloud") { EnvPrefix = "CLOUD" }
        .Add(new Option<string>("--server <url>") { Global = true, Sources = OptionSources.Trusted })
        .Add(new Option<string>("--token <text>") { Global = true, Secret = true })
        .Add(new Option<string>("--title <text>", "A title") { Global = true })
        .Add(new Option<bool>("--dry-run") { Global = true }, new Option<string>("--sdk-version <v>") { Global = true })
        .Add(Printing("show")
            .Add(new Option<int>("-j, --jobs <n:1..64>") { Default = 2 }, new Option<Mode>("--mode <m>"))
            .Add(new Option<string[]>("--tag <t>"), new Option<int[]>("--ports p,q"), new Option<FileInfo>("--out <f>"))
            .Add(new Option<SettingsNode>("--rules <json>"), new Option<TimeSpan>("--wait <t>"))
            .Add(new Option<string>("--note <t>") { Parser = Values.String.Expanded() }))
        .Add(Printing("delete")
            .Add(new Option<bool>("--yes") { Sources = OptionSources.CommandLine })
            .On("--jobs <n:int>"))
        .UseSettings("cloud." + extension, FormatOf(extension)).UseProfiles().UseAliases().AddConfigCommand());

    /// <summary>Runs a line whose words are parted by spaces.</summary>
    public Outcome Run(string line) => Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    public Outcome Run(params string[] words)
    {
        var host = new MemoryHost();
        Copy(Files, host.Files);
        Copy(Variables, host.Variables);
        var code = Create().Run(words, host);
        Copy(host.Files, Files);
        return new(code, Shortened(host.OutputText), Shortened(host.ErrorText));
    }

    /// <summary>The output of a line that succeeds and has no warning.</summary>
    public string Clean(string line)
    {
        var run = Run(line).Succeeded();
        Assert.Equal("", run.Error);
        return run.Output;
    }

    /// <summary>The error of a line that fails and changes no file.</summary>
    public string Refused(params string[] words)
    {
        var before = new Dictionary<string, string>(Files);
        var run = words is [var line] ? Run(line) : Run(words);
        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Equal(before, Files);
        return run.Error;
    }

    public List<string> Complete(params string[] words) =>
    [
        .. Run(["--optline-complete", "1", .. words[..^1].Select(word => "before=" + word), "word=" + words[^1]])
            .Output.Split('\n')
            .Select(record => record.Split('\t')).Where(record => record[0] == "word").Select(record => record[1]),
    ];

    static void Copy(Dictionary<string, string> from, Dictionary<string, string> to)
    {
        foreach (var (key, value) in from)
            to[key] = value;
    }

    static Command Printing(string name) => new Command(name).Handle(result => result.Host.Output.Write(string.Join(
        ' ',
        result.ToDictionary().Select(pair =>
            $"{pair.Key}={(pair.Value is Array items ? string.Join('+', items.Cast<object>()) : pair.Value)}"))));

    string Shortened(string text) =>
        text.Replace(UserPath, "USER").Replace(ProjectPath, "PROJECT").Replace(SystemPath, "SYSTEM").TrimEnd('\n');
}
