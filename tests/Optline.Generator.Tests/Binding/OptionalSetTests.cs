namespace Optline.Generator.Tests;

public sealed partial class OptionalSetTests
{
    internal enum Mode { Local, Remote }

    [OptionSet]
    internal sealed partial record Proxy([Option] string Host, [Option] int Port = 80);

    [OptionSet]
    internal partial record struct Login([Option] string User, [Option] string Password);

    [OptionSet]
    internal sealed partial record Retry([Option] int Times = 3, [Option] bool Quick = false);

    [OptionSet]
    internal sealed partial record Note([Option] string? Text = null);

    [Command("sync"), AtMostOne(nameof(Login), nameof(Token)), RequiredIf(nameof(Key), nameof(Mode), Mode.Remote)]
    sealed partial record Sync(
        [OptionSet(Prefix = "proxy", Optional = true)] Proxy? Proxy = null,
        [OptionSet(Optional = true)] Login? Login = null,
        [OptionSet(Optional = true)] Retry? Retry = null,
        [OptionSet(Optional = true)] Note? Note = null,
        [Option] string? Token = null,
        [Option] Mode Mode = Mode.Local,
        [Option(CompleteAsync = nameof(Sync.Keys))] string? Key = null)
    {
        static async ValueTask<string[]> Keys(ParseResult line, string typed, CancellationToken token)
        {
            await Task.Delay(1, token);
            return [typed + line.Get<Mode>("mode")];
        }
    }

    [Command("fetch")]
    sealed partial class Fetch
    {
        [OptionSet(Optional = true)] public Proxy? Proxy { get; set; }
        [OptionSet(Optional = true)] public Retry? Retry { get; set; } = new(Times: 5);
        public Note? Note { get; set; }
    }

    static readonly Dictionary<string, Sync> Lines = new()
    {
        [""] = new(),
        ["--proxy-host=h"] = new(Proxy: new("h")),
        ["--user=u --password=p"] = new(Login: new("u", "p")),
        ["--times=3"] = new(Retry: new()),
        ["--quick"] = new(Retry: new(Quick: true)),
        ["--mode=remote --key=k"] = new(Mode: Mode.Remote, Key: "k"),
    };

    public static TheoryData<string> LineTexts => [.. Lines.Keys];

    [Theory]
    [MemberData(nameof(LineTexts))]
    public void A_set_exists_only_when_it_is_given_and_is_written_back_so(string line)
    {
        Assert.Equal(Lines[line], Sync.ParseOrExit(line.Words()));
        Assert.Equal(line.Words(), Lines[line].ToArgs());
    }

    [Fact]
    public void A_set_that_no_line_can_give_is_not_written_as_absent() =>
        Assert.Throws<DefinitionException>(() => new Sync(Note: new()).ToArgs());

    [Theory]
    [InlineData("--proxy-port=1")]
    [InlineData("--user=u --password=p --token=t")]
    [InlineData("--mode=remote")]
    public void The_rules_hold(string line)
    {
        Assert.False(Sync.TryParse(line.Words(), out _, out var result));
        Assert.Equal(ErrorKind.BrokenRule, Assert.Single(result.Errors).Kind);
    }

    [Fact]
    public void An_initializer_gives_a_set_its_values_but_does_not_create_it()
    {
        var plain = Fetch.ParseOrExit([]);

        Assert.Equal((null, null, new Note()), (plain.Proxy, plain.Retry, plain.Note));
        Assert.Equal(new Retry(5, true), Fetch.ParseOrExit(["--quick"]).Retry);
    }

    [Theory]
    [InlineData("", 8)]
    [InlineData("--port=9", 9)]
    public void An_existing_object_keeps_its_set(string line, int port) =>
        Assert.Equal(
            new Proxy("h", port), Fetch.ParseIntoOrExit(line.Words(), new Fetch { Proxy = new("h", 8) }).Proxy);

    [Fact]
    public void A_lambda_takes_optional_sets_and_rules()
    {
        var seen = new List<string>();
        var command = new Command("app").On(new MemoryHost()).Handle(
            [ExactlyOne("login", "token"), RequiredIf("key", "token", "root")]
        ([OptionSet(Optional = true)] Login? login, string? token = null, string? key = null) =>
                seen.Add(login?.User ?? "none"));

        string[] lines = ["--user=u --password=p", "--token=t", "", "--token=root"];
        Assert.Equal([0, 0, 1, 1], lines.Select(line => command.Run(line.Words())));
        Assert.Equal(["u", "none"], seen);
        Assert.Contains("(--user <user> --password <password> | --token <token>)", command.Help(200));
    }

    [Fact]
    public void An_attribute_names_an_asynchronous_completer() => Assert.Contains(
        "word\tkRemote",
        Sync.CreateCommand().Parse("--optline-complete 1 before=--mode=remote before=--key word=k".Words()).Output);

    [Theory]
    [InlineData("make its type 'S?'", "partial record C([OptionSet(Optional = true)] S S);")]
    [InlineData(
        "move it there", "partial record C; [OptionSet(Optional = true)] partial record T([Option] int N = 1);")]
    [InlineData(
        "mark 'S' [OptionSet(Optional = true)]",
        "[AtMostOne(\"S\", \"B\")] partial record C(S S, [Option] bool B = false);")]
    [InlineData(
        "only AtMostOne and ExactlyOne", "[AllOrNone(\"S\", \"B\")] partial record C(S S, [Option] bool B = false);")]
    [InlineData(
        "can never have this value",
        "[RequiredIf(\"A\", \"B\", 1)] partial record C([Option] bool A = false, [Option] bool B = false);")]
    [InlineData("no option or operand", "[RequiredIf(\"A\", \"X\", 1)] partial record C([Option] bool A = false);")]
    [InlineData(
        "CancellationToken token)",
        "partial record C([Option(CompleteAsync = \"M\")] int A = 1) { static string[] M() => []; }")]
    public void A_slip_is_reported_at_build_time(string remedy, string source)
    {
        var diagnostics =
            new Build("[OptionSet] partial record S([Option] string Host); [Command] " + source).Diagnostics;

        Assert.Contains(remedy, Build.Describe(Assert.Single(diagnostics)));
    }
}
