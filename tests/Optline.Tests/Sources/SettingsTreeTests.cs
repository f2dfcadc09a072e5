using Optline.Extending;

namespace Optline.Tests;

/// <summary>Settings files as real tools have them, in any format.</summary>
public sealed class SettingsTreeTests
{
    readonly MemoryHost host = new();

    Command Tool(string text, params string[] specs)
    {
        host.Files["app.json"] = text;
        return App(host, specs).UseJsonFile("app.json");
    }

    [Theory]
    [InlineData("""{ "sdk": { "version": "8", "rollForward": true } }""", "sdk-version=8 sdk-roll-forward=True")]
    [InlineData(
        """{ "SDK": { "roll": { "forward": true } }, "log": { "level": 2 } }""", "sdk-roll-forward=True log.level=2")]
    [InlineData("""{ "proxy": { "port": 1 }, "Proxy": "a" }""", "proxy=a proxy-port=1")]
    [InlineData("""{ "sdk": null, "log": {} }""", "")]
    [InlineData("""{ "sdk": { "version": 1 }, "sdk-version": 2 }""", "RepeatedOption")]
    [InlineData("""{ "sd": { "kversion": 1 } }""", "UnknownOption")]
    [InlineData("""{ "sdk": 8 }""", "UnknownOption")]
    [InlineData("""{ "_comment": "a", "_comment": {}, "//": 1, "#x": 1, "$comment": 1, "_proxy": "b" }""", "proxy=b")]
    public void An_object_stands_for_a_leading_part_of_a_name(string json, string outcome)
    {
        var sdk = new OptionSet { Prefix = "sdk" }
            .Add(new Option<string>("--version <v>"), new Option<bool>("--roll-forward"));
        Assert.Equal(
            outcome, Tool(json).Add(sdk).On("--log.level <n>").On("--proxy <p>").On("--proxy-port <n>").Outcome());
    }

    [Theory]
    [InlineData("remote", "remote-url=a depth=1")]
    [InlineData("other", "remote-url=a")]
    public void A_subcommands_object_may_hold_the_rest_of_a_longer_name(string line, string outcome) => Assert.Equal(
        outcome,
        Tool("""{ "remote": { "url": "a", "depth": 1 } }""", "--remote-url <u>")
            .Add(Sub("remote", "--depth <n>")).Add(Sub("other")).Outcome(line));

    [Fact]
    public void A_slip_inside_an_object_is_named_whole() => Assert.Equal(
        "app.json:2: unknown option 'sdk.verison'; did you mean 'sdk-version'?",
        Tool("{ \"sdk\": {\n\"verison\": 8 } }", "--sdk-version <v>").Error().Message);

    [Fact]
    public void A_file_can_be_read_at_the_top_and_as_a_section()
    {
        Command Both(string text) => Tool(text, "--target <t>", "--exclude <x>...").UseJsonFile("app.json", "options");

        Assert.Equal("target=es6 exclude=[]", Both("""{ "options": { "target": "es6" }, "exclude": [] }""").Outcome());
        Assert.Equal("UnreadableSource", Both("{").Outcome());
        Assert.Equal("UnknownOption", Tool("""{ "options": {} }""").UseJsonFile("other.json", "options").Outcome());
        Assert.Equal(
            "",
            Tool("""{ "of": { "b": {} } }""").Add(Sub("a")).Add(Sub("b").UseJsonFile("app.json", "of:b")).Outcome("a"));
    }

    [Fact]
    public void An_option_receives_a_structured_value_with_its_lines()
    {
        const string Json = "{ \"overrides\": [\n{ \"files\": \"*.x\", \"width\": 1.10 } ], \"own\": [{}] }";
        var whole = new Option<SettingsNode>("--overrides <json>");
        var each = new Option<string[]>("--overrides <json>")
        {
            Parser = Values.For<SettingsNode>().Select(node => node["files"]!.Text),
        };
        var tool = Tool(Json).Add(whole).ReserveKey("own");
        var result = tool.Valid();

        Assert.Equal(2, result.Get(whole)!.Items[0]["width"]!.Line);
        Assert.Equal(["""--overrides=[{"files": "*.x", "width": 1.10}]"""], result.ToArgs());
        Assert.Equal("b", tool.Valid("""--overrides {"a":"b"}""").Get(whole)!["a"]!.Text);
        Assert.Contains("this is not valid JSON", tool.Error("--overrides {").Message);
        Assert.Equal("overrides=[*.x]", Tool(Json).Add(each).ReserveKey("own").Outcome());
    }

