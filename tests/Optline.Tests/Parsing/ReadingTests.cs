namespace Optline.Tests;

public class ReadingTests
{
    [Theory]
    [InlineData("-d <n:float>", "-d -2.75", "d=-2.75")]
    [InlineData("--sort <key>", "--sort -date", "sort=-date")]
    [InlineData("--in <f>;--out <f>", "--in --out x", "MissingValue")]
    [InlineData("--in <f>;-n <n>", "--in -n5", "in=-n5")]
    [InlineData("--in <f>;--count <n>", "--in --count=1", "MissingValue")]
    [InlineData("--in <f>", "--in --", "MissingValue")]
    [InlineData("-o <f>", "-o -", "o=-")]
    [InlineData("--label <t>;<x>", "--label= a", "label= x=a")]
    [InlineData("--conn <t>", "--conn=host=a;db=b", "conn=host=a;db=b")]
    [InlineData("--force;<dir>...", "--force dir", "force=True dir=[dir]")]
    [InlineData("-t a,b;<file>", "-t x,y f.txt", "t=[x,y] file=f.txt")]
    [InlineData("--level <n:int>", "--level 1 --level 2", "level=2")]
    [InlineData("-v;-n <n>", "-vn=5", "v=True n=5")]
    [InlineData("-v", "-v=x", "UnexpectedValue")]
    [InlineData("-v;[<x>...]", "-- -v -- '' -", "x=[-v,--,,-]")]
    [InlineData("[<x>...]", "-5 -.5", "x=[-5,-.5]")]
    [InlineData("[<x>...]", "-.x", "UnknownOption")]
    [InlineData("-1;[<x>...]", "-5", "UnknownOption")]
    [InlineData("--greet [U];-v", "--greet -v", "greet=null v=True")]
    [InlineData("--greet [U]", "--greet -", "greet=-")]
    [InlineData("--ints <n>...;[<x>]", "--ints=1 2", "ints=[1] x=2")]
    [InlineData("--ints <n>...;[<x>];-v", "--ints 1 2 -v 3", "ints=[1,2] x=3 v=True")]
    [InlineData("-html;-h;-t;-m;-l", "-html -hm", "html=True h=True m=True")]
    [InlineData("-out <f>", "-out=x", "out=x")]
    [InlineData("--all;--all-files", "--all", "all=True")]
    [InlineData("--colour, --color", "--col", "colour=True")]
    [InlineData("--verbose", "--VERBOSE", "UnknownOption")]
    [InlineData("--[no-]file <f>", "--file a --no-file", "file=null")]
    [InlineData("--[no-]tag a,b", "--tag a --no-tag --tag b", "tag=[b]")]
    [InlineData("<package>", "@team/pkg", "package=@team/pkg")]
    [InlineData("[<text>]", "—so", "text=—so")]
    [InlineData("<source>...;<target>", "a b c", "source=[a,b] target=c")]
    [InlineData("<source>...;<target>", "a", "MissingOperand")]
    [InlineData("[<a>];<b>;[<c>]", "1", "b=1")]
    [InlineData("[<a>];<b>;[<c>]", "1 2", "a=1 b=2")]
    [InlineData("<start>;[(to|for)];[<end>]", "1 2", "start=1 end=2")]
    [InlineData("<start>;[(to|for)];[<end>]", "1 FOR 2", "start=1 to|for=for end=2")]
    [InlineData("<start>;[(to|for)];[<end:int>]", "1 until 3", "InvalidValue")]
    [InlineData("<start>;[(to|for)];[<end:int>]", "1 2 3", "UnexpectedOperand")]
    [InlineData("<file>;--file <f>", "a --file b", "<file>=a file=b")]
    [InlineData("--file <f>;<file>", "a --file b", "file=b <file>=a")]
    public void The_default_syntax(string specs, string line, string outcome) => Assert.Equal(outcome, App(specs.Split(';')).Outcome(line));

    [Theory]
    [InlineData("--help", "answered")]
    [InlineData("--bad -vh --name", "answered")]
    [InlineData("--name --version", "answered")]
    [InlineData("--hel", "answered")]
    [InlineData("--name x --ver", "name=x verbose=True")]
    [InlineData("--name x -host", "UnknownOption")]
    [InlineData("--name x -hv=1", "UnexpectedValue")]
    [InlineData("--name x --help=1", "UnexpectedValue")]
    [InlineData("--name x -- --help", "UnexpectedOperand")]
    public void Help_and_version_win_over_errors_but_not_over_own_options(string line, string outcome) =>
        Assert.Equal(outcome, App().Add(new Option<string>("--name <n>") { Required = true }).On("-v, --verbose").Outcome(line));

    [Fact]
    public void Declaring_a_built_in_name_takes_only_that_name()
    {
        var command = App("-h, --host <h>");

        Assert.Equal("host=x", command.Outcome("-h x"));
        Assert.Equal("answered", command.Outcome("--help"));
        Assert.Equal("UnknownOption UnknownOption", new Command("app") { HelpOption = null, VersionOption = null }.Outcome("--help --version"));
        Assert.Equal("answered", new Command("app") { HelpOption = "-?" }.Outcome("-?"));
    }

    [Fact]
    public void An_own_help_or_version_flag_lifts_the_checks()
    {
        Assert.Equal("help=True", App("<file>", "--help").Outcome("--help"));
        Assert.Equal("version=True", App("<file>", "--version").Outcome("--version"));
        Assert.Equal("MissingOperand", App("<file>", "--version <v>").Outcome("--version 1"));
    }

