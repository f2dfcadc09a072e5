namespace Optline.Packages.Tests;

/// <summary>Every format gives the same values, errors and limits.</summary>
public class FormatTests
{
    public static TheoryData<string, string> TooLarge => new()
    {
        { "json", $"{{ \"tag\": [{Many("1,")}1] }}" },
        { "toml", $"tag = [{Many("1,")}1]" },
        { "toml", string.Concat(Enumerable.Range(0, SettingsNode.MaxCount).Select(i => $"[t{i}]\n")) },
        { "yaml", "tag:\n" + Many("- 1\n") },
        { "yaml", "a0: &a0 [x, x]\n"
            + string.Concat(Enumerable.Range(0, 25).Select(i => $"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n")) },
        { "yaml", $"a: &a {new string('x', 1 << 20)}\ntag: [{string.Concat(Enumerable.Repeat("*a, ", 20))}]" },
        { "yaml", "a: " + Many("[") },
        { "toml", "a = " + new string('[', 100_000) },
        { "toml", "a = " + string.Concat(Enumerable.Repeat("{a=", 50_000)) },
        { "toml", string.Concat(Enumerable.Repeat("a.", 50_000)) + "a = 1" },
    };

    /// <summary>These samples are never edited.</summary>
    [Theory]
    [InlineData("json")]
    [InlineData("toml")]
    [InlineData("yaml")]
    public void The_first_format_still_reads_whole(string format) => Assert.Equal(
        """dry-run=True sdk-version=1.10 profile=prod jobs=9 mode=FullScan tag=a b+C:\lib rules=[{"files": "*.x"}]""",
        new Cloud(format)
        {
            User = File.ReadAllText(
            Repository.PathOf("tests/Optline.Packages.Tests/Settings/Formats/1/cloud." + format))
        }
            .Clean("big --profile prod"));

    [Theory]
    [InlineData("toml", "title = 1.10\nsdk.version = 0x10\njobs = 1_0", "title=1.10 sdk-version=0x10 jobs=10")]
    [InlineData(
        "toml", "title = 2024-03-01T10:00:00Z\n[show]\nports = [1,\n 2]", "title=2024-03-01T10:00:00Z ports=1+2")]
    [InlineData("toml", "title = '''\nC:\\x'''\nshow = { \"jobs\" = 3 }", @"title=C:\x jobs=3")]
    [InlineData("toml", "[[rules]]\na = 1\n[[rules]]\n[rules.b]\nc = inf", """rules=[{"a": 1}, {"b": {"c": "inf"}}]""")]
    [InlineData("toml", "# nothing", "")]
    [InlineData("yaml", "title: no\nsdk:\n  version: 1.10\ndry-run: no", "title=no dry-run=False sdk-version=1.10")]
    [InlineData("yaml", "title: ~\ntag: ['null', 010, 1:30]\nshow:\nsdk:", "tag=null+010+1:30")]
    [InlineData("yaml", "_base: &b {jobs: 3, title: a}\nshow:\n  <<: *b\n  title: b", "title=b jobs=3")]
    [InlineData("yaml", "---\ntitle: >-\n  a\n  b\n...\n", "title=a b")]
    [InlineData("yaml", "title: !!str null", "title=null")]
    [InlineData("yaml", "# nothing", "")]
    public void A_value_reaches_its_parser_as_it_is_written(string format, string text, string values)
    {
        foreach (var ending in new[] { "\n", "\r\n" })
            Assert.Equal(values, new Cloud(format) { User = "\uFEFF" + text.Replace("\n", ending) }.Clean("show"));
    }

