namespace Optline.Tests;

/// <summary>Two features at a time, where each has once got in the other's way.</summary>
public class PairTests
{
    static readonly Syntax Wrapper = Syntax.Default with { KeepUnknown = true };

    [Flags]
    public enum Access { Read = 1, Write = 2 }

    static MemoryHost Typing(string text) =>
        new() { IsTerminal = true, InputText = text, Variables = { ["NO_COLOR"] = "1" } };

    static Option<string> Required(string spec) => new(spec) { Required = true };

    [Theory]
    [InlineData("-headless", "MissingOption")]
    [InlineData("install foo --version 2.3", "MissingOption")]
    [InlineData("--list --no-list", "MissingOption")]
    [InlineData("--list", "answered")]
    [InlineData("-h", "answered")]
    public void Only_a_request_that_is_answered_lifts_the_checks(string line, string outcome)
    {
        var list = new Option<bool>("--[no-]list") { Answer = _ => "all" };
        var command = App(Wrapper).Add(Required("--url <u>"), list).Add(Sub("install", "<name>")).Handle(_ => 0);

        Assert.Equal(outcome, command.Outcome(line));
    }

    [Fact]
    public void A_kept_word_lifts_no_rule()
    {
        var (a, b) = (new Option<bool>("-a"), new Option<bool>("-b"));

        Assert.Equal("BrokenRule", App(Wrapper).Add(a, b).Add(Rule.ExactlyOne(a, b)).Outcome("-headless"));
    }

    [Theory]
    [InlineData(false, "log -- -p", "rest=[log,-p]")]
    [InlineData(true, "log -- -p", "rest=[log,--,-p]")]
    [InlineData(true, "-- -p log", "rest=[-p,log]")]
    [InlineData(true, "-p -- log -- x", "p=True rest=[log,--,x]")]
    public void KeepDashes_keeps_the_dashes_that_follow_a_kept_word(bool keeps, string line, string outcome) =>
        Assert.Equal(outcome, App(Wrapper with { KeepDashes = keeps }, "-p").Outcome(line));

    [Theory]
    [InlineData("-v list", 1)]
    [InlineData("-v notes", 0)]
    [InlineData("-v -- list", 0)]
    [InlineData("open list", 0)]
    public void A_commands_name_that_goes_to_the_default_command_gets_a_warning(string line, int warnings)
    {
        var result = Opener().Valid(line);

        Assert.Equal(("open", warnings), (result.Command.Name, result.Warnings.Count));
        Assert.All(result.Warnings, warning => Assert.Contains("to run the command 'list'", warning));
    }

    [Theory]
    [InlineData("-c food add 5 --day x", "add")]
    [InlineData("-c food list", "list")]
    public void Where_the_default_command_has_no_room_for_it_one_error_says_the_same(string line, string name)
    {
        var spend = new Command("spend") { DefaultCommand = "list" }.Add(Sub("list", "-c <kind>")).Add(Sub("add", "-c <kind>", "--day <d>", "<sum>"));

        Assert.EndsWith($"to run the command '{name}', put it before the options", spend.Error(line).Message);
    }

    [Fact]
    public void Help_shows_the_options_of_the_default_command() =>
        Assert.Matches(@"Options of 'open', the default command:\n +-v, --verbose", Opener().Parse("--help").Output);

    [Theory]
    [InlineData("nothing", 1)]
    [InlineData("a handler", 0)]
    [InlineData("middleware", 0)]
    public void An_option_that_an_external_command_does_not_get_warns_unless_the_program_sees_it(string seer, int count)
    {
        var world = new MixedWorld();
        world.Become(null);
        var locked = new Option<bool>("--locked") { Global = true };
        var command = new Command("app") { Host = world }.UseExternalCommands();
        _ = seer == "a handler" ? command.On(locked, _ => { }) : command.Add(locked);
        if (seer == "middleware")
            command.Use((_, next) => next());

        Assert.Equal(count, command.Valid("--locked lint").Warnings.Count(text => text.Contains("not passed on")));
    }

    [Fact]
    public void A_repeated_flags_option_keeps_the_last_and_says_how_to_give_both()
    {
        var command = App().Add(new Option<Access>("-a <access>"));
        var result = command.Valid("-a read -a write");

        Assert.Equal(Access.Write, result.Get<Access>("a"));
        Assert.Contains("'-a read,write'", Assert.Single(result.Warnings));
        Assert.Empty(command.Valid("-a read -a read,write").Warnings);
        Assert.Contains("'read,write'", command.Error("-a read|write").Message);
    }

    [Theory]
    [InlineData("[<file>]", false, 1)]
    [InlineData("[<file>]", true, 0)]
    [InlineData("[<word>]", false, 0)]
    public void False_after_a_flag_warns_where_it_becomes_a_path_that_is_not_there(string spec, bool exists, int count)
    {
        var host = new MemoryHost { Files = { [exists ? "false" : "other"] = "" } };
        var result = App(host, "--force", spec).Valid("--force false");

        Assert.Equal((true, count), (result.Get<bool>("force"), result.Warnings.Count));
    }

