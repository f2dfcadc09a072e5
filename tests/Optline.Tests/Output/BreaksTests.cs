namespace Optline.Tests;

public class BreaksTests
{
    static Command With(params Parameter[] parameters) => App().Add(parameters);

    static Option<int> Count(ValueParser<int> parser) => new("--count <n>") { Parser = parser };

    static readonly Dictionary<string, (Func<Command> Before, Func<Command> After)> Breaking = new()
    {
        ["the option '--all' is gone"] = (() => App("--all"), () => App()),
        ["the option '-a' is gone"] = (() => App("-a, --all"), () => App("--all")),
        ["the option '--no-tls' is gone"] = (() => App("--[no-]tls"), () => App("--tls")),
        ["the option '--old' is gone"] = (() => With(new Option<bool>("--x") { HiddenAliases = ["--old"] }), () => App("--x")),
        ["the option '--debug' is gone"] = (() => With(new Option<bool>("--debug") { Hidden = true }), () => App()),
        ["'-a' used to mean '--all', and now means '--zip'"] = (() => App("-a, --all", "--zip"), () => App("--all", "-a, --zip")),
        ["the subcommand 'rm' is gone"] = (() => App().Add(new Command("remove") { Aliases = ["rm"] }), () => App().Add(Sub("remove"))),
        ["the subcommand 'b' is gone"] = (() => App().Add(Sub("a")).Add(Sub("b")), () => App().Add(Sub("a"))),
        ["the operand <b> is gone"] = (() => App("<a>", "[<b>]"), () => App("<a>")),
        ["the choice 'safe' of '--mode' is gone"] = (() => App("--mode (fast|safe)"), () => App("--mode (fast|quick)")),
        ["the variable N of '--n' is gone"] = (() => With(new Option<int>("--n <n>") { Env = "N" }), () => App("--n <n:int>")),
        ["the variable OPTS is gone"] = (() => App().UseOptionsVariable("OPTS"), () => App()),
        ["the options file 'f' is no longer read"] = (() => App().UseOptionsFile("f"), () => App()),
        ["the exit code 3 is gone"] = (() => App().ExitStatus(3, "None found"), () => App()),
        ["'--n' had the type String, and now has Int32"] = (() => App("--n <n>"), () => App("--n <n:int>")),
        ["'--n' had the type Int64, and now has Int32"] = (() => App("--n <n:long>"), () => App("--n <n:int>")),
        ["'--mode' now takes only a or b"] = (() => App("--mode <m>"), () => App("--mode (a|b)")),
        ["'--count' now has the constraint '1 to 5', where it had '1 to 9'"] =
            (() => With(Count(Values.Int32.InRange(1, 9))), () => With(Count(Values.Int32.InRange(1, 5)))),
        ["'--count' now has the constraint '1 to 5'"] = (() => With(Count(Values.Int32)), () => With(Count(Values.Int32.InRange(1, 5)))),
        ["'--x' now needs a value"] = (() => App("--x"), () => App("--x <v>")),
        ["'--x' no longer takes a value"] = (() => App("--x <v>"), () => App("--x")),
        ["'--x' is now required"] = (() => App("--x <v>"), () => With(new Option<string>("--x <v>") { Required = true })),
        ["'--x' is new, and required"] = (() => App(), () => With(new Option<string>("--x <v>") { Required = true })),
        ["<a> is now required"] = (() => App("[<a>]"), () => App("<a>")),
        ["a subcommand is now required"] = (() => App(), () => App().Add(Sub("run"))),
        ["'run' used to be an operand, and is now a subcommand"] = (() => App("[<file>]"), () => App("[<file>]").Add(Sub("run"))),
        ["the words after '--' now go to <args>"] = (() => App("[<a>]"), () => App("[<a>]", "[-- <args>...]")),
        ["the default of '--n' was 1, and is now 2"] =
            (() => With(new Option<int>("--n <n>") { Default = 1 }), () => With(new Option<int>("--n <n>") { Default = 2 })),
        ["'--outp' used to stand for '--output', and is now ambiguous: it could be '--outpost' or '--output'"] =
            (() => App("--output <f>"), () => App("--output <f>", "--outpost")),
        ["'--out' used to stand for '--output', and now stands for '--out'"] = (() => App("--output <f>"), () => App("--output <f>", "--out")),
        ["'s' no longer stands for the choice 'safe' of '--mode'"] = (() => App("--mode (fast|safe)"), () => App("--mode (fast|safe|slow)")),
        ["names can no longer be abbreviated"] = (() => App("--all"), () => App(Syntax.Default with { Abbreviations = Abbreviations.None }, "--all")),
        ["there is a new rule: At most one of --a and --b"] = (() => App("--a", "--b"), () => App("--a", "--b").Add(Rule.AtMostOne("a", "b"))),
        ["the higher source no longer wins in the rule: At most one of --a and --b"] =
            (() => App("--a", "--b").Add(Rule.AtMostOne("a", "b").HigherSourceWins()), () => App("--a", "--b").Add(Rule.AtMostOne("a", "b"))),
        ["the syntax was the dotnet one, and is now the default one"] = (() => App(Syntax.DotNet).Add(Sub("run")), () => App().Add(Sub("run"))),
        ["the syntax was the default one, and is now the gnu one"] = (() => App(), () => App(Syntax.Gnu)),
        ["IgnoreCase is turned off"] = (() => App(Syntax.Default with { IgnoreCase = true }), () => App()),
        ["Clusters is turned off"] = (() => App(Syntax.Ruby), () => App(Syntax.Ruby with { Clusters = false })),
        ["ResponseFiles is turned on"] =
            (() => App("<name>"), () => App(Syntax.Default with { ResponseFiles = true }, "<name>")),
        ["a word after '--' may now go to <a>"] = (() => App("[<a>]", "[-- <args>...]"), () => App("[<a>]", "[<args>...]")),
        ["'--tag' can no longer be repeated to add up"] = (() => With(new Option<string[]>("--tag <t>")), () => App("--tag <t>")),
        ["'-v' can no longer follow a subcommand"] =
            (() => With(new Option<bool>("-v") { Global = true }).Add(Sub("run")), () => App("-v").Add(Sub("run"))),
    };