    [Theory]
    [InlineData("toml", "\n[show]\njbos = 1", "USER:3: unknown option 'jbos'; did you mean 'jobs'?")]
    [InlineData("yaml", "\nshow:\n  jbos: 1", "USER:3: unknown option 'jbos'; did you mean 'jobs'?")]
    [InlineData("toml", "ports = [\n1,\n'x']", "USER:3: invalid value for '--ports'")]
    [InlineData("yaml", "ports:\n- 1\n- x", "USER:3: invalid value for '--ports'")]
    [InlineData(
        "toml", "jobs = 1\njobs = 2", "USER:2: this is not valid TOML: this key or table is given more than once")]
    [InlineData("yaml", "jobs: 1\njobs: 2", "USER:2: 'jobs' is given more than once")]
    [InlineData("yaml", "title: a\nshow:\n\tjobs: 1", "USER:3: this is not valid YAML")]
    [InlineData("toml", "\ntoken = hunter2", "USER:2: this is not valid TOML: write name = value")]
    [InlineData("toml", "out = \"C:\\Users\"", "USER:1: this is not valid TOML: a backslash")]
    [InlineData("toml", "out = \"C:\\work\"", "USER:1: this is not valid TOML: a backslash")]
    [InlineData("yaml", "out: \"C:\\Users\"", "USER:1: this is not valid YAML: a backslash")]
    [InlineData("yaml", "\ntoken: hunter2: x", "USER:2: this is not valid YAML: write name: value")]
    [InlineData("yaml", "token: *hunter2", "refers to no anchor")]
    [InlineData("yaml", "token: !hunter2", "a tag such as !include")]
    [InlineData("yaml", "a: &a [*a]", "refers to no anchor")]
    [InlineData("yaml", "jobs: 1\n---\njobs: 2", "USER:2: this is not valid YAML: a second document")]
    [InlineData("yaml", "[a]: 1", "a key must be a plain name")]
    [InlineData("yaml", "<<: 1", "'<<' must be followed")]
    [InlineData("yaml", "token=hunter2", "USER:1: expected names of options here")]
    public void A_fault_has_its_line_and_cause_and_no_secret(string format, string text, string error)
    {
        var said = new Cloud(format) { User = text }.Refused("show");
        Assert.Contains(error, said);
        Assert.DoesNotContain("hunter2", said);
    }

    [Theory]
    [MemberData(nameof(TooLarge), DisableDiscoveryEnumeration = true)]
    [Trait("Speed", "Slow")]
    public void No_file_grows_past_the_limits(string format, string text) => Assert.Matches(
        @"^cloud: USER:\d+: cannot read this \w+ file: .*(more than 250000 values|16 MiB|more than 32 deep)",
        new Cloud(format) { User = text }.Refused("show"));

    [Theory]
    [InlineData("yaml", "_a: &a\n  jobs: 1\nshow: *a\n")]
    [InlineData("yaml", "show: &a\n  jobs: 1\ndelete: *a\n")]
    [InlineData("yaml", "show:\n  jobs: &a 1\ntitle: *a\n")]
    [InlineData("yaml", "? show\n: ? jobs\n  : 1\n")]
    [InlineData("toml", "[[show]]\njobs = 1\n")]
    [InlineData("json", """{ "show": 1 }""")]
    [InlineData("json", """{ "show": { "jobs": 1, "jobs": 2 } }""")]
    public void A_shape_that_cannot_be_edited_safely_is_refused(string format, string text) =>
        Assert.Contains("nothing was changed", new Cloud(format) { User = text }.Refused("config set show.jobs 5"));

    [Theory]
    [InlineData("toml")]
    [InlineData("yaml")]
    public void No_damage_to_a_file_makes_its_reader_throw_anything_else(string format)
    {
        var random = new Random(7);
        var refused = Enumerable.Range(0, 3000).Count(seed =>
        {
            var text = new RandomFile(format, new Random(seed)).Text + " ";
            var at = random.Next(text.Length);
            text = text.Remove(at, random.Next(2))
                .Insert(at, "[]{}\"'\\:=,#&*!|>-?%\t\n.@"[random.Next(23)].ToString());
            var failure = Record.Exception(() => Cloud.FormatOf(format).Read(text));
            Assert.True(failure is null or Extending.SettingsException, $"{text}\n{failure}");
            return failure is not null;
        });
        Assert.InRange(refused, 300, 2900);
    }

    static string Many(string part) => string.Concat(Enumerable.Repeat(part, SettingsNode.MaxCount));
}
