using System.IO.Compression;

namespace Optline.EndToEnd.Tests;

/// <summary>Guards the counts that decide start-up and do not vary: methods compiled and assemblies loaded on a valid line.</summary>
[Collection(nameof(Feed))]
public sealed class StartUpTests(Feed feed) : IDisposable
{
    const string Line = "-v --count 42 -o out.txt --ratio 0.5 --mode safe -I a -I b in.txt";

    static readonly string[] Allowed =
    [
        "Optline", "System.Collections", "System.Console", "System.Private.CoreLib", "System.Runtime", "System.Runtime.InteropServices", "System.Threading",
        "System.Text.Encoding.Extensions", "Microsoft.Win32.Primitives",
    ];

    readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("OptlineScript", 8, 190)]
    [InlineData("OptlineDefinitions", 13, 190)]
    [InlineData("OptlineGenerated", 13, 190)]
    public void A_valid_line_compiles_and_loads_little(string program, int precompiled, int plain)
    {
        string[] package = [$"-p:OptlineVersion={feed.Version}", $"-p:RestoreAdditionalProjectSources={feed.Folder}"];
        Programs.Run("dotnet", ["build", $"benchmarks/Programs/{program}.cs", "-c", "Release", "-o", folder.Root, "-p:PublishAot=false", .. package]).Succeeded();

        Assert.InRange(LibraryMethodsCompiled(program).Count, 0, precompiled);
        Assert.Subset(Allowed.Append(program).ToHashSet(), AssembliesLoaded(program));

        using var archive = ZipFile.OpenRead(feed.Package);
        foreach (var image in Directory.GetFiles(folder.Root, "Optline.dll", SearchOption.AllDirectories))
            archive.GetEntry("lib/net10.0/Optline.dll")!.ExtractToFile(image, overwrite: true);
        var methods = LibraryMethodsCompiled(program);
        Assert.InRange(methods.Count, precompiled + 1, plain);
        Assert.DoesNotContain(methods, method => method.StartsWith("Optline.Output", StringComparison.Ordinal) || method.StartsWith("Optline.Completion", StringComparison.Ordinal) || method.Contains("Complaints:"));
    }

    List<string> LibraryMethodsCompiled(string program)
    {
        var log = folder.PathOf(Guid.NewGuid() + ".txt");
        Run(program, new() { ["DOTNET_JitStdOutFile"] = log, ["DOTNET_JitDisasmSummary"] = "1", ["DOTNET_TC_BackgroundWorkerTimeoutMs"] = "0", ["DOTNET_TC_CallCounting"] = "1", ["DOTNET_TC_CallCountThreshold"] = "FFFF" });
        return [.. File.ReadLines(log).Select(line => line.Split("JIT compiled ")[^1]).Where(method => method.StartsWith("Optline.", StringComparison.Ordinal))];
    }

    HashSet<string> AssembliesLoaded(string program)
    {
        using var hook = new QuickProgram("hook", """
            return;

            static class StartupHook
            {
                public static void Initialize() => AppDomain.CurrentDomain.ProcessExit += (_, _) =>
                {
                    foreach (var assembly in AppDomain.CurrentDomain.GetAssemblies())
                        Console.Error.WriteLine(assembly.GetName().Name);
                };
            }
            """);
        return [.. Run(program, new() { ["DOTNET_STARTUP_HOOKS"] = hook.Dll }).Error.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Except(["hook"])];
    }

    Outcome Run(string program, Dictionary<string, string?> variables)
    {
        var run = Programs.Run(folder.PathOf(program), Line.Split(' '), variables: variables).Succeeded();
        Assert.Equal("True 42 out.txt 0.5 Safe a,b in.txt", run.Output.TrimEnd());
        return run;
    }
}
