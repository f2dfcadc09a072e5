using System.IO.Compression;
using System.Reflection.Metadata;
using System.Text;

namespace Optline.EndToEnd.Tests;

/// <summary>What a package page, a debugger and <c>dotnet new</c> get.</summary>
[Collection(nameof(Feed))]
public sealed class PackageTests(Feed feed) : IDisposable
{
    static readonly Guid EmbeddedSource = new("0E8A571B-6926-466E-B4AD-8AB04611F5FE");

    readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("src/Optline", "Optline")]
    [InlineData("src/Optline.Hosting", "Optline.Hosting")]
    [InlineData("src/Optline.Formats", "Optline.Formats")]
    [InlineData("src/Optline.Mcp", "Optline.Mcp")]
    [InlineData("src/Optline.Settings", "Optline.Settings")]
    [InlineData("src/Optline.Toml", "Optline.Toml")]
    [InlineData("src/Optline.Yaml", "Optline.Yaml")]
    [InlineData("src/Optline.Translations", "Optline.Translations")]
    [InlineData("src/Optline.Templates", "Optline.Templates")]
    [InlineData("tools/Media", "Optline.Media")]
    [InlineData("tools/Trim", "Optline.Trim")]
    [InlineData("tools/Stabilize", "Optline.Stabilize")]
    public void A_package_has_an_icon_a_README_and_its_sources_and_no_path_of_this_checkout(string project, string id)
    {
        feed.Add(project);
        var files = Directory.GetFiles(feed.Folder, $"{id}.{feed.Version}.*nupkg").Order().SelectMany(Unpack).ToList();
        string Text(string name) => Encoding.UTF8.GetString(files.First(file => file.Name == name).Bytes);
        byte[][] paths = [Encoding.UTF8.GetBytes(Repository.Root + "/"), Encoding.Unicode.GetBytes(Repository.Root + "/")];
        var symbols = files.FindAll(file => file.Name.EndsWith(".pdb", StringComparison.Ordinal));

        Assert.Contains(files, file => file.Name == "icon.png");
        Assert.Contains("<icon>icon.png</icon>", Text(id + ".nuspec"));
        Assert.DoesNotMatch(@"\]\((?!https://)", Text("README.md"));
        Assert.Empty(files.Where(file => paths.Any(path => file.Bytes.AsSpan().IndexOf(path) >= 0)).Select(file => file.Name));
        Assert.Equal(id == "Optline.Templates", symbols.Count == 0);
        Assert.All(symbols, file => AssertHoldsItsSources(file.Bytes));
    }

    [FactNeeding("clang")]
    public void The_template_builds_passes_its_tests_packs_and_publishes_with_no_warning()
    {
        feed.Add("src/Optline.Templates");
        string[] apart = ["--debug:custom-hive", folder.PathOf("hive")];
        Dotnet("", ["new", "install", Path.Combine(feed.Folder, $"Optline.Templates.{feed.Version}.nupkg"), .. apart]);
        Dotnet("", ["new", "optline", "-n", "Say-Hello", .. apart]);

        Assert.Contains("Passed:     2", Dotnet("Say-Hello", "test"));
        Dotnet("Say-Hello", "pack", "Say-Hello", "-o", "packages");
        Dotnet("Say-Hello", "tool", "install", "--tool-path", "tool", "--source", "packages", "Say-Hello");
        Dotnet("Say-Hello", "publish", "Say-Hello", "-o", "native");

        Assert.False(File.Exists(folder.PathOf("Say-Hello/native/say-hello.dll")));
        Assert.All(["tool", "native"], copy =>
            Assert.Equal("HELLO, ANN!\n", Programs.Run(folder.PathOf($"Say-Hello/{copy}/say-hello"), ["Ann", "--loud"]).Succeeded().Output));
    }

    [Fact]
    public void The_template_builds_in_a_repository_that_manages_its_package_versions_centrally()
    {
        feed.Add("src/Optline.Templates");
        folder.Write("Directory.Packages.props", """
            <Project><PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup></Project>
            """);
        string[] apart = ["--debug:custom-hive", folder.PathOf("hive")];
        Dotnet("", ["new", "install", Path.Combine(feed.Folder, $"Optline.Templates.{feed.Version}.nupkg"), .. apart]);
        Dotnet("", ["new", "optline", "-n", "Central", .. apart]);

        Assert.Contains(
            "Build succeeded",
            Programs.Run("dotnet", ["build"], folder.PathOf("Central"), feed.Variables).Succeeded().Output);
    }

    /// <summary>
    /// As in a container that is built <c>FROM scratch</c>: there is no C library, no /proc and no /tmp.
    /// </summary>
    [FactNeeding("clang", "unshare")]
    public void A_static_native_program_works_in_an_empty_root()
    {
        folder.Write("app.cs", $$"""
            #:package Optline@{{feed.Version}}
            #:property StaticExecutable=true
            #:property PositionIndependentExecutable=false
            #:property StripSymbols=false
            #:property InvariantGlobalization=true
            using Optline;

            return new Command("app").Handle(([Operand] InputFile[] from, OutputFile to, CancellationToken token) =>
                Array.ForEach(from, file => to.Writer.Write(file.Reader.ReadToEnd().ToUpperInvariant()))).Run(args);
            """);
        Programs.Run("dotnet", ["publish", "app.cs", "-o", "native"], folder.Root, feed.Variables).Succeeded();

        var run = Programs.Run("bash", ["-c", """
            mkdir root; cp native/app root; cd root; echo x > a; echo y > b; ln b hard
            [ $UID = 0 ] || { unshare -r true && as_root='unshare -r' || as_root='sudo -n'; }
            app() { $as_root unshare --root=. /app "$@"; }
            app a --to -; echo piped | app - --to new; cat new
            app a typo b --to hard; echo $? $(cat b)
            app - --to - < a >> a; echo $? $(cat a)
            """], folder.Root);

        Assert.Equal("X\nPIPED\n1 y\n1 x\n", run.Output);
    }

    [Theory]
    [InlineData("netstandard2.0")]
    [InlineData("net472")]
    public void A_project_for_an_older_framework_is_told_so_and_still_builds(string framework)
    {
        folder.Write("old.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>{framework}</TargetFramework><TreatWarningsAsErrors>true</TreatWarningsAsErrors></PropertyGroup>
              <ItemGroup><PackageReference Include="Optline" Version="{feed.Version}" /></ItemGroup>
            </Project>
            """);

        Assert.Contains("warning OPT038: Optline needs .NET 8", Programs.Run("dotnet", ["build", "-warnaserror"], folder.Root, feed.Variables).Succeeded().Output);
    }

    string Dotnet(string where, params string[] args)
    {
        var output = Programs.Run("dotnet", args, folder.PathOf(where), feed.Variables).Succeeded().Output;
        Assert.DoesNotContain("warning", output, StringComparison.OrdinalIgnoreCase);
        return output;
    }

    static void AssertHoldsItsSources(byte[] symbols)
    {
        using var provider = MetadataReaderProvider.FromPortablePdbStream(new MemoryStream(symbols));
        var reader = provider.GetMetadataReader();
        Assert.All(reader.Documents, document =>
        {
            Assert.StartsWith("/_/", reader.GetString(reader.GetDocument(document).Name));
            Assert.Contains(EmbeddedSource, reader.GetCustomDebugInformation(document).Select(each => reader.GetGuid(reader.GetCustomDebugInformation(each).Kind)));
        });
    }

    static IEnumerable<(string Name, byte[] Bytes)> Unpack(string path)
    {
        using var package = ZipFile.OpenRead(path);
        foreach (var entry in package.Entries)
        {
            using var bytes = new MemoryStream();
            entry.Open().CopyTo(bytes);
            yield return (entry.FullName, bytes.ToArray());
        }
    }
}
