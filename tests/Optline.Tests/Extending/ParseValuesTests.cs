namespace Optline.Tests;

public class ParseValuesTests
{
    readonly MemoryHost host = new();

    enum Water { Fresh, Salt }

    public static TheoryData<string, object, string> Accepted => new()
    {
        { "jobs", "4", "4" }, { "jobs", 4, "4" }, { "jobs", 4L, "4" }, { "jobs", (byte)4, "4" }, { "jobs", 4.0, "4" },
        { "jobs", 4m, "4" }, { "mask", 16, "16" }, { "mask", "10", "16" }, { "share", 1, "1" },
        { "share", 0.5f, "0.5" },
        { "name", "--help", "--help" }, { "name", "@file", "@file" }, { "name", "--", "--" }, { "name", "", "" },
        { "name", 7, "7" }, { "water", "salt", "Salt" }, { "water", Water.Salt, "Salt" },
        { "all", true, "True" }, { "all", false, "False" }, { "all", "yes", "True" }, { "v", 3, "3" },
        { "tags", new List<string> { "a,b", "-c" }, "[a,b,-c]" }, { "tags", "a,b", "[a,b]" },
        { "ports", new object[] { 1L, "2" }, "[1,2]" }, { "ports", 1, "[1]" }, { "ports", Array.Empty<int>(), "[]" },
        { "size", new List<int> { 3, 4 }, "[3,4]" }, { "files", new List<string> { "--", "-x" }, "[--,-x]" },
        { "wait", TimeSpan.FromSeconds(90), "00:01:30" }, { "wait", "90s", "00:01:30" },
        { "set", new Dictionary<string, string> { ["a"] = "b=c" }, "[[a, b=c]]" },
    };

    public static TheoryData<string, object, ErrorKind> Refused => new()
    {
        { "jbos", 1, ErrorKind.UnknownOption }, { "help", true, ErrorKind.UnknownOption },
        { "jobs", 99, ErrorKind.InvalidValue }, { "jobs", 4.5, ErrorKind.InvalidValue },
        { "jobs", long.MaxValue, ErrorKind.InvalidValue }, { "jobs", true, ErrorKind.InvalidValue },
        { "jobs", "x", ErrorKind.InvalidValue }, { "jobs", new List<int> { 1, 2 }, ErrorKind.UnexpectedValue },
        { "name", new object(), ErrorKind.InvalidValue }, { "water", (Water)7, ErrorKind.InvalidValue },
        { "all", "perhaps", ErrorKind.InvalidValue }, { "size", new List<int> { 1 }, ErrorKind.MissingValue },
        { "ports", new object?[] { 1, null }, ErrorKind.InvalidValue },
        { "ports", new object[] { new List<int> { 1 } }, ErrorKind.InvalidValue },
    };

    [Theory]
    [MemberData(nameof(Accepted))]
    public void A_value_may_be_text_typed_a_number_or_a_list(string key, object value, string expected)
    {
        var result = Tool().ParseValues(Given((key, value)));
        Assert.Equal($"{key}={expected}", Outcome(result));
        Assert.Equal(SourceKind.Values, result.SourceOf(key).Kind);
    }

    [Theory]
    [MemberData(nameof(Refused))]
    public void A_wrong_key_or_value_is_an_error_in_the_result(string key, object value, ErrorKind kind) =>
        Assert.Equal(kind, Assert.Single(Tool().ParseValues(Given((key, value))).Errors).Kind);

    [Fact]
    public void A_subcommand_takes_its_parents_options_and_lower_sources_and_keeps_its_rules()
    {
        var run = Sub("run", "--json", "--csv", "<target>").Add(Rule.AtMostOne("json", "csv"));
        var app = App(host, "--out <file>", "--level <n:int>", "--mode <m>").UseJsonFile("app.json").Add(run);
        app.EnvPrefix = "APP";
        (host.Variables["APP_LEVEL"], host.Variables["APP_OUT"], host.Files["app.json"]) =
            ("2", "b", """{ "mode": "m" }""");

        var result = run.ParseValues(Given(("out", "a"), ("target", "t"), ("csv", null)));
        Assert.Equal(("out=a level=2 mode=m target=t", run), (Outcome(result), result.Command));
        Assert.Equal("out=a level=2 mode=m target=t", Outcome(app.Parse(result.ToArgs())));
        Assert.Equal("MissingOperand", Outcome(run.ParseValues(Given())));
        Assert.Single(run.ParseValues(Given(("target", "t"), ("json", true), ("csv", true))).Errors);
    }

    [Fact]
    public void An_error_suggests_a_key_and_never_shows_a_secret()
    {
        var app = App().Add(new Option<int>("--pin <n>") { Secret = true });
        Assert.Contains("did you mean 'pin'", app.ParseValues(Given(("pni", 1))).Errors[0].Message);
        Assert.DoesNotContain("s3cr3t", app.ParseValues(Given(("pin", "s3cr3t"))).Output);
    }

    [Fact]
    public void The_result_runs_with_files_of_the_host_that_it_was_given()
    {
        var (input, output) = (new Operand<InputFile>("<in>"), new Option<OutputFile>("-o <out>"));
        var app = new Command("app").Add(input, output)
            .Handle(result => result.GetRequired(output).Writer.Write(result.GetRequired(input).Reader.ReadToEnd()));
        host.Files["a"] = "text";

        Assert.Equal(0, app.ParseValues(Given(("in", "a"), ("o", "b")), host).Run());
        Assert.Equal("text", host.Files["b"]);
    }

    static Dictionary<string, object?> Given(params (string Key, object? Value)[] values) =>
        values.ToDictionary(each => each.Key, each => each.Value);

    static Command Tool() => App(
        Syntax.Default with { ResponseFiles = true },
        "--jobs <n:1..8>", "--share <x:float>", "--name <name>", "--all", "--tags a,b", "--ports <n:int>...",
        "--size <w:int> <h:int>", "[<files>...]")
        .Add(new Option<int>("--mask <n>") { Parser = Values.Hex<int>() }, new Option<int>("-v..."))
        .Add(new Option<Water>("--water <w>"), new Option<TimeSpan>("--wait <t>"))
        .Add(new Option<KeyValuePair<string, string>[]>("--set <k=v>"));
}
