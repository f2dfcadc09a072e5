namespace Optline.Tests;

public class HookTests
{
    readonly MemoryHost host = new();
    readonly List<string> log = [];

    [Fact]
    public async Task A_parsed_result_runs_with_its_middleware_and_is_not_parsed_again()
    {
        var app = App(host).On("-n <n>", (int n) => log.Add("parsed")).Handle(result => result.Get<int>("n"))
            .Use((_, next) => { log.Add("around"); return next(); });
        var result = app.Parse("-n", "3");

        Assert.Equal((3, 3), (result.Run(), await result.RunAsync()));
        Assert.Equal(["parsed", "around", "around"], log);
    }

    [Theory]
    [InlineData("--help")]
    [InlineData("--nope")]
    [InlineData("--old")]
    public void It_prints_what_Run_prints(string word)
    {
        var app = new Command("app").Add(new Option<bool>("--old") { Deprecated = "" }).Handle(_ => 4);
        var other = new MemoryHost();

        Assert.Equal(app.Run([word], other), app.Parse([word], host).Run());
        Assert.Equal((other.OutputText, other.ErrorText), (host.OutputText, host.ErrorText));
        Assert.NotEmpty(host.OutputText + host.ErrorText);
    }

    [Fact]
    public async Task Its_token_is_cancelled_by_the_callers()
    {
        var result = App(host).Handle((_, token) => token.IsCancellationRequested ? 9 : 0).Parse();
        Assert.Equal(9, await result.RunAsync(new CancellationToken(canceled: true)));
    }

    [Fact]
    public void Runs_on_many_threads_share_one_tree_and_each_has_its_own_host()
    {
        var app = new Command("app") { EnvPrefix = "APP" }.Add(Sub("say", "--word <w>").Handle(async result =>
        {
            await Task.Yield();
            result.Command.Host.Output.Write(result.Get<string>("word"));
            result.Command.Warn(result.Host.GetVariable("APP_SAY_WORD")!);
        }));
        Parallel.For(0, 500, n =>
        {
            var own = new MemoryHost { Variables = { ["APP_SAY_WORD"] = $"{n}" } };
            Assert.Equal(0, n % 2 == 0 ? app.Run(["say"], own) : app.RunAsync(["say"], own).Result);
            Assert.Equal(($"{n}", $"app: {n}"), (own.OutputText, own.ErrorText.TrimEnd()));
        });
        Assert.Same(new Command().Host, app.Host);
    }

    [Fact]
    public void Another_program_that_such_a_run_calls_keeps_its_own_host()
    {
        var (inner, other) = (App(host).Handle(result => result.Command.Warn("inner")), new MemoryHost());
        new Command("outer").Handle(_ => inner.Run([])).Run([], other);
        Assert.Equal(("app: inner", ""), (host.ErrorText.TrimEnd(), other.ErrorText));
    }

    [Fact]
    public async Task A_command_exception_is_one_line_and_its_exit_code()
    {
        var failure = new CommandException("no such \e[31mfish", 4) { Code = "not_found", Hint = "see 'app list'" };
        var app = App(host).Handle(_ => Parallel.For(0, 1, _ => throw failure));

        Assert.Equal((4, 4), (app.Run([]), await app.RunAsync([])));
        Assert.All(host.ErrorText.TrimEnd().Split('\n'), line =>
            Assert.Matches(@"^app: no such \S+31mfish; see 'app list'$", line));
        Assert.DoesNotContain('\e', host.ErrorText);
    }

    [Theory]
    [InlineData("--nope", "1 unknown_option: unknown option '--nope'")]
    [InlineData("--old", "0 '--old' is deprecated")]
    [InlineData("usage", "1 usage: too many")]
    [InlineData("failure", "4 not_found: gone (look)")]
    [InlineData("fail", "5 failure: stop")]
    [InlineData("warn", "0 mind")]
    [InlineData("missing", "1 ")]
    public void A_program_can_print_every_error_and_warning_itself(string word, string expected)
    {
        var app = App(host, "[<what>]").Add(new Option<bool>("--old") { Deprecated = "" }).Handle(Misbehave)
            .UseErrorPrinter(report =>
                log.Add($"{report.ExitCode} {string.Concat([.. report.Warnings, .. report.Errors.Select(Line)])}"));
        static string Line(ParseError error) =>
            $"{error.Code}: {error.Summary}{(error is { Kind: ErrorKind.Failure, Hint: { } hint } ? $" ({hint})" : "")}";

        Assert.Equal(expected[0] - '0', app.Run([word]));
        Assert.StartsWith(expected, Assert.Single(log));
        Assert.Empty(host.ErrorText);
    }

