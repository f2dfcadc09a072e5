namespace Cloud.Tests;

/// <summary>Runs the whole tool in memory, with no files and no variables but these.</summary>
sealed class Tool
{
    public Dictionary<string, string> Files { get; } = [];

    public Dictionary<string, string> Variables { get; } = new()
    {
        ["XDG_CONFIG_HOME"] = "/home/.config",
        ["CLOUD_TOKEN"] = "demo-token",
    };

    /// <summary>In place of the tool's own services, which last for one run.</summary>
    public IServiceProvider? Services { get; init; }

    public Outcome Run(string line, string? answer = null)
    {
        var host = new MemoryHost { IsTerminal = answer is not null, InputText = answer ?? "" };
        Copy(Files, host.Files);
        Copy(Variables, host.Variables);

        var exitCode = CloudCommand.CreateCommand(Services).Run(line.Split(' '), host);
        Copy(host.Files, Files);
        return new(exitCode, host.OutputText, host.ErrorText);
    }

    public string Print(string line) => Run(line).Succeeded().Output;

    static void Copy(Dictionary<string, string> source, Dictionary<string, string> target)
    {
        foreach (var (key, value) in source)
            target[key] = value;
    }
}