    [Fact]
    public void A_program_can_choose_that_an_unknown_key_only_warns()
    {
        host.Files["app.options"] = "newer = 1";
        var tool = Tool("""{ "jobs": 2, "jbos": 1 }""", "--jobs <n:int>").UseOptionsFile("app.options").Add(Sub("run"));
        tool.WarnOfUnknownKeys = true;
        var result = tool.Valid("run");

        Assert.Equal("jobs=2", Outcome(result));
        Assert.Equal(
            ["app.options:1: unknown option 'newer'", "app.json:1: unknown option 'jbos'; did you mean 'jobs'?"],
            result.Warnings);
    }

    [Fact]
    public void An_operand_is_named_as_one() => Assert.Equal(
        "app.json:1: <files> is an argument, and a file can set only options: give it on the command line",
        Tool("""{ "files": ["a"] }""", "<files>...").Error().Message);

    [Theory]
    [InlineData("""{ "names": ["a,b", "c"] }""", "an item was split at ','")]
    [InlineData("""{ "include": ["bin\release"] }""", "Windows path")]
    [InlineData("""{ "include": ["src\test"] }""", "Windows path")]
    [InlineData("""{ "title": "bin\build" }""", "Windows path")]
    [InlineData("""{ "names": "a,b", "include": ["a b\nc"], "title": "a\r\nb" }""", null)]
    public void A_text_that_may_be_misread_gets_a_warning(string json, string? warning) => Assert.Equal(
        warning is null ? [] : [true],
        Tool(json, "--names a,b", "--include <x>...", "--title <t>")
            .Valid()
            .Warnings.Select(said => said.Contains(warning!)));

    [Theory]
    [InlineData(false, "--ports 3", "ports=[3]")]
    [InlineData(true, "", "ports=[0,1,2,7]")]
    [InlineData(true, "--ports 3 --ports 4", "ports=[0,1,2,7,3,4]")]
    [InlineData(true, "--no-ports --ports 4", "ports=[4]")]
    [InlineData(true, "--no-ports", "ports=[]")]
    public void Lists_are_joined_only_on_request(bool joins, string line, string outcome)
    {
        (host.Files["high.json"], host.Variables["PORTS"]) = ("""{ "ports": [1, 2] }""", "7");
        var result = Tool("""{ "ports": [0] }""").UseJsonFile("high.json")
            .Add(new Option<int[]>("--[no-]ports <n>") { JoinSources = joins, Env = "PORTS" }).Valid(line);

        Assert.Equal(outcome, Outcome(result));
        Assert.All(result.Occurrences.Where(each => each.Source.Kind != SourceKind.File), each =>
            Assert.True(each.Value is null or int[] { Length: 1 } or int));
    }

    [Fact]
    public void Too_many_values_are_one_error_and_many_warnings_are_cut_short()
    {
        string Items(int count, string item) => $"{{ \"x\": [{string.Join(',', Enumerable.Repeat(item, count))}] }}";

        Assert.Equal(
            "app.json:1: cannot read this JSON file: it holds more than 250000 values",
            Tool(Items(3_000_000, "1"), "--x <n:int>...").Error().Message);
        Assert.Equal(249_998, Tool(Items(249_998, "1"), "--x <n:int>...").Valid().Get<int[]>("x")!.Length);
        Tool(Items(500, "\"a,b\""), "--x a,b").Run();
        Assert.Equal((21, "app: and 480 more"), (host.ErrorText.Count('\n'), host.ErrorText.Split('\n')[^2]));
    }

