using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Optline.EndToEnd.Tests;

/// <summary>Guards the counts that do not vary: the methods compiled and the types and assemblies loaded on a valid line, and a native program's size.</summary>
[Collection(nameof(Feed))]
public sealed class StartUpTests(Feed feed) : IDisposable
{
    static readonly string[] Allowed =
    [
        "Optline", "System.Collections", "System.Console", "System.Private.CoreLib", "System.Runtime", "System.Runtime.InteropServices", "System.Threading",
        "System.Text.Encoding.Extensions", "Microsoft.Win32.Primitives",
    ];

    readonly TempFolder folder = new();
    string line = "-v --count 42 -o out.txt --ratio 0.5 --mode safe -I a -I b in.txt";
    string printed = "True 42 out.txt 0.5 Safe a,b in.txt";

    string[] Package => [$"-p:OptlineVersion={feed.Version}", $"-p:RestoreAdditionalProjectSources={feed.Folder}"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("OptlineScript", 8, 200, 115)]
    [InlineData("OptlineDefinitions", 13, 200, 115)]
    [InlineData("OptlineGenerated", 13, 200, 115)]
    [InlineData("OptlineLambda", 5, 215, 125)]
    public void A_valid_line_compiles_and_loads_little(string program, int precompiled, int plain, int types)
    {
        Programs.Run("dotnet", ["build", $"benchmarks/Programs/{program}.cs", "-c", "Release", "-o", folder.Root,
            "-p:PublishAot=false", "-p:OptlineFastPath=false", .. Package]).Succeeded();

        Assert.InRange(LibraryMethodsCompiled(program).Count, 0, precompiled);
        Assert.InRange(LibraryTypesLoaded(program).Count, 50, types);
        Assert.Subset(Allowed.Append(program).ToHashSet(), AssembliesLoaded(program));

        using var archive = ZipFile.OpenRead(feed.Package);
        foreach (var image in Directory.GetFiles(folder.Root, "Optline.dll", SearchOption.AllDirectories))
            archive.GetEntry("lib/net10.0/Optline.dll")!.ExtractToFile(image, overwrite: true);
        var methods = LibraryMethodsCompiled(program);
        Assert.InRange(methods.Count, precompiled + 1, plain);
        Assert.DoesNotContain(
            methods, method => Regex.IsMatch(method, @"^Optline\.(Output|Completion|Parsing\.Errors:)"));
    }

    [Theory]
    [InlineData("OptlineGenerated", "", 30, false)]
    [InlineData("OptlineMethod", "go ", 26, false)]
    [InlineData("OptlineLambda", "", 25, true)]
    public void The_fast_path_compiles_and_loads_less(string program, string subcommand, int methods, bool loadsLibrary)
    {
        Programs.Run("dotnet", ["build", $"benchmarks/Programs/{program}.cs", "-c", "Release", "-o", folder.Root,
            "-p:PublishAot=false", .. Package]).Succeeded();
        line = subcommand + line;

        var compiled = MethodsCompiled(program)
            .FindAll(method => !method.StartsWith("System.", StringComparison.Ordinal));
        var loaded = AssembliesLoaded(program);

        Assert.InRange(compiled.Count, 1, methods);
        Assert.Contains(
            compiled, method => method.StartsWith("Optline.FastPath.Reader:Accepted", StringComparison.Ordinal));
        Assert.Subset(Allowed.Except(["System.Collections"]).Append(program).ToHashSet(), loaded);
        Assert.Equal(loadsLibrary, loaded.Contains("Optline"));
    }

    [Fact]
    public void A_whole_tool_needs_neither_the_engine_nor_the_JSON_library()
    {
        const string Program = "StoreOptline";
        Programs.Run("dotnet", ["build", $"benchmarks/Programs/Tool/{Program}.cs", "-c", "Release", "-o", folder.Root,
            "-p:PublishAot=false", "-p:OptlinePrecompiled=false", .. Package]).Succeeded();
        File.Copy(Repository.PathOf("benchmarks/Programs/Tool/store.json"), folder.PathOf("store.json"));
        folder.Write("in.txt", "text");
        (line, printed) = ("upload in.txt --name notes -v", "True https://store.example.com 3  4 Private notes 4");

        var methods = LibraryMethodsCompiled(Program);

        Assert.InRange(methods.Count, 100, 280);
        Assert.DoesNotContain(methods, method => Regex.IsMatch(method, @"^Optline\.(Definition|Parsing|Running)\."));
        Assert.DoesNotContain("System.Text.Json", AssembliesLoaded(Program));
    }

