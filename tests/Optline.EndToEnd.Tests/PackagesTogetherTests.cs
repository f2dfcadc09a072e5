namespace Optline.EndToEnd.Tests;

/// <summary>A program with all the packages, built outside the checkout, in each way that a user can get it.</summary>
[Collection(nameof(Feed))]
public sealed class PackagesTogetherTests : IDisposable
{
    const string Source = """
        using System.Text.Json.Serialization;
        using Optline;

        return Pond.Run(args);

        record Fish(string Name, int Count, DateOnly Day);

        [JsonSerializable(typeof(Fish))]
        partial class PondJson : JsonSerializerContext;

        [Command("pond")]
        partial class Pond
        {
            static partial void Configure(Command command) => command
                .UseSettingsFile("pond.yaml", new YamlFormat())
                .UseSettings("pond.toml", new TomlFormat()).UseProfiles().UseAliases().AddConfigCommand()
                .UseFormats(PondJson.Default).UseMcp();

            [Command(Effect = CommandEffect.ReadOnly)]
            static async IAsyncEnumerable<Fish> List(string name, int count = 1)
            {
                await Task.Yield();
                yield return new Fish(name, count, new DateOnly(2024, 3, 1));
            }

            [Command] static List<Fish> None() => [];
        }
        """;

    const string Session = """
        export XDG_CONFIG_HOME=$PWD/config; rm -rf config; echo 'name: no' > pond.yaml
        pond config set count 2 --profile two; pond config set aliases.ls 'list --format jsonl'
        pond ls --profile two; pond list --fields name,day; pond none --format json; pond lsit --format json 2>&1 | jq -r '.errors[0].code'
        coproc pond --profile two mcp
        ask() { echo "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"$1\",\"params\":$2}" >&${COPROC[1]}; read -r reply <&${COPROC[0]}; echo "$reply" | jq -c "$3"; }
        ask initialize '{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"t","version":"1"}}' .result.serverInfo.name
        ask tools/list {} '.result.tools[].outputSchema.properties.result.items.properties | keys'
        ask tools/call '{"name":"list","arguments":{"name":"--help"}}' .result.structuredContent
        """;

    const string Expected = """
        {"name":"no","count":2,"day":"2024-03-01"}
        NAME   DAY
        no     2024-03-01
        []
        unknown_command
        "pond"
        ["count","day","name"]
        {"result":[{"name":"--help","count":2,"day":"2024-03-01"}]}

        """;

    static readonly string[] Packages =
        ["Optline.Settings", "Optline.Toml", "Optline.Yaml", "Optline.Formats", "Optline.Mcp"];

    readonly TempFolder folder = new();
    readonly Feed feed;

    public PackagesTogetherTests(Feed feed)
    {
        this.feed = feed;
        Array.ForEach(Packages, package => feed.Add("src/" + package));
        folder.Write(
            "pond.cs", string.Concat(Packages.Select(package => $"#:package {package}@{feed.Version}\n")) + Source);
    }

    public void Dispose() => folder.Dispose();

    [FactNeeding("bash", "jq")]
    public void As_a_file_based_app_a_plain_program_and_an_assembly()
    {
        Dotnet("build", "pond.cs");
        Check("dotnet run --no-build --file pond.cs --");
        Dotnet("build", "pond.cs", "-o", "out");
        Check("out/pond");
        Check("dotnet out/pond.dll");
    }

    [FactNeeding("bash", "jq")]
    public void As_a_dotnet_tool()
    {
        Dotnet(
            "pack", "pond.cs", "-o", "packed", "-p:PublishAot=false", "-p:PackAsTool=true", "-p:PackageId=Pond.Tool");
        Dotnet("tool", "install", "--tool-path", "tool", "--source", "packed", "Pond.Tool");
        Check("tool/pond");
    }

    [FactNeeding("bash", "jq", "clang")]
    public void As_Native_AOT_without_a_warning()
    {
        Dotnet("publish", "pond.cs", "-o", "native", "-p:TrimmerSingleWarn=false");
        Assert.False(File.Exists(folder.PathOf("native/pond.dll")));
        Check("native/pond");
    }

    [FactNeeding("bash", "jq")]
    public void On_the_real_runtime_of_dotnet_8()
    {
        Dotnet(
            "publish",
            "pond.cs",
            "-o",
            "old",
            "-p:PublishAot=false",
            "-p:TargetFramework=net8.0",
            "-p:SelfContained=true");
        Check("old/pond");
    }

    void Dotnet(params string[] args) => Assert.DoesNotContain(
        "warning",
        Programs.Run("dotnet", args, folder.Root, feed.Variables).Succeeded().Output,
        StringComparison.OrdinalIgnoreCase);

    void Check(string start) => Assert.Equal(
        new Outcome(0, Expected, ""),
        Programs.Run("bash", ["-c", $$"""pond() { {{start}} "$@"; }""" + "\n" + Session], folder.Root, feed.Variables));
}
