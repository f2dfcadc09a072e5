namespace Optline.Tests;

/// <summary>The switches, warnings and advice that a port from another parser meets.</summary>
public class PortSyntaxTests
{
    static readonly Syntax Mono = Syntax.Default with { AnyPrefix = true, FlagSigns = true, ColonValues = true };

    static Command Docs(params string[] specs)
    {
        var main = new Command("main") { Hidden = true }.On("--port <n:int>").On("[<file>]");
        return new Command("docs") { Host = new MemoryHost(), DefaultCommand = "main" }
            .Add(specs.Aggregate(main, (command, spec) => command.On(spec)))
            .Add(Sub("build"));
    }

    [Theory]
    [InlineData("-verbose", "verbose=True")]
    [InlineData("/v --v /verbose", "verbose=True")]
    [InlineData("-name:x", "name=x")]
    [InlineData("/n x", "name=x")]
    [InlineData("--n=x", "name=x")]
    [InlineData("-vnx", "verbose=True name=x")]
    [InlineData("-v --verbose-", "verbose=False")]
    [InlineData("-v-", "verbose=False")]
    [InlineData("/v- -verbose+", "verbose=True")]
    [InlineData("/usr/bin", "file=/usr/bin")]
    [InlineData("--name-", "UnknownOption")]
    public void Any_prefix_and_a_sign_may_go_with_a_name(string line, string outcome) =>
        Assert.Equal(outcome, App(Mono, "-v, --verbose", "-n, --name <value>", "[<file>]").Outcome(line));

    [Fact]
    public void A_declared_name_keeps_its_meaning()
    {
        var global = new Option<bool>("-x") { Global = true, Key = "all" };
        var command = App(Mono).Add(global).Add(Sub("go", "--x <n>", "-y", "-y-"));

        Assert.True(command.Valid("go -x --x 1").Get(global));
        Assert.True(command.Valid("go -y-").Get<bool>("y-"));
    }

    [Fact]
    public void Help_lists_only_the_declared_names() =>
        Assert.Equal(App("-v, --verbose").Parse("--help").Output, App(Mono, "-v, --verbose").Parse("/help").Output);

    [Fact]
    public void A_flag_that_a_sign_turned_off_is_written_back()
    {
        var command = App(Mono).Add(new Option<bool>("--cache") { Default = true });

        Assert.Equal(["--cache-"], command.Valid("/cache-").ToArgs());
        Assert.EndsWith("to turn it off, write '--cache-'", command.Error("--cache=false").Message);
    }

    [Theory]
    [InlineData(true, "--tags a,b c", "tags=[a,b] file=c")]
    [InlineData(true, "--tags=a,b c", "tags=[a,b] file=c")]
    [InlineData(true, "--tags a b c", "tags=[a,b,c]")]
    [InlineData(false, "--tags a,b c", "tags=[a,b,c]")]
    public void A_separator_may_end_a_list(bool ends, string line, string outcome) =>
        Assert.Equal(
            outcome, App(Syntax.DotNet with { SeparatorEndsList = ends }, "--tags a,b...", "[<file>]").Outcome(line));

    [Theory]
    [InlineData("AnyPrefix", "<file>", "--all")]
    [InlineData("FlagSigns", "-a")]
    [InlineData("SeparatorEndsList", "--tags a,b...", "[<file>]")]
    public void A_change_of_a_switch_is_a_break(string name, params string[] specs)
    {
        var syntax = Syntax.Default with { KeepUnknown = true };
        var without = App(syntax with { }, specs);
        typeof(Syntax).GetProperty(name)!.SetValue(syntax, true);
        var with = App(syntax, specs);

        Assert.Equal([$"In 'app', {name} is turned on."], with.BreaksSince(without.Describe("json")));
        Assert.Equal([$"In 'app', {name} is turned off."], without.BreaksSince(with.Describe("json")));
        Assert.Empty(with.BreaksSince(with.Describe("json")));
    }

    [Fact]
    public void A_letter_after_two_dashes_was_no_abbreviation()
    {
        var command = App(Mono, "-n", "--name <name>");

        Assert.Empty(command.BreaksSince(command.Describe("json")));
    }

    [Theory]
    [InlineData("n|name=", "-n, --name <value>")]
    [InlineData("name=", "--name <value>")]
    [InlineData("c|color:", "-c, --color[=<value>]")]
    [InlineData("h|?|help", "-h, -?, --help")]
    [InlineData("d|define={}", "-d, --define <key> <value>")]
    [InlineData("d={=>}", "-d <value>")]
    [InlineData("v,verbose", "-v, --verbose")]
    [InlineData("v", "-v")]
    public void The_advice_for_a_prototype_is_a_spec_that_works(string prototype, string spec)
    {
        Refused($"write '{spec}' for an option", () => App(prototype));
        Assert.True(App(spec).Parse([]).Success);
    }

    [Theory]
    [InlineData("-nc", "'-nc' was read as single letters; did you mean '--nc'?")]
    [InlineData("-name=x", "'-name' was read as single letters; did you mean '--name'?")]
    [InlineData("go -nc", "'-nc' was read as single letters; did you mean '--nc'?")]
    [InlineData("-nd", null)]
    public void A_cluster_that_spells_a_long_name_warns(string line, string? warning)
    {
        var command = App("--name <name>").Add(Sub("go")).Handle(_ => 0)
            .Add(new Option<string>("-n <v>") { Global = true }, new Option<bool>("--nc") { Global = true });

        Assert.Equal(warning, command.Valid(line).Warnings.SingleOrDefault());
    }

    [Theory]
    [InlineData("-t-", "-t-")]
    [InlineData("-t+", "-t+")]
    [InlineData("-t:x", "-t:")]
    [InlineData("-vt-", "-vt-")]
    [InlineData("-tz", "-z")]
    public void A_sign_in_a_cluster_is_named_as_it_was_typed(string line, string name) =>
        Assert.Equal($"unknown option '{name}'", App("-t", "-v").Error(line).Summary);

    [Fact]
    public void Help_does_not_list_a_name_that_the_default_command_has_taken()
    {
        var help = Docs("--version", "-h, --host <name>").Parse("--help").Output;

        Assert.Equal(1, help.AsSpan().Count("--version"));
        Assert.Equal(1, help.AsSpan().Count("-h,"));
        Assert.Contains("--help", help);
    }

    [Theory]
    [InlineData("--help")]
    [InlineData("--port 1 --help")]
    [InlineData("--port x")]
    [InlineData("--port 1 build")]
    public void A_hidden_default_command_is_not_named(string line)
    {
        var result = Docs().Parse(Words(line));
        var said = result.Output + string.Concat(result.Warnings);

        Assert.Contains("docs", said);
        Assert.DoesNotContain("main", said);
    }
}
