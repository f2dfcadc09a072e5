using Optline.Extending;

namespace Optline.Tests;

/// <summary>Optional sets, rules between sets, and rules on values.</summary>
public class SetRuleTests
{
    static readonly Option<string> Host = new("--host <name>") { Required = true };
    static readonly Option<int> Port = new("--port <n>") { Default = 80 };
    static readonly Option<bool> Tls = new("--[no-]tls");
    static readonly Option<bool> Verify = new("--[no-]verify") { Default = true };
    static readonly Option<string> Token = new("--token <text>");
    static readonly Option<string> Key = new("--key <file>");

    static readonly OptionSet Proxy = new OptionSet { Prefix = "proxy", Optional = true }.Add(Host, Port, Tls, Verify);

    static readonly OptionSet Login = new OptionSet { Optional = true, Required = true }
        .Add(new Option<string>("--user <name>"), new Option<string>("--password <word>"));

    enum Mode { Local, Remote }

    [Flags]
    enum Access { None = 0, Read = 1, Write = 2 }

    static string Errors(Command command, string line) =>
        string.Join("; ", command.Parse(Words(line)).Errors.Select(error => error.Message));

    static Command Signing(Rule rule, MemoryHost? host = null) => App(host ?? new()).Add(Login).Add(Token).Add(rule);

    [Theory]
    [InlineData("", false, "")]
    [InlineData("--no-proxy-tls", false, "")]
    [InlineData("--proxy-host h", true, "")]
    [InlineData("--proxy-port 80", true, "'--proxy-port' (command line) needs '--proxy-host'")]
    [InlineData("--no-proxy-verify", true, "'--no-proxy-verify' (command line) needs '--proxy-host'")]
    public void An_optional_set_demands_nothing_until_it_is_given(string line, bool isGiven, string error)
    {
        Assert.Equal(error, Errors(App().Add(Proxy), line));
        Assert.Equal(isGiven, App().Add(Proxy).Parse(Words(line)).HasAny(Proxy));
    }

    [Fact]
    public void A_variable_gives_an_optional_set()
    {
        var command = App(new MemoryHost { Variables = { ["APP_PROXY_PORT"] = "1" } })
            .Add(Proxy with { EnvPrefix = "APP" });

        Assert.Equal("'--proxy-port' (variable APP_PROXY_PORT) needs '--proxy-host'", Errors(command, ""));
        Assert.Equal(["--proxy-host=h", "--proxy-port=1"], command.Valid("--proxy-host h").ToArgs().Order());
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("--x-n 1 --x-a", "")]
    [InlineData("--x-n 1", "'--x-n' (command line) needs '--x-a' or '--x-b'")]
    [InlineData("--x-n 9 --x-a", "n is small")]
    public void The_rules_of_an_optional_set_wait_for_it(string line, string error)
    {
        var set = new OptionSet { Prefix = "x", Optional = true }
            .Add(new Option<bool>("--a"), new Option<bool>("--b"), new Option<int>("--n <n>") { Default = 9 })
            .Add(Rule.ExactlyOne("a", "b")).Add(Rule.Check(result => result.Get<int>("n") < 5, "n is small"));

        Assert.Equal(error, Errors(App().Add(set), line));
        Assert.Contains(
            "Exactly one of --x-a and --x-b, when --x-a, --x-b or --x-n is given", App().Add(set).Help(200));
        Assert.Contains("[--x-a | --x-b]", App().Add(set).Help(200));
    }

    [Theory]
    [InlineData("--host h", "")]
    [InlineData("--host h --user u", "'--user' (command line) needs '--password'")]
    [InlineData("--user u --password p", "'--user' (command line) and '--password' (command line) need '--host'")]
    public void An_optional_set_within_another_stays_optional(string line, string error)
    {
        var outer = new OptionSet { Optional = true }.Add(Host).Add(Login);

        Assert.Equal(error, Errors(App().Add(outer), line));
        Assert.Equal(error, Errors(App().Add(outer.With(Host with { Description = "Where" })), line));
    }

    [Fact]
    public void A_set_without_its_required_member_demands_nothing() =>
        Assert.Empty(App().Add(new OptionSet().Add(Proxy with { Prefix = null }).Without(Host)).Rules);

    [Theory]
    [InlineData("", "")]
    [InlineData("--port 1", "Host? ")]
    public void Only_a_set_that_is_given_asks_for_its_members(string line, string asked)
    {
        var host = new MemoryHost { IsTerminal = true, InputText = "h\n", Variables = { ["NO_COLOR"] = "1" } };
        App(host)
            .Add(new OptionSet { Optional = true }.Add(Host with { Prompt = "Host? " }, Port))
            .ParseOrExit(Words(line));

        Assert.Equal(asked, host.ErrorText);
    }

    [Theory]
    [InlineData("--user u --password p", "")]
    [InlineData("--token t", "")]
    [InlineData("", "one of '--user' or '--token' is required")]
    [InlineData("--user u", "'--user' (command line) needs '--password'")]
    [InlineData(
        "--password p --token t", "'--password' (command line) and '--token' (command line) cannot be used together")]
    public void A_rule_chooses_between_a_set_and_an_option(string line, string error) =>
        Assert.Equal(error, Errors(Signing(Rule.ExactlyOne(Login, Token)), line));

    [Fact]
    public void Help_and_the_model_show_a_rule_between_sets()
    {
        var command = Signing(Rule.ExactlyOne(Login, Token));

        Assert.Contains("app [options] (--user <name> --password <word> | --token <text>)", command.Help(200));
        Assert.Contains("Exactly one of (--user --password) and --token", command.Help(200));
        Assert.Equal([2, 1], command.Rules[^1].Alternatives.Select(members => members.Count));
        Assert.Equal((RuleKind.OptionalSet, 2), (command.Rules[0].Kind, command.Rules[0].Required.Count));
    }

