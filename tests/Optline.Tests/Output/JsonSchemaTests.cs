using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace Optline.Tests;

public sealed class JsonSchemaTests
{
    enum Mode { Fast, DryRun }

    /// <summary>For each key, its spellings and values that suit it.</summary>
    static readonly (string[] Keys, string[] Values)[] Settings =
    [
        (["jobs", "Jobs", "j", "J"], ["1", "64", "\"8\"", "0", "65"]),
        (["ratio"], ["0.5", "1", "\"0.25\"", "1.5", "-1"]),
        (["count", "COUNT"], ["-5", "\"0x10\"", "2147483647", "2147483648"]),
        (["dry-run", "dryRun", "DryRun", "dry_run", "dry run"], ["true", "false", "\"yes\"", "\"OFF\""]),
        (["mode"], ["\"fast\"", "\"dry-run\"", "\"FAST\"", "\"slow\""]),
        (["level"], ["1", "\"2\"", "\"max\"", "3"]),
        (["title", "titel"], ["\"a\"", "1.10", "\"\""]),
        (["tag"], ["[\"a\", 1, null]", "\"a\"", "[]"]),
        (["port"], ["[80, \"443\"]", "80", "[80, \"http\"]"]),
        (["limit"], ["{ \"a\": 1 }", "{}", "{ \"a\": [] }"]),
        (["verbose", "v"], ["3", "true", "1001"]),
        (["secret-thing", "old-name"], ["\"x\""]),
        (["remote", "Remote"], ["\"origin\""]),
        (["depth"], ["3", "\"deep\""]),
        (["config", "help", "file"], ["\"x\""]),
    ];

    static readonly string[] AnyValue = ["null", "true", "7", "0.5", "\"text\"", "[]", "[[1]]", "[1, 2]", "{}", "{ \"a\": 1 }"];

    static Command Make(MemoryHost host, string? section = null) => App(host, "--[no-]dry-run", "--level (1|2|max)", "--title <t>", "--count <n:int>")
        .Add(new Option<int>("-j, --jobs <n:1..64>", "How many at once") { Default = 4 }, new Option<Mode>("--mode <m>") { Default = Mode.DryRun })
        .Add(new Option<double>("--ratio <r>") { Parser = Values.Double.InRange(0, 1) }, new Option<int>("-v, --verbose..."))
        .Add(new Option<string[]>("--tag <t>"), new Option<int[]>("--port <n>") { Default = [80] }, new Option<KeyValuePair<string, string>[]>("--limit <pair>"))
        .Add(new Option<string>("--secret-thing <t>") { Hidden = true, Secret = true, Default = "hunter2", HiddenAliases = ["--old-name"] })
        .Add(Sub("push", "--remote <r>", "--depth <n:int>", "[<file>]"))
        .UseJsonFile("app.json", section).UseJsonFileFrom(new Option<string>("--config <file>"), section).UseDescribe();

    [Theory]
    [InlineData(null)]
    [InlineData("Tools:App")]
    public void A_validator_agrees_with_the_reader_on_random_files(string? section)
    {
        var schema = JsonSchema.FromText(Make(new MemoryHost(), section).Describe("json-schema"));
        var random = new Random(25);
        var accepted = 0;
        for (var i = 0; i < 3000; i++)
        {
            var settings = RandomObject(random, isTop: true);
            var text = section is null ? settings : $$"""{ "Other": [1], "tools": { "App": {{settings}} } }""";
            var result = Make(new MemoryHost { Files = { ["app.json"] = text } }, section).Parse("push");
            using var document = JsonDocument.Parse(text);

            Assert.True(result.Success == schema.Evaluate(document.RootElement).IsValid, $"{text}\n{result.Output}");
            accepted += result.Success ? 1 : 0;
        }
        Assert.InRange(accepted, 500, 2500);
    }

    [Fact]
    public void It_tells_an_editor_of_descriptions_choices_ranges_and_defaults_and_of_no_secret()
    {
        var text = Make(new MemoryHost()).Parse("--describe", "json-schema").Output;
        var definitions = JsonNode.Parse(text)!["definitions"]!.AsObject();
        string Definition(string name) => definitions.Single(each => each.Key.StartsWith(name + "-", StringComparison.Ordinal)).Value!.ToJsonString();
        using var document = JsonDocument.Parse(text);

        Assert.True(MetaSchemas.Draft7.Evaluate(document.RootElement).IsValid);
        Assert.All(["\"description\":\"How many at once\"", "\"default\":4", "\"minimum\":1,\"maximum\":64"], part => Assert.Contains(part, Definition("jobs")));
        Assert.All(["\"default\":\"dry-run\"", "{\"enum\":[\"fast\",\"dry-run\"]}"], part =>
            Assert.Contains(part, Definition("mode")));
        Assert.Contains("\"default\":[80]", Definition("port"));
        Assert.All(["hunter2", "\"secret-thing\"", "\"config\""], part => Assert.DoesNotContain(part, text));
    }

    // No key stands twice, which a schema cannot see. Nor does a subcommand's object hide a wrong value further out, which the reader would not convert.
    static string RandomObject(Random random, bool isTop, List<int>? unused = null)
    {
        T Pick<T>(T[] things) => things[random.Next(things.Length)];
        unused ??= [.. Enumerable.Range(0, Settings.Length).OrderBy(_ => random.Next())];
        var members = new List<string>();
        for (var count = random.Next(3); count > 0; count--, unused.RemoveAt(0))
            members.Add($"\"{Pick(Settings[unused[0]].Keys)}\": {Pick(random.Next(6) == 0 ? AnyValue : Settings[unused[0]].Values)}");
        if (isTop && random.Next(3) == 0)
            members.Add($"\"{Pick(["push", "Push", "pusher"])}\": {(random.Next(8) == 0 ? Pick(AnyValue) : RandomObject(random, isTop: false, unused))}");
        if (isTop && random.Next(5) == 0)
            members.Add("\"$schema\": \"s.json\"");
        return $"{{ {string.Join(", ", members)} }}";
    }
}
