namespace Optline.Shell.Tests;

/// <summary>A home folder with some files to complete, and the test program on its PATH.</summary>
sealed class Workplace : IDisposable
{
    static readonly string[] Files = ["notes.txt", "map.json", "map.png", "Reef.YAML", "docs/deep.json", "dock.txt", "old charts/sea map.json", "it's $5.txt", "at:sea.txt"];

    readonly TempFolder folder = new();

    public Workplace(string programName = "app")
    {
        foreach (var file in Files)
            folder.Write("home/" + file, "");
        // Without this folder, fish starts a job that reads every man page on the machine.
        Directory.CreateDirectory(folder.PathOf("data/fish/generated_completions"));
        Directory.CreateDirectory(folder.PathOf("bin"));
        File.CreateSymbolicLink(folder.PathOf("bin/" + programName), Program);
    }

    public static string Program => Path.Combine(AppContext.BaseDirectory, "Optline.Shell.App");

    public string Home => folder.PathOf("home");

    public Dictionary<string, string?> Variables => new()
    {
        ["HOME"] = Home,
        ["PATH"] = folder.PathOf("bin") + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH"),
        ["XDG_CONFIG_HOME"] = folder.PathOf("config"),
        ["XDG_DATA_HOME"] = folder.PathOf("data"),
        ["XDG_CACHE_HOME"] = folder.PathOf("cache"),
        ["ZDOTDIR"] = folder.Root,
        ["HISTFILE"] = "/dev/null",
        ["INPUTRC"] = "/dev/null",
        ["LC_ALL"] = "C.UTF-8",
        ["POWERSHELL_TELEMETRY_OPTOUT"] = "1",
        ["POWERSHELL_UPDATECHECK"] = "Off",
        ["SHOW_WORDS"] = "1",
    };

    public string Write(string name, string text) => folder.Write(name, text);

    public void Dispose() => folder.Dispose();
}