    [Theory]
    [InlineData("--token t", "--token=t")]
    [InlineData("--user u", "--password=stored --user=u")]
    public void A_higher_source_overrides_the_other_sets_and_not_its_own(string line, string args)
    {
        var host = new MemoryHost { Variables = { ["APP_USER"] = "stored", ["APP_PASSWORD"] = "stored" } };
        var command = Signing(Rule.AtMostOne(Login, Token).HigherSourceWins(), host);
        command.EnvPrefix = "APP";

        Assert.Equal(Words(args), command.Valid(line).ToArgs().Order());
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("--mode remote --key k", "")]
    [InlineData("--mode remote", "'--key' is required when '--mode' (command line) is 'remote'")]
    public void A_value_makes_another_option_required(string line, string error)
    {
        var mode = new Option<Mode?>("--mode <mode>");
        Assert.All<object>([Mode.Remote, "remote"], value =>
            Assert.Equal(error, Errors(App().Add(mode, Key).Add(Rule.RequiredIf(Key, mode, value)), line)));
    }

    public static TheoryData<Parameter, object, string, bool> Values => new()
    {
        { new Option<Mode>("--x <x>") { Default = Mode.Remote }, Mode.Remote, "", true },
        { new Option<Mode>("--x <x>") { DefaultFactory = () => Mode.Remote }, Mode.Remote, "", true },
        { new Option<Mode>("--x <x>"), Mode.Local, "", true },
        { new Option<Mode?>("--x <x>"), Mode.Local, "", false },
        { new Option<Mode[]>("--x <x>"), Mode.Remote, "--x local --x remote", true },
        { new Option<Access>("--x <x>"), Access.Write, "--x read,write", true },
        { new Option<Access>("--x <x>"), Access.None, "--x read", false },
        { new Option<long>("--x <x>") { Parser = Optline.Values.Hex<long>() }, 16, "--x 10", true },
        { new Option<FileInfo>("--x <x>"), "a.txt", "--x a.txt", true },
        { new Option<string>("--x (fast|safe)"), "fast", "--x fa", true },
        { new Option<bool>("--x"), false, "", true },
        { new Option<bool>("--x"), true, "", false },
    };

    [Theory]
    [MemberData(nameof(Values), DisableDiscoveryEnumeration = true)]
    public void The_value_is_the_one_that_the_program_would_get(
        Parameter tested, object value, string line, bool demands) =>
        Assert.Equal(
            demands, !App().Add(tested, Key).Add(Rule.RequiredIf("key", "x", value)).Parse(Words(line)).Success);

    [Fact]
    public void A_rule_that_could_never_apply_is_refused()
    {
        Refused("not one of its values", () => App("--x (a|b)").Add(Key).Add(Rule.RequiredIf("key", "x", "c")).Parse());
        Refused("not one of its values", () =>
            App("--x <n:int>").Add(Key).Add(Rule.RequiredIf("key", "x", Mode.Local)).Parse());
        Refused("empty", () => Rule.AtMostOne(new OptionSet(), Token));
        Refused("different parameters", () => Rule.AtMostOne(Proxy, Proxy.Member(Host)));
    }

    [Fact]
    public void The_value_of_a_secret_stays_hidden()
    {
        var command = App()
            .Add(Token with { Secret = true }, Key)
            .Add(Rule.RequiredIf("key", "token", "hunter2"))
            .UseDescribe();

        Assert.All([command.Help(), command.Parse("--describe", "json").Output, Errors(command, "--token hunter2")],
            text => Assert.True(text.Contains("--key") && !text.Contains("hunter2"), text));
    }

    static readonly Dictionary<string, (Func<Command> Before, Func<Command> After, bool Breaks)> Changes = new()
    {
        ["a new optional set"] = (() => App(), () => App().Add(Proxy), false),
        ["a set becomes optional"] = (() => App().Add(Proxy with { Optional = false }), () => App().Add(Proxy), false),
        ["a set stops being optional"] =
            (() => App().Add(Proxy), () => App().Add(Proxy with { Optional = false }), true),
        ["a set gains an option"] = (() => App().Add(Proxy), () => App().Add(Proxy.Add(Key)), false),
        ["a set gains a required option"] = (() => App().Add(Login), () => App().Add(Login.Add(Key)), true),
        ["a set is split"] = (() =>
            Signing(Rule.AtMostOne(Login, Token)), () => Signing(Rule.AtMostOne("user", "password", "token")), true),
        ["options are joined"] = (() =>
            Signing(Rule.AtMostOne("user", "password", "token")), () => Signing(Rule.AtMostOne(Login, Token)), false),
        ["a value on an old option"] = (() => App("--x (a|b)", "--y"), () => Needing("a"), true),
        ["a value on a new option"] = (() => App("--y"), () => Needing("a"), false),
        ["another value"] = (() => Needing("a"), () => Needing("b"), true),
    };

    public static TheoryData<string> ChangeNames => [.. Changes.Keys];

    static Command Needing(string value) => App("--x (a|b)", "--y").Add(Rule.RequiredIf("y", "x", value));

    [Theory]
    [MemberData(nameof(ChangeNames))]
    public void BreaksSince_tells_which_changes_refuse_an_old_line(string name)
    {
        var (before, after, breaks) = Changes[name];
        var document = before().Describe("json");

        Assert.Empty(before().BreaksSince(document));
        Assert.Equal(breaks, after().BreaksSince(document).Count > 0);
    }
}