    [Theory]
    [InlineData(OptionSources.Any, 5)]
    [InlineData(OptionSources.Trusted, 5)]
    [InlineData(OptionSources.CommandLineOrEnvironment, 2)]
    [InlineData(OptionSources.CommandLine, 0)]
    public void A_value_from_a_forbidden_source_is_not_used_and_the_user_is_told(OptionSources sources, int allowed)
    {
        (host.Variables["APP_YES"], host.Variables["OPTS"]) = ("1", "--yes");
        (host.Files["app.json"], host.Files["app.options"]) = ("\n{ \"yes\": true }", "\n\nyes");
        (string Place, Action<Command> Use)[] layers =
        [
            ("variable APP_YES", tool => tool.EnvPrefix = "APP"),
            ("variable OPTS", tool => tool.UseOptionsVariable("OPTS")),
            ("configuration key yes", tool => tool.UseConfiguration(key => key == "yes" ? "true" : null)),
            ("app.json:2", tool => tool.UseJsonFile("app.json")),
            ("app.options:3", tool => tool.UseOptionsFile("app.options")),
        ];
        foreach (var (index, (place, use)) in layers.Index())
        {
            var tool = App(host).Add(new Option<bool>("--yes") { Sources = sources });
            use(tool);
            var result = tool.Valid();

            Assert.Equal(index < allowed, result.Get<bool>("yes"));
            Assert.Equal(
                index < allowed ? [] : [place + ": '--yes' was ignored"],
                result.Warnings.Select(said => said.Split(',')[0]));
            Assert.Equal(index == 0 && allowed > 0, tool.Help().Contains("APP_YES"));
            Assert.True(tool.Valid("--yes").Get<bool>("yes"));
        }
    }

    [Fact]
    public void A_file_that_a_released_program_adds_still_gives_a_secret() => Assert.Equal(
        "token=a", Tool("""{ "token": "a" }""").Add(new Option<string>("--token <t>") { Secret = true }).Outcome());

    [Fact]
    public void Settings_that_cannot_work_are_refused()
    {
        Refused("remove Env", () =>
            App().Add(new Option<bool>("--yes") { Env = "YES", Sources = OptionSources.CommandLine }));
        Refused("array", () => App().Add(new Option<int>("-n <n>") { JoinSources = true }));
    }

    [Fact]
    public void BreaksSince_knows_of_sources()
    {
        var plain = new Option<int[]>("--x <n>");
        IReadOnlyList<string> Breaks(Parameter before, Parameter after) =>
            Tool("").Add(after).BreaksSince(Tool("").Add(before).Describe("json"));

        Assert.Contains("fewer sources", Assert.Single(Breaks(plain, plain with { Sources = OptionSources.Trusted })));
        Assert.Empty(Breaks(plain with { Sources = OptionSources.CommandLine }, plain));
        Assert.Contains("joins", Assert.Single(Breaks(plain, plain with { JoinSources = true })));
    }

    [Fact]
    public void A_format_of_the_programs_own_gets_the_same_keys_and_errors()
    {
        string Read(string text) =>
            App(new MemoryHost { Files = { ["app.props"] = text } }, "--dry-run", "--sdk-version <v>")
                .UseSettingsFile("app.props", new Properties()).Parse() is var result && result.Success
                    ? Outcome(result)
                    : result.Errors[0].Message;

        Assert.Equal("dry-run=True sdk-version=8", Read("dryRun=yes\nsdk_version=8"));
        Assert.Equal("app.props:2: unknown option 'dry-rum'; did you mean 'dry-run'?", Read("_=\ndry-rum=1"));
        Assert.Equal("app.props:1: this is not valid Properties: '=' is missing", Read("x"));
    }

    sealed class Properties : SettingsFormat
    {
        public override string Name => "Properties";

        public override SettingsNode Read(string text) => SettingsNode.FromMembers(text.Split('\n').Select((line, i) =>
            line.Split('=', 2) is [var key, var value]
                ? SettingsNode.FromText(value, i + 1).WithKey(key)
                : throw new SettingsException("'=' is missing", i + 1)));
    }
}