    [Fact]
    public void A_printer_sees_the_values_of_a_wrong_line_and_may_leave_the_printing_to_the_library()
    {
        var app = App(host, "--json").UseErrorPrinter(report =>
        {
            if (report.Result!.Get<bool>("json"))
                report.Command.Warn("as json");
            else
                report.PrintAsUsual();
        });
        app.Run(["--nope", "--json"]);
        app.Run(["--nope"]);
        Assert.Equal("app: as json\n" + App("--json").Parse("--nope").Output, host.ErrorText.ReplaceLineEndings("\n"));
    }

    [Fact]
    public void Rewritten_words_are_read_and_completed()
    {
        var app = Aliased("show --jobs 9");
        Assert.Equal("jobs=9 all=True", app.Outcome("big --all"));
        Assert.Contains("word\t--all", app.Parse("--optline-complete", "1", "before=big", "word=--a").Output);
    }

    [Theory]
    [InlineData("show --jobs 9", "big --all --nope", "--nope", 2)]
    [InlineData("show --jobs many", "big --all", "big", 0)]
    [InlineData("show", "big --jobs x", "x", 2)]
    public void An_error_points_at_what_was_typed(string meaning, string line, string marked, int word)
    {
        var result = Aliased(meaning).Parse(Words(line));
        var lines = result.Output.Split('\n');
        var echo = Array.FindIndex(lines, each => each.EndsWith("app " + line, StringComparison.Ordinal));
        var carets = lines[echo + 1];

        Assert.Equal(marked, lines[echo][carets.IndexOf('^')..(carets.LastIndexOf('^') + 1)]);
        Assert.Equal(word, Assert.Single(result.Errors).Source!.Word);
    }

    [Fact]
    public void A_rewriter_may_refuse_a_line()
    {
        var app = App(host).UseRewriter(_ => throw new UsageException("the alias is a cycle"));
        Assert.Equal("the alias is a cycle", app.Error("big").Message);
        Assert.Equal(0, app.Parse("--optline-complete", "1", "before=big", "word=").ExitCode);
    }

    [Fact]
    public void Middleware_catches_what_the_callback_of_UseServices_throws()
    {
        var app = App(host).Use(async (_, next) => await Record.ExceptionAsync(next) is FormatException ? 7 : 0)
            .UseServices(_ => throw new FormatException()).Handle(_ => log.Add("ran"));
        Assert.Equal((7, 0), (app.Run([]), log.Count));
    }

    [Fact]
    public void After_an_unknown_command_a_result_has_the_values_of_variables()
    {
        host.Variables["OUT"] = "json";
        var output = new Option<string>("--output <f>") { Global = true, Env = "OUT", Default = "table" };
        var result = App(host).Add(output).Add(Sub("list")).Parse("nope");
        Assert.Equal(("UnknownCommand", "json"), (Outcome(result), result.Get(output)));
    }

    [Theory]
    [InlineData("lsit", true)]
    [InlineData("list --mode fsat", true)]
    [InlineData("hunter2", false)]
    [InlineData("list-s3cr3t-of-mine", false)]
    public void Beside_a_secret_only_a_near_miss_of_a_declared_name_is_shown(string line, bool isShown)
    {
        var app = App().Add(Sub("list", "--mode (fast|safe)").Add(new Option<string>("--token <t>") { Secret = true }));
        Assert.Equal(isShown, app.Parse(Words(line)).Output.Contains(Words(line)[^1]));
    }

    [Theory]
    [InlineData(false, "--out a run --all")]
    [InlineData(true, "run --all --out a")]
    public void A_results_dictionary_becomes_words_that_parse_back(bool isGlobal, string line)
    {
        var app = App().Add(new Option<string>("--out <f>") { Global = isGlobal }).Add(Sub("run", "--all"));
        var result = app.Valid(line);
        var words = result.Command.ToArgs(result.ToDictionary());
        Assert.Equal("out=a all=True", Outcome((isGlobal ? result.Command : app).Parse(words)));
    }

    [Fact]
    public void Quotes_keep_a_comma_inside_a_pair_of_a_list_that_the_spec_declares()
    {
        var map = new Option<KeyValuePair<string, string>[]>("--map k=v,...");
        Assert.Equal([new("A", "x,y=z"), new("B", "1")], App().Add(map).Valid("--map A=\"x,y=z\",B=1").Get(map)!);
    }

    static void Misbehave(ParseResult result)
    {
        switch (result.Get<string>("what"))
        {
            case "usage":
                throw new UsageException("too many");
            case "failure":
                throw new CommandException("gone", 4) { Code = "not_found", Hint = "look" };
            case "fail":
                result.Command.Fail("stop", 5);
                break;
            case "warn":
                result.Command.Warn("mind");
                break;
            case "missing":
                new InputFile("none", result.Host).Reader.Read();
                break;
        }
    }

    static Command Aliased(string meaning) => App().Add(Sub("show", "--jobs <n:int>", "--all"))
        .UseRewriter(words => words is ["big", .. var rest] ? [.. Words(meaning), .. rest] : words);
}
