using System.Diagnostics;

namespace Optline.Benchmarks;

/// <summary>Packs Optline and builds the programs in benchmarks/Programs against that package.</summary>
sealed class Workshop : IDisposable
{
    static readonly string Folder = Path.GetFullPath("artifacts/benchmarks");

    static readonly string[] Packages =
        ["Optline", "Optline.Settings", "Optline.Toml", "Optline.Yaml", "Optline.Formats", "Optline.Mcp"];

    // A version of its own, so that no cached package can stand in for this one.
    readonly string version = $"0.0.0-bench{DateTime.UtcNow.Ticks}";
    readonly HashSet<string> packed = [];

    public static string NewFolder(string name)
    {
        var folder = Path.Combine(Folder, name);
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
        return Directory.CreateDirectory(folder).FullName;
    }

    /// <summary>Saves a program that the benchmark has written, and returns its path.</summary>
    public static string WriteSource(string program, string text)
    {
        Directory.CreateDirectory(Folder);
        File.WriteAllText(Path.Combine(Folder, "Directory.Build.props"),
            """<Project><Import Project="../../benchmarks/Programs/Directory.Build.props" /></Project>""");
        File.WriteAllText(Path.Combine(Folder, program + ".cs"), text);
        return Path.Combine(Folder, program + ".cs");
    }

    public string Build(string program) => Make("build", program, "jit", "-p:PublishAot=false");

    /// <summary>The program with the engine alone, as a command without a fast path has it.</summary>
    public string BuildWithoutFastPath(string program) =>
        Make("build", program, "engine", "-p:PublishAot=false", "-p:OptlineFastPath=false");

    /// <summary>The program with the real .NET 8 runtime beside it.</summary>
    public string BuildForNet8(string program) =>
        Make("publish", program, "net8", "-p:PublishAot=false", "-p:TargetFramework=net8.0", "-p:SelfContained=true");

    /// <summary>The class of OptlineGenerated.cs as each of 200 subcommands, whose source is written here.</summary>
    public string BuildWithManySubcommands()
    {
        var parts = File.ReadAllText("benchmarks/Programs/OptlineGenerated.cs").Split("[Command(\"bench\")]");
        var printing = parts[0].Split('\n').Single(line => line.StartsWith("Console", StringComparison.Ordinal));
        var numbers = Enumerable.Range(0, 200).ToList();
        var types = numbers.Select(n => $"[Command(\"command{n}\")]" + parts[1].Replace("Bench", $"Command{n}")
            .Replace("\n}", $"\n    public void Run() => {printing.Replace("bench.", "")}\n}}"));
        var source = WriteSource("OptlineManyClasses", $$"""
            #:package Optline

            using Optline;

            return Bench.Run(args);

            enum Mode { Fast, Safe }

            [Command("bench", Subcommands = [{{string.Join(", ", numbers.Select(n => $"typeof(Command{n})"))}}])]
            sealed partial class Bench;

            {{string.Join("\n", types)}}
            """);
        return Make("build", source, "jit", "-p:PublishAot=false");
    }

    /// <summary>Builds a copy of samples/Cloud outside the checkout, where it uses the packages.</summary>
    public string BuildCloud(bool isNative)
    {
        const string Sample = "samples/Cloud";
        var (copy, output) = (Directory.CreateTempSubdirectory(), NewFolder(isNative ? "cloud-native" : "cloud"));
        var files = Directory.GetFiles(Sample, "*.cs*", SearchOption.AllDirectories)
            .Where(file =>
                Path.GetRelativePath(Sample, file).Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj"));
        foreach (var file in files)
            File.Copy(file, Path.Combine(copy.FullName, Path.GetFileName(file)));
        Dotnet(["publish", copy.FullName, "-o", output, $"-p:PublishAot={isNative}", .. Pack(Packages)]);
        copy.Delete(recursive: true);
        return Path.Combine(output, OperatingSystem.IsWindows() ? "cloud.exe" : "cloud");
    }

    public string PublishNative(string program, bool isRealistic) =>
        Make("publish", program, isRealistic ? "realistic" : "native", "-p:TreatWarningsAsErrors=false", $"-p:Realistic={isRealistic}");

    /// <summary>A copy of a built program with the package's plain IL in place of each precompiled image.</summary>
    public string WithoutPrecompiledCode(string executable)
    {
        var from = Path.GetDirectoryName(executable)!;
        foreach (var file in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
        {
            var target = Path.Combine(from + "-il", Path.GetRelativePath(from, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(Path.GetFileName(file) == "Optline.dll"
                ? Path.Combine(Cached("Optline"), "lib/net10.0/Optline.dll")
                : file, target, overwrite: true);
        }
        return Path.Combine(from + "-il", Path.GetFileName(executable));
    }

    public void Dispose()
    {
        foreach (var folder in packed.Select(Cached).Where(Directory.Exists))
            Directory.Delete(folder, recursive: true);
    }

    string Cached(string package) => Path.Combine(
        Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages"),
        package.ToLowerInvariant(),
        version);

    /// <summary>Builds a program of benchmarks/Programs by its name, or any other by its path.</summary>
    string Make(string verb, string nameOrPath, string kind, params string[] settings)
    {
        var program = Path.GetFileNameWithoutExtension(nameOrPath);
        var source = nameOrPath == program ? $"benchmarks/Programs/{program}.cs" : nameOrPath;
        var output = Path.Combine(Folder, kind, program);
        var usesOthers = File.ReadAllText(source).Contains("#:package Optline.", StringComparison.Ordinal);
        var packages = Pack(usesOthers ? Packages : Packages[..1]);
        Dotnet([verb, source, "-c", "Release", "-o", output, .. settings, .. packages]);
        return Path.Combine(output, OperatingSystem.IsWindows() ? program + ".exe" : program);
    }

    /// <summary>Packs each project once, and returns the arguments with which a build finds the packages.</summary>
    string[] Pack(string[] projects)
    {
        var feed = Path.Combine(Folder, "feed");
        foreach (var project in projects.Where(packed.Add))
            Dotnet("pack", "src/" + project, "-c", "Release", "-o", feed, $"-p:PackageVersion={version}");
        return [$"-p:OptlineVersion={version}", $"-p:RestoreAdditionalProjectSources={feed}"];
    }

    static void Dotnet(params string[] args)
    {
        Console.Error.WriteLine($"dotnet {args[0]} {args[1]}");
        // A build node that stayed behind would hold the pipes open.
        var run = Trial.Start(new ProcessStartInfo("dotnet", args) { Environment = { ["MSBUILDDISABLENODEREUSE"] = "1" } });
        if (run.ExitCode != 0)
            throw new InvalidOperationException(run.Text);
    }
}