    [Fact]
    public void A_secret_is_masked_in_a_line_whose_words_are_all_accounted_for()
    {
        var command = App("--output (text|json)").Add(new Option<string>("--password <p>") { Secret = true });

        Assert.StartsWith(
            """
            app: invalid value 'bad' for '--output'

              app --password ******** --output bad
                                               ^^^ expected text or json
            """.ReplaceLineEndings("\n"),
            command.Parse(Words("--password hunter2 --output bad")).Output);
    }

    [Theory]
    [InlineData("--output bad --pasword hunter2")]
    [InlineData("--output bad hunter2")]
    [InlineData("--output hunter2 --password")]
    [InlineData("--output --password=hunter2")]
    [InlineData("sub --password hunter2")]
    public void A_line_with_an_ambiguous_word_stays_redacted(string line)
    {
        var command = App("--output (text|json)").Handle(_ => 0).Add(Sub("sub", "--password <n:int>"))
            .Add(new Option<string>("--password <p>") { Secret = true, Global = true });
        var result = command.Parse(Words(line));

        Assert.NotEmpty(result.Errors);
        Assert.DoesNotContain("hunter2", result.Output);
    }

    [Fact]
    public void Enter_keeps_a_flags_computed_default()
    {
        var flag = new Option<bool>("--[no-]fast") { Prompt = "Fast? ", DefaultFactory = () => true };

        Assert.True(App(Typing("\n")).Add(flag).ParseOrExit().Get(flag));
    }

    [Fact]
    public void Nothing_is_asked_that_a_rule_would_refuse()
    {
        var host = Typing("hunter2\n");
        var (password, key) =
            (new Option<string>("--password <p>") { Prompt = "Word? " }, new Option<string>("--key <k>"));
        var result = App(host).Add(password, key).Add(Rule.ExactlyOne(password, key)).ParseOrExit("--key", "k");

        Assert.Equal((false, ""), (result.Has(password), host.ErrorText));
    }

    [Fact]
    public void A_files_default_path_may_need_an_operand_that_is_missing()
    {
        var config =
            new Option<string>("--config <file>") { DefaultFrom = line => line.GetRequired<string>("name") + ".ini" };

        Assert.Equal("MissingOperand", App("<name>").Add(config).UseOptionsFileFrom(config).Outcome());
    }

    [Fact]
    public void The_file_that_a_result_names_is_the_one_that_was_read()
    {
        var host =
            new MemoryHost { Files = { ["base"] = "stage = live", ["live.ini"] = "port = 1", [".ini"] = "port = 2" } };
        var config = new Option<string>("--config <file>") { DefaultFrom = line => line.Get<string>("stage") + ".ini" };
        var result = App(host, "--stage <s>", "--port <n:int>").Add(config)
            .UseOptionsFile("base").UseOptionsFileFrom(config).Valid();

        Assert.Equal(("live.ini", 1), (result.Get(config), result.Get<int>("port")));
    }

    [Theory]
    [InlineData("Db=\"host=a;port=1\"", "[[Db, host=a;port=1]]", 0)]
    [InlineData("Db=host=a;port=1", "[[Db, host=a],[port, 1]]", 1)]
    [InlineData("a=1;b=2", "[[a, 1],[b, 2]]", 0)]
    public void A_pair_in_a_list_holds_the_separator_between_quotes(string text, string pairs, int warnings)
    {
        var option = new Option<KeyValuePair<string, string>[]>("-p <pair>")
        {
            Parser = Values.Pair(Values.String, Values.String).ListOf(';'),
        };
        var command = App().Add(option);
        var result = command.Valid("-p " + text);

        Assert.Equal((pairs, warnings), (Show(result.Get(option)), result.Warnings.Count));
        Assert.Equal(pairs, Show(command.Parse(result.ToArgs()).Get(option)));
    }

    [Theory]
    [InlineData("[global]\nport = 1", "port=1")]
    [InlineData("[app]\nport = 1", "port=1")]
    [InlineData("[other]\nport = 1", "UnknownCommand")]
    public void A_header_that_names_the_program_is_the_top_level(string text, string outcome) =>
        Assert.Equal(outcome, WithFile(text).Outcome());

    [Fact]
    public void An_indented_line_is_told_that_it_continues_nothing() =>
        Assert.Contains("does not continue", WithFile("hosts = alpha\n    beta").Error().Message);

    [Fact]
    public void ToArgs_gives_the_same_values()
    {
        var exec = new Option<string[]>("--exec <w>...") { EndsParsing = true };
        (Command, string)[] lines =
        [
            (App(Wrapper, "[-- <args>...]"), "--unk=1 -- y"),
            (App(Syntax.Default with { StopAtOperand = true }, "--rm", "<image>", "[-- <args>...]"), "--rm x"),
            (App().Add(exec), "--exec ls x"),
        ];

        foreach (var (command, line) in lines)
            Assert.Equal(command.Outcome(line), Outcome(command.Parse(command.Valid(line).ToArgs())));
    }

    static Command Opener() => new Command("app") { DefaultCommand = "open", Host = new MemoryHost() }
        .Add(Sub("open", "-v, --verbose", "[<file>...]"))
        .Add(Sub("list", "-v, --verbose"));

    static Command WithFile(string text) =>
        App(new MemoryHost { Files = { ["f"] = text } }, "--port <n>", "--hosts <h>").UseOptionsFile("f");
}