    static readonly Dictionary<string, (Func<Command> Before, Func<Command> After)> Harmless = new()
    {
        ["a new option"] = (() => App("--all"), () => App("--all", "--zip")),
        ["new words"] = (() => App("--all  All", "<a>"), () => App("--all  Every one", "<file>")),
        ["a rename that keeps an alias"] = (() => App("--a"), () => With(new Option<bool>("--zip") { HiddenAliases = ["--a"] })),
        ["a subcommand's rename"] = (() => App().Add(Sub("rm")), () => App().Add(new Command("remove") { HiddenAliases = ["rm"] })),
        ["a wider type"] = (() => App("--n <n:int>"), () => App("--n <n:long>")),
        ["a wider range"] = (() => With(Count(Values.Int32.InRange(1, 5))), () => With(Count(Values.Int32.InRange(0, 10)))),
        ["a new choice"] = (() => App("--mode (fast|safe)"), () => App("--mode (fast|safe|quick)")),
        ["no longer required"] = (() => App("<a>"), () => App("[<a>]", "[<b>]")),
        ["an option made global"] = (() => App().Add(Sub("run", "--all")), () => With(new Option<bool>("--all") { Global = true }).Add(Sub("run"))),
        ["a rule over a new option"] = (() => App("--a"), () => App("--a", "--b").Add(Rule.AtMostOne("a", "b"))),
        ["a looser rule"] = (() => App("--a", "--b").Add(Rule.ExactlyOne("a", "b")), () => App("--a", "--b").Add(Rule.AtLeastOne("a", "b"))),
        ["any case"] = (() => App(), () => App(Syntax.Default with { IgnoreCase = true })),
        ["dashes no longer needed"] = (() => App("<a>", "[-- <args>...]"), () => App("<a>", "[<args>...]")),
        ["a translation"] = (() => With(Count(Values.Int32.InRange(1, 5))), () => With(Count(Values.Int32.InRange(1, 5))).UseTranslations(new("de"))),
    };

    public static TheoryData<string> Breaks => [.. Breaking.Keys];

    public static TheoryData<string> Changes => [.. Harmless.Keys];

    [Theory]
    [MemberData(nameof(Breaks))]
    public void Each_break_is_one_sentence(string sentence)
    {
        var (before, after) = Breaking[sentence];

        Assert.Equal($"In 'app', {sentence}.", string.Join('\n', after().BreaksSince(before().Describe("json"))));
        Assert.All([before, after], same => Assert.Empty(same().BreaksSince(same().Describe("json"))));
    }

    [Theory]
    [MemberData(nameof(Changes))]
    public void What_breaks_no_script_gets_none(string change) =>
        Assert.Empty(Harmless[change].After().BreaksSince(Harmless[change].Before().Describe("json")));

    [Fact]
    public void A_subcommand_is_compared_even_if_it_is_deferred()
    {
        var json = App().Add(Sub("run", "--all")).Describe("json");

        Assert.Equal(["In 'app run', the option '--all' is gone."], App().Add(Sub("run").Defer(run => run.On("--zip"))).BreaksSince(json));
    }

    [Theory]
    [InlineData("")]
    [InlineData("[]")]
    [InlineData("{}")]
    [InlineData("""{ "opencli": "0.1", "options": [1] }""")]
    public void What_is_no_such_document_is_refused(string json) =>
        Assert.StartsWith("This is not what Describe", Assert.Throws<ArgumentException>(() => App().BreaksSince(json)).Message);
}