    [Fact]
    public void An_option_can_end_parsing()
    {
        var command = App("<file>", "-v").Add(new Option<string>("-c <code>") { EndsParsing = true });

        Assert.Equal("v=True c=x rest=[-v,--,--help,y]", command.Outcome("-vc x -v -- --help y"));
    }

    [Fact]
    public void StopAtOperand_leaves_all_the_rest_as_operands() =>
        Assert.Equal("v=True x=[a,-v,--,b]", App(Syntax.Default with { StopAtOperand = true }, "-v", "[<x>...]").Outcome("-v a -v -- b"));

    [Fact]
    public void KeepUnknown_passes_words_on_whole_and_in_order() =>
        Assert.Equal("v=True x=a rest=[--in=1,-qX,b,--no,c]", App(Syntax.Default with { KeepUnknown = true }, "-v", "-q", "<x>").Outcome("a --in=1 -qX b -v --no c"));

    [Fact]
    public void POSIXLY_CORRECT_counts_for_Gnu_and_Ruby_only()
    {
        var host = new MemoryHost { Variables = { ["POSIXLY_CORRECT"] = "1" } };

        Assert.Equal("rest=[a,-v]", App(Syntax.Gnu, host, "-v").Outcome("a -v"));
        Assert.Equal("rest=[a,-v]", App(Syntax.Ruby, host, "-v").Outcome("a -v"));
        Assert.Equal("v=True x=a", App(Syntax.Default, host, "-v", "<x>").Outcome("a -v"));
    }

    [Theory]
    [InlineData("--d-r", "dry-run=True")]
    [InlineData("--DRY_R", "dry-run=True")]
    [InlineData("--no-cache", "no-cache=True")]
    [InlineData("-dv", "dry-run=True v=True")]
    [InlineData("-d=v", "UnexpectedValue")]
    [InlineData("-cx", "InvalidValue")]
    [InlineData("-c010", "c=10")]
    [InlineData("-v-x", "UnknownOption")]
    [InlineData("--water=", "InvalidValue")]
    [InlineData("--water=SAL", "water=salt")]
    public void Ruby_syntax_and_its_deliberate_differences(string line, string outcome) =>
        Assert.Equal(outcome, App(Syntax.Ruby, "--dry-run", "--no-cache", "-c[<n:int>]", "-v", "--water (salt|salty)").Outcome(line));

    [Fact]
    public void Without_abbreviations_names_and_choices_are_typed_in_full()
    {
        var command = App(Syntax.Default with { Abbreviations = Abbreviations.None }, "--[no-]color", "--water (fresh|salt)");

        Assert.Equal(["color=True", "color=False", "UnknownOption", "InvalidValue"], new[] { "--color", "--no-color", "--col", "--water s" }.Select(command.Outcome));
    }

    [Fact]
    public void A_hidden_option_works_but_never_abbreviates()
    {
        var command = App("--debt").Add(new Option<bool>("--debug") { Hidden = true });

        Assert.Equal("debt=True debug=True", command.Outcome("--deb --debug"));
        Assert.DoesNotContain("--debug", command.Error("--debugg").Message.Replace("--debugg", ""));
    }

    [Fact]
    public void Repeats_append_replace_or_are_refused()
    {
        var tag = new Option<string[]>("--tag <t>") { Default = ["x"] };

        Assert.Equal("tag=[y,a,b]", App().Add(tag).Outcome("--tag y --tag a,b"));
        Assert.Equal(["y", "a,b"], App().Add(tag).Valid("--tag y --tag a,b").Get(tag)!);
        Assert.Equal("tag=[z]", App().Add(tag with { Repeat = Repeat.Replace }).Outcome("--tag y --tag z"));
        Assert.Equal("RepeatedOption", App().Add(tag with { Repeat = Repeat.Refuse }).Outcome("--tag y --tag z"));
        Assert.Equal("n=[3,4]", App().Add(new Option<int[]>("-n <n>...") { Repeat = Repeat.Replace }).Outcome("-n 1 2 -n 3 4"));
    }

    [Fact]
    public void A_flag_read_as_int_counts() =>
        Assert.Equal(["verbose=3", "verbose=1"], new[] { "-vvv", "-vv --no-verbose -v" }.Select(App().Add(new Option<int>("-v, --[no-]verbose")).Outcome));

    [Fact]
    public void An_omitted_value_is_the_implied_one()
    {
        var level = new Option<int>("-O[N]") { Default = 0, Implied = 2 };
        var command = App().Add(level);

        Assert.Equal([0, 2, 3], new[] { "", "-O", "-O3" }.Select(line => command.Valid(line).Get(level)));
    }

    [Theory]
    [InlineData("", "MissingOperand")]
    [InlineData("a", "MissingOperand")]
    [InlineData("a b c", "f=[a,b,c]")]
    [InlineData("a b c d", "UnexpectedOperand")]
    [InlineData("-n 1 2 a b", "f=[a,b] n=[1,2]")]
    [InlineData("a b -n 1 -n 2 -n 3", "UnexpectedValue")]
    public void Arity_bounds_the_values(string line, string outcome) =>
        Assert.Equal(outcome, App().Add(new Operand<string[]>("<f>...") { Arity = new(2, 3) }, new Option<int[]>("-n <n>...") { Arity = new(1, 2) }).Outcome(line));

    [Fact]
    public void A_deprecated_option_warns_once_and_names_its_replacement()
    {
        var host = new MemoryHost();
        var result = App(host).Add(new Option<bool>("--old") { Deprecated = "--new" }).ParseOrExit("--old", "--old");

        Assert.Equal(["'--old' is deprecated; use --new"], result.Warnings);
        Assert.Equal("app: '--old' is deprecated; use --new\n", host.ErrorText);
    }
}
