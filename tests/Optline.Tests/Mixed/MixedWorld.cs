namespace Optline.Tests;

/// <summary>A host whose variables, files and answers each line sets anew.</summary>
sealed class MixedWorld : CommandHost
{
    public MemoryHost Memory { get; private set; } = new();

    public Dictionary<string, string> Configuration { get; } = [];

    /// <summary>Whether each command's model is read again and again while it is being defined.</summary>
    public bool IsReadOften { get; init; }

    public override TextReader Input => Memory.Input;

    public override TextWriter Output => Memory.Output;

    public override TextWriter Error => Memory.Error;

    public override bool InputIsTerminal => Memory.IsTerminal;

    public override bool OutputIsTerminal => false;

    public override bool ErrorIsTerminal => Memory.IsTerminal;

    public override string ProgramName => "app";

    public void Become(MixedLine? line)
    {
        Memory = new MemoryHost
        {
            IsTerminal = line?.Answers is not null,
            InputText = line?.Answers ?? "",
            Variables = { ["PATH"] = Path.GetFullPath("/bin"), ["NO_COLOR"] = "1" },
            Files = { [Path.GetFullPath(OperatingSystem.IsWindows() ? "/bin/app-lint.exe" : "/bin/app-lint")] = "" },
        };
        Configuration.Clear();
        foreach (var (place, name, text) in line?.Stored ?? [])
            (place == "variable" ? Memory.Variables : place == "file" ? Memory.Files : Configuration)[name] = text;
    }

    public override string? GetVariable(string name) => Memory.GetVariable(name);

    public override bool FileExists(string path) => Memory.FileExists(path);

    public override bool DirectoryExists(string path) => Memory.DirectoryExists(path);

    public override Stream OpenRead(string path) => Memory.OpenRead(path);

    public override IEnumerable<string> ListDirectory(string path) => Memory.ListDirectory(path);

    public override bool ProgramExists(string path) => Memory.ProgramExists(path);

    public override int RunProgram(string path, IReadOnlyList<string> arguments) => 0;

    public override char? ReadKey() => Memory.ReadKey();

    [System.Diagnostics.CodeAnalysis.DoesNotReturn]
    public override void Exit(int exitCode) => Memory.Exit(exitCode);
}
