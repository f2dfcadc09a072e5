using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Optline.Packages.Tests;

/// <summary>The schema of a settings file, in the validator and the editor that most people use.</summary>
[Trait("Speed", "Slow")]
public class SchemaTests
{
    const string WithAjv = """
        const logged = [];
        const note = message => logged.push(message);
        const ajv = new (require('ajv'))({ logger: { log: note, warn: note, error: note } });
        const isValid = ajv.compile(JSON.parse(input.schema));
        return { logged, valid: input.files.map(file => isValid(JSON.parse(file))) };
        """;

    const string WithVsCode = """
        const { getLanguageService, TextDocument } = require('vscode-json-languageservice');
        const service = getLanguageService({});
        service.configure({ schemas: [{ uri: 'x:/s', fileMatch: ['*.json'], schema: JSON.parse(input.schema) }] });
        const document = TextDocument.create('x:/a.json', 'json', 1, input.file.replace('|', ''));
        const parsed = service.parseJSONDocument(document);
        if (!input.file.includes('|'))
            return (await service.doValidation(document, parsed)).map(problem => problem.message);
        const offer = await service.doComplete(document, document.positionAt(input.file.indexOf('|')), parsed);
        return offer.items.map(item => item.label);
        """;

    static readonly string[] Values =
    [
        .. """
            null true 0 1 7 30 64 65 -1 -129 256 0.5 1.5 -0.5 2147483648 20240301 1030 [] [1,2] [1] [1,2,3,4] ["a"] [[1]] [null] {}
            {"a":1} {"a":"x"} {"a":[]} {"a=b":1}
            """.Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries),
        .. """
            |text|a|yes|OFF|0|7|+7|007|64|65|-1|-129|256|1001|1_0|0x10|ff|0.5|1e3|1.2.3|1,2|1,x|a=1|a=x|a=1,b=2|=1
            |30s|1h 30m|1:30:00|1:30|PT5M|P1M|5M|10MB|1.5GiB|10M|2024-03-01|2024-13-01|1 Mar 2024|9:05|9pm|25:00
            |2024-03-01T10:00:00Z|2024-03-01 10:00 +01:00|https://example.org|localhost:80|/etc|d3b07384-d9a0-4c9b-8f1e-123456789abc
            |fast|FAST|fa|f|FullScan|full-scan|full_scan|fullscan|slow|read|read,write|Read, Write|read,x
            """.ReplaceLineEndings("").Split('|').Skip(1).Prepend("").Select(text => JsonSerializer.Serialize(text)),
    ];

    [Flags]
    enum Access { Read = 1, Write = 2 }

    static Parameter[] EveryType =>
    [
        Of<bool>("flag", ""), Of<int>("count", "..."), Of<bool>("truth"), Of<string>("text"), Of<char>("char"),
        Of<sbyte>("sbyte"), Of<byte>("byte"), Of<int>("int"), Of<uint>("uint"), Of<long>("long"), Of<UInt128>("wide"),
        Of<BigInteger>("big"), Of<double>("double"), Of<decimal>("decimal"), Of<TimeSpan>("timeout"),
        Of<DateOnly>("date"),
        Of<TimeOnly>("time"), Of<DateTime>("moment"), Of<Guid>("guid"), Of<Version>("release"), Of<Uri>("uri"),
        Of<FileInfo>("file"), Of<Cloud.Mode>("mode"), Of<Access>("access"), Of<int>("jobs", " <n:1..64>"),
        Of<string>("level", " (1|7|fast)"), Of<int[]>("numbers"), Of<int[]>("list", " a,b"),
        Of<int[]>("size", " <w> <h>"),
        Of<KeyValuePair<string, string>[]>("pairs"), Of<SettingsNode>("tree"),
        Of<long>("bytes") with { Parser = Optline.Values.Bytes },
        Of<string[]>("few") with { Arity = new Arity(1, 2) },
        Of<KeyValuePair<string, int>[]>("limits") with
        {
            Parser = Optline.Values.Pair(Optline.Values.String, Optline.Values.Int32),
        },
    ];

    [FactNeeding(Node.Packages)]
    public void Ajv_agrees_with_the_reader_on_every_built_in_type()
    {
        var files = EveryType.SelectMany(option => Values.Select(value => $$"""{ "{{option.Key}}": {{value}} }"""))
            .ToList();
        AssertAgreement(new Command("app").Add(EveryType).UseJsonFile("app.json"), files);
    }

    [FactNeeding(Node.Packages)]
    public void Ajv_agrees_with_the_reader_on_nested_keys_and_sections()
    {
        var tool = new Command("app").On("--sdk-version <n:int>").On("--sdk-roll-forward").On("--log.level <n:int>")
            .On("--proxy <n:int>").On("--proxy-port <n:int>").On("--remote-url <n:int>")
            .Add(new Command("remote").On("--depth <n:int>").On("--retry-count <n:int>"))
            .UseJsonFile("app.json").UseJsonFile("app.json", "options").ReserveKey("own");
        string[] keys =
            ["sdk", "Version", "roll", "forward", "sdkRoll", "log", "level", "proxy", "port", "remote", "url", "depth", "retry", "count", "options", "own", "_x"];
        var files = from outer in keys.Append(null)
                    from middle in keys.Append(null)
                    from key in keys
                    from value in new[] { "1", "\"x\"", "null" }
                    select new[] { key, middle, outer }.OfType<string>()
                        .Aggregate(value, (inner, name) => $$"""{ "{{name}}": {{inner}} }""");
        AssertAgreement(tool, [.. files.Distinct()], "remote");
    }

    [FactNeeding(Node.Packages)]
    public void An_exclusive_range_holds()
    {
        var tool = Ratio.CreateCommand().UseJsonFile("app.json");
        AssertAgreement(tool, ["""{"x":0}""", """{"x":0.5}""", """{"x":1}""", """{"n":0}""", """{"n":"1"}"""]);
    }

    [TheoryNeeding(Node.Packages)]
    [InlineData(
        "// note\n{ \"show\": { \"mode\": \"FullScan\", }, \"_comment\": 1, \"aliases\": { \"a\": \"b\" } }", null)]
    [InlineData("""{ "mode": "slow" }""", "Value is not accepted. Valid values: \"fast\", \"full-scan\".")]
    [InlineData("""{ "profiles": { "a": { "show": { "jobs": 65 } } } }""", "Value is above the maximum of 64.")]
    [InlineData("""{ "titel": 1 }""", "Property titel is not allowed.")]
    [InlineData("""{ "yes": true }""", "Property yes is not allowed.")]
    public void VS_Code_flags_what_Optline_would(string file, string? problem) =>
        Assert.Equal(problem is null ? [] : [problem], InVsCode(file));

    [FactNeeding(Node.Packages)]
    public void VS_Code_offers_keys_and_choices()
    {
        Assert.Superset(new HashSet<string> { "title", "show", "profiles" }, InVsCode("{ | }").ToHashSet());
        Assert.Contains("version", InVsCode("""{ "sdk": { | } }"""));
        Assert.Contains("\"full-scan\"", InVsCode("""{ "profiles": { "a": { "mode": | } } }"""));
        var schema = new Cloud().Create().Describe("json-schema");
        Assert.Empty(Node.Run(WithAjv, new { schema, files = Array.Empty<string>() })["logged"]!.AsArray());
    }

    [Fact]
    public void Its_size_is_linear_in_the_subcommands()
    {
        static int SizeFor(int count) => Enumerable.Range(0, count)
            .Aggregate(new Command("app").On("--dry-run"), (app, i) =>
                app.Add(new Command($"c{i:000}").On("--name <s>").On($"--own-{i:000}")))
            .Describe("json-schema").Length;
        Assert.InRange(SizeFor(200), SizeFor(100), 2.05 * SizeFor(100));
    }

    static Option<T> Of<T>(string name, string value = " <x>") => new($"--{name}{value}");

    static List<string> InVsCode(string file) =>
        [.. Node.Run(WithVsCode, new { schema = new Cloud().Create().Describe("json-schema"), file })
            .AsArray()
            .Select(each => (string)each!)];

    static void AssertAgreement(Command tool, List<string> files, params string[] line)
    {
        var verdicts = Node.Run(WithAjv, new { schema = tool.Describe("json-schema"), files });
        Assert.Empty(verdicts["logged"]!.AsArray());
        var isRead = files.ConvertAll(
            file => tool.Parse(line, new MemoryHost { Files = { ["app.json"] = file } }).Success);
        Assert.Equal(2, isRead.Distinct().Count());
        var disputed = files.Where((_, i) => isRead[i] != (bool)verdicts["valid"]![i]!).ToList();
        Assert.True(disputed.Count == 0, $"{disputed.Count} of {files.Count}:\n{string.Join('\n', disputed.Take(50))}");
    }
}

[Command]
sealed partial class Ratio
{
    [Option, System.ComponentModel.DataAnnotations.Range(
        0.0, 1.0, MinimumIsExclusive = true)]
    public double? X { get; set; }

    [Option("-n <n>"), System.ComponentModel.DataAnnotations.Range(
        0, 9, MinimumIsExclusive = true)]
    public int? N { get; set; }
}
