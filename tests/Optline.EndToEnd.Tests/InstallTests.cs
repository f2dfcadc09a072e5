using System.IO.Compression;
using System.Reflection.PortableExecutable;

namespace Optline.EndToEnd.Tests;

/// <summary>Programs outside the checkout, by each route that the README gives.</summary>
[Collection(nameof(Feed))]
public sealed class InstallTests(Feed feed) : IDisposable
{
    const string Program = """
        using Optline;

        var hello = Hello.ParseOrExit(args);
        Console.WriteLine($"hello {hello.Name} x{hello.Count}");

        [Command]
        partial record Hello([property: Operand] string Name)
        {
            /// <summary>How often.</summary>
            [Option] public int Count { get; init; } = 1;
        }
        """;

    readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    Outcome Dotnet(params string[] args) => Programs.Run("dotnet", args, folder.PathOf("app")).Succeeded();

    void WriteProject(string more = "")
    {
        folder.Write("app/Program.cs", Program);
        folder.Write("app/app.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <Version>2.1.0-beta</Version>
              </PropertyGroup>
              {more}
            </Project>
            """);
    }

    void AddFeed() => folder.Write("app/nuget.config", $"""<configuration><packageSources><add key="optline" value="{feed.Folder}" /></packageSources></configuration>""");

    [Fact]
    public void A_project_uses_the_package()
    {
        WriteProject();
        AddFeed();
        Dotnet("add", "package", "Optline", "--version", feed.Version);

        Assert.Equal("hello world x3\n", Dotnet("run", "--", "world", "--count", "3").Output.ReplaceLineEndings("\n"));
        var built = folder.PathOf("app/bin/Debug/net10.0/app");
        Assert.Equal("app 2.1.0-beta\n", Programs.Run(built, ["--version"]).Output);
        if (OperatingSystem.IsLinux())
            Assert.StartsWith("Usage: greet [", Programs.Run(File.CreateSymbolicLink(folder.PathOf("greet"), built).FullName, ["--help"]).Output);
    }

    [Fact]
    public void A_program_in_CSharp_12_runs_on_NET_8()
    {
        WriteProject($"""
            <PropertyGroup><TargetFramework>net8.0</TargetFramework><LangVersion>12</LangVersion></PropertyGroup>
            <ItemGroup><PackageReference Include="Optline" Version="{feed.Version}" /></ItemGroup>
            """);
        folder.Write("app/Program.cs", """
            using Optline;

            var hello = Hello.ParseOrExit(args);
            var listed = new Command("x").On("--n <n:int>...").Parse("--n", "1", "2").Get<int[]>("n")!;
            var code = new Command("y").Handle((int n = 1) => n).Run("--n", "0");
            Console.WriteLine($"{Environment.Version.Major + code} {hello.Name} {hello.Sizes.Sum()} {listed.Sum()} {Hello.ParseOrExit("you", "--size=1").Name}");

            [Command]
            partial record Hello([property: Operand] string Name, [property: Option("--size <n>")] List<int> Sizes);
            """);
        AddFeed();
        Dotnet("publish", "--self-contained", "--use-current-runtime", "-o", "out");

        var app = folder.PathOf("app/out/app");
        Assert.Equal("8 world 7 3 you", Programs.Run(app, ["world", "--size=3", "--size=4"]).Succeeded().Output.TrimEnd());
        Assert.Contains("did you mean '--size'?", Programs.Run(app, ["world", "--sixe=3"]).Error);
    }

    [Theory]
    [InlineData("--no-self-contained")]
    [InlineData("--use-current-runtime")]
    public void One_property_leaves_the_precompiled_copies_out(string how)
    {
        WriteProject($"""
            <PropertyGroup><OptlinePrecompiled>false</OptlinePrecompiled></PropertyGroup>
            <ItemGroup><PackageReference Include="Optline" Version="{feed.Version}" /></ItemGroup>
            """);
        AddFeed();
        Dotnet("publish", how, "-o", "out");

        using var only = File.OpenRead(Assert.Single(Directory.GetFiles(folder.PathOf("app/out"), "Optline.dll", SearchOption.AllDirectories)));
        Assert.Equal(0, new PEHeaders(only).CorHeader!.ManagedNativeHeaderDirectory.Size);
        Assert.Equal("hello world x1", Programs.Run(folder.PathOf("app/out/app"), ["world"]).Succeeded().Output.TrimEnd());
    }

    [Fact]
    public void The_packed_README_has_the_first_example()
    {
        using var package = ZipFile.OpenRead(feed.Package);
        var packed = new StreamReader(package.GetEntry("README.md")!.Open()).ReadToEnd();

        Assert.Equal(File.ReadAllText(Repository.PathOf("README.md")).Split("```")[1], packed.Split("```")[1]);
    }

    [Fact]
    public void A_local_tool_goes_by_its_commands_name()
    {
        WriteProject($"""
            <PropertyGroup><PackAsTool>true</PackAsTool><AssemblyName>My.Tool</AssemblyName><ToolCommandName>mytool</ToolCommandName><Version>{feed.Version}</Version></PropertyGroup>
            <ItemGroup><PackageReference Include="Optline" Version="{feed.Version}" /></ItemGroup>
            """);
        AddFeed();
        Dotnet("pack", "-o", "packed");
        // Folders of its own, so that the tool stays in no cache.
        Dictionary<string, string?> apart = new() { ["NUGET_PACKAGES"] = folder.PathOf("cache"), ["DOTNET_CLI_HOME"] = folder.Root, ["DOTNET_NOLOGO"] = "1" };
        Outcome Tool(params string[] args) => Programs.Run("dotnet", args, folder.PathOf("app"), apart);
        folder.Write("app/dotnet-tools.json", """{ "version": 1, "isRoot": true, "tools": {} }""");
        Tool("tool", "install", "My.Tool", "--version", feed.Version, "--source", "packed").Succeeded();

        Assert.StartsWith("mytool: unknown option '--bad'", Tool("mytool", "x", "--bad").Error);
        Assert.Contains("Try 'dotnet mytool --help'.", Tool("mytool", "x", "--bad").Error);
        Assert.Contains("-- 'mytool'", Tool("mytool", "--completion", "bash").Succeeded().Output);
    }

    [Fact]
    public void A_single_file_uses_the_package()
    {
        folder.Write("app/hello.cs", $"#:package Optline@{feed.Version}\n{Program}");
        AddFeed();

        Assert.Contains("How often. [default: 1]", Dotnet("run", "hello.cs", "--", "--help").Output);
    }

    [FactNeeding("git")]
    public void A_project_uses_a_clone()
    {
        Programs.Run("git", ["clone", "--quiet", new Uri(Repository.Root).AbsoluteUri, folder.PathOf("optline")]).Succeeded();
        WriteProject("""<Import Project="../optline/Optline.props" />""");

        Assert.Equal("hello clone x1\n", Dotnet("run", "--", "clone").Output.ReplaceLineEndings("\n"));
    }

    [FactNeeding("clang")]
    public void A_sample_publishes_as_Native_AOT_with_no_warning()
    {
        var sample = File.ReadAllLines(Repository.PathOf("samples/fish-record.cs")).Where(line => !line.StartsWith('#'));
        folder.Write("app/fish.cs", $"#:package Optline@{feed.Version}\n#:property TrimmerSingleWarn=false\n#:property NuGetAudit=false\n{string.Join('\n', sample)}");
        AddFeed();

        Assert.DoesNotContain("warning", Dotnet("publish", "fish.cs", "-o", "out").Output);
        var fish = folder.PathOf("app/out/fish");
        Assert.StartsWith("Usage: fish", Programs.Run(fish, ["--help"]).Succeeded().Output);
        Assert.Contains("did you mean '--water'?", Programs.Run(fish, ["--watr", "salt"]).Error);
        Assert.Equal("herring\ncaught in net\n", Programs.Run(fish, ["--water", "salt", "net"]).Succeeded().Output);
        var image = File.ReadAllBytes(fish).AsSpan();
        Assert.All(new[] { image.IndexOf("RegexParseException"u8), image.IndexOf("UriFormatException"u8), image.IndexOf("Utf8JsonWriter"u8), image.IndexOf("JsonReaderException"u8) }, at => Assert.Equal(-1, at));
    }

    [FactNeeding("clang")]
    public void A_ported_tool_with_JSON_settings_works_as_Native_AOT()
    {
        folder.Write("app/site.cs", $$"""
            #:package Optline@{{feed.Version}}
            #:property TrimmerSingleWarn=false
            #:property NuGetAudit=false
            using Optline;

            var site = Site.ParseOrExit(args);
            Console.WriteLine($"{site.Port} {site.Size?.Width} {site.Strict} {site.Limit["cpu"]} {site.Config}");

            [Command("site", Syntax = nameof(Syntax.DotNet))]
            partial record Site([Option] Dictionary<string, int> Limit, [Option] Size? Size, [Option] bool Strict, [Option] int Port = 80, [Operand("[config]")] string? Config = null)
            {
                static partial void Configure(Command command) => command.UseJsonFile("site.json").UseDescribe();
            }

            record Size(int Width)
            {
                public static Size Parse(string text) => new(int.Parse(text));
            }
            """);
        AddFeed();
        Assert.DoesNotContain("warning", Dotnet("publish", "site.cs", "-o", "out").Output);
        var site = folder.PathOf("app/out/site");
        Outcome Run(string json, params string[] args)
        {
            folder.Write("site.json", json);
            return Programs.Run(site, args, folder.Root);
        }

        Assert.Equal("90 3 False 2 a\n", Run("""{ "port": 90, "strict": true, "limit": { "cpu": 2 } }""", "--size:3", "--strict", "false", "a").Output);
        Assert.Contains("site.json:2: unknown option 'prot'; did you mean 'port'?", Run("{\n\"prot\": 90 }").Error);
        Assert.Contains("\"default\": 80", Run("", "--describe", "json-schema").Output);
        Assert.NotEqual(-1, File.ReadAllBytes(site).AsSpan().IndexOf("JsonReaderException"u8));
    }

    /// <summary>The IL for .NET 8 stands in for that of .NET 10 under a later SDK.</summary>
    [Fact]
    public void Each_later_version_that_the_SDK_knows_gets_a_copy_of_its_own()
    {
        Programs.Run("dotnet", ["pack", "src/Optline", "-c", "Release", "-o", folder.Root,
        $"-p:PackageVersion={feed.Version}",
            "-p:PrecompiledFrom=net8.0", "-p:PrecompiledPlatforms=linux-x64"]).Succeeded();
        var newest = int.Parse(Programs.Run("dotnet", ["--version"]).Output.Split('.')[0], null);

        using var package = ZipFile.OpenRead(folder.PathOf(Path.GetFileName(feed.Package)));
        var copies = package.Entries.Where(entry => entry.FullName.StartsWith("runtimes/", StringComparison.Ordinal))
            .ToList();

        Assert.Equal(
            Enumerable.Range(8, newest - 7)
                .Select(version => $"runtimes/linux-x64/lib/net{version}.0/Optline.dll")
                .Order(),
            copies.Select(entry => entry.FullName).Order());
        Assert.Distinct(copies.Select(entry => entry.Crc32));
    }

    [Fact]
    public void The_package_has_plain_IL_and_a_precompiled_copy_for_each_platform()
    {
        using var package = ZipFile.OpenRead(feed.Package);
        bool IsPrecompiled(string folder)
        {
            using var image = new MemoryStream();
            package.GetEntry(folder + "lib/net10.0/Optline.dll")!.Open().CopyTo(image);
            image.Position = 0;
            return new PEHeaders(image).CorHeader!.ManagedNativeHeaderDirectory.Size > 0;
        }

        Assert.False(IsPrecompiled(""));
        Assert.Equal(["lib/net8.0/Optline.dll", "lib/net8.0/Optline.xml"], package.Entries.Select(entry => entry.FullName).Where(name => name.Contains("net8.0")).Order());
        Assert.All(["linux-x64", "linux-arm64", "win-x64", "osx-arm64"], platform => Assert.True(IsPrecompiled($"runtimes/{platform}/")));
        Assert.Subset(package.Entries.Select(entry => entry.FullName).ToHashSet(), new HashSet<string> { "README.md",
            "LICENSE", "lib/net10.0/Optline.xml", "analyzers/dotnet/cs/Optline.Generator.dll", "docs/diagnostics.md" });
        Assert.True(File.Exists(Path.ChangeExtension(feed.Package, ".snupkg")));
    }
}