    [Fact]
    public void A_wrong_line_reads_no_file_to_learn_a_name_that_the_program_has_given()
    {
        using var program = new QuickProgram("tool", """new Optline.Command("tool").ParseOrExit(args);""");

        var types = TypesLoaded(variables => Programs.Run(program.Executable, ["--wrong"], variables: variables));

        Assert.Contains("Optline.Output.ErrorWriter", types);
        Assert.DoesNotContain("System.IO.RandomAccess", types);
    }

    /// <summary>The limit leaves room for another patch of the SDK.</summary>
    [FactNeeding("clang")]
    public void A_native_program_links_only_what_it_uses()
    {
        long KibibytesOf(string program)
        {
            Programs.Run("dotnet", ["publish", $"benchmarks/Programs/{program}.cs", "-o", folder.Root, .. Package]).Succeeded();
            Run(program, []);
            return new FileInfo(folder.PathOf(program)).Length / 1024;
        }

        var bare = KibibytesOf("HandWritten");
        Assert.InRange(KibibytesOf("OptlineDefinitions") - bare, 1, 945);
        Assert.InRange(KibibytesOf("OptlineLambda") - bare, 1, 985);
    }

    HashSet<string> LibraryTypesLoaded(string program) =>
        [.. Regex.Matches(TypesLoaded(variables => Run(program, variables)), @"Optline\.[A-Za-z0-9.+`]+").Select(name => name.Value)];

    // The trace has each name in UTF-16, at any alignment.
    string TypesLoaded(Action<Dictionary<string, string?>> run)
    {
        const string TypeLoads = "Microsoft-Windows-DotNETRuntime:0x8000000000:5";
        var trace = folder.PathOf("types.nettrace");
        run(new() { ["DOTNET_EnableEventPipe"] = "1", ["DOTNET_EventPipeOutputPath"] = trace, ["DOTNET_EventPipeConfig"] = TypeLoads, ["DOTNET_EventPipeRundown"] = "0" });
        var bytes = File.ReadAllBytes(trace);
        return Encoding.Unicode.GetString(bytes) + Encoding.Unicode.GetString(bytes.AsSpan(1));
    }

    List<string> LibraryMethodsCompiled(string program) =>
        MethodsCompiled(program).FindAll(method => method.StartsWith("Optline.", StringComparison.Ordinal));

    // With this log on, the runtime now and then crashes as an async program exits, even one without Optline.
    List<string> MethodsCompiled(string program, int triesLeft = 2)
    {
        var log = folder.PathOf(Guid.NewGuid() + ".txt");
        var run = Start(program, new()
        {
            ["DOTNET_JitStdOutFile"] = log,
            ["DOTNET_JitDisasmSummary"] = "1",
            ["DOTNET_TC_BackgroundWorkerTimeoutMs"] = "0",
            ["DOTNET_TC_CallCounting"] = "1",
            ["DOTNET_TC_CallCountThreshold"] = "FFFF",
        });
        if (run.ExitCode != 0 && triesLeft > 0)
            return MethodsCompiled(program, triesLeft - 1);
        Checked(run);
        return [.. File.ReadLines(log).Select(entry => entry.Split("JIT compiled ")[^1])];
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

    Outcome Run(string program, Dictionary<string, string?> variables) => Checked(Start(program, variables));

    Outcome Start(string program, Dictionary<string, string?> variables) =>
        Programs.Run(folder.PathOf(program), line.Split(' '), folder.Root, variables);

    Outcome Checked(Outcome run)
    {
        Assert.Equal(printed, run.Succeeded().Output.TrimEnd());
        return run;
    }
}
