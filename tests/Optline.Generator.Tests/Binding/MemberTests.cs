namespace Optline.Generator.Tests;

public sealed partial class MemberTests
{
    [Command("kinds")]
    sealed partial class Kinds
    {
        [Option] readonly int _depth = 2;

        [Option] public static string? Shared { get; set; }
        [Option] public int Threads { get; init; } = Environment.ProcessorCount;
        [Option] public bool Color { get; private set; } = true;
        [Option] public bool? Cache { get; set; }
        [Option] public string Only { get; } = "a";
        [Option(Default = 4)] public long Stated { get; set; }
        [Option] public required string Name { get; init; }
        [Operand("<folder>")] public string Folder { get; init; } = Environment.CurrentDirectory;

        public int Depth => _depth;
    }

    /// <param name="Net">The net</param>
    /// <param name="Count">How many</param>
    /// <param name="Verbose">Say more</param>
    /// <param name="Water">Where</param>
    [Command("fish")]
    sealed partial record Positional([Operand] string Net, [property: Option("-n <N>")] int Count, [Option] bool Verbose, [Option] string Water = "fresh")
    {
        [Operand] public string? Bait { get; init; }
    }

    [Command]
    partial struct Point
    {
        [Option] public int X = 1;
        [Option] public int Y { get; set; }
    }

    abstract record Common([Option] bool Quiet)
    {
        /// <summary>How deep</summary>
        [Option] public virtual int Depth { get; init; } = 1;
    }

    [Command]
    sealed partial record Derived(bool Quiet, [Operand] string File) : Common(Quiet)
    {
        public override int Depth { get; init; } = 5;
    }

    [Command]
    static partial class Settings
    {
        [Option] public static int Level { get; set; } = 3;
    }

    [Command]
    sealed partial class Blanks
    {
        [Operand("<source>...")] public string[] Sources { get; set; } = [];
        [Operand("<target>")] public string Target { get; set; } = "";
    }

    [Command("say"), AtMostOne(nameof(Json), "xml"), Requires(nameof(Token), nameof(Json))]
    sealed partial class Said
    {
        [Option(Heading = "Formats")] public bool Json { get; set; }
        [Option(Hidden = true)] public bool Xml { get; set; }
        [Option(Env = "SAY_TOKEN", Secret = true, Key = "pass")] public string Token { get; set; } = "hunter2";
        [Option("--level[=N]", Implied = 9, Repeat = Repeat.Refuse, Deprecated = "use --json")] public int Level { get; set; }

        static partial void Configure(Command command) => command.Footer("From the hook.");
    }

    [Fact]
    public void Initializers_survive_when_nothing_is_given()
    {
        var kinds = Kinds.ParseOrExit("--name=x");
        Assert.Equal((Environment.ProcessorCount, true, null, "a", 4L, 2, Environment.CurrentDirectory), (kinds.Threads, kinds.Color, kinds.Cache, kinds.Only, kinds.Stated, kinds.Depth, kinds.Folder));
    }

    [Fact]
    public void Every_kind_of_member_is_set()
    {
        var kinds = Kinds.ParseOrExit("--name=x --threads=0 --no-color --no-cache --only=b --stated=5 --depth=7 --shared=s f".Words());
        Assert.Equal(("x", 0, false, false, "b", 5L, 7, "s", "f"), (kinds.Name, kinds.Threads, kinds.Color, kinds.Cache, kinds.Only, kinds.Stated, kinds.Depth, Kinds.Shared, kinds.Folder));
    }

    [Theory]
    [InlineData("--threads", "--threads <threads>")]
    [InlineData("color", "--[no-]color [default: true]")]
    [InlineData("--depth", "--depth <depth> [default: 2]")]
    [InlineData("--name", "--name <name> [required]")]
    [InlineData("<folder>", "[<folder>]")]
    public void Help_comes_from_the_member(string name, string help) => Assert.Equal(help, Kinds.CreateCommand().HelpFor(name));

    [Fact]
    public void The_parameterless_constructor_stays() => Assert.Equal(("a", 1), (new Kinds { Name = "x" }.Only, new Point().X));

    [Fact]
    public void A_positional_record_is_bound() => Assert.Equal(new Positional("a", 2, false) { Bait = "b" }, Positional.ParseOrExit("-n2", "a", "b"));

    [Fact]
    public void A_constructor_parameter_without_a_default_is_required_unless_it_is_a_flag() =>
        Assert.Equal([ErrorKind.MissingOption, ErrorKind.MissingOperand], Positional.CreateCommand().ErrorsOf("").Order());

    [Theory]
    [InlineData("<net>", "<net> The net")]
    [InlineData("-n", "-n <N> How many [required]")]
    [InlineData("--water", "--water <water> Where [default: fresh]")]
    public void A_positional_record_is_described_by_its_params(string name, string help) => Assert.Equal(help, Positional.CreateCommand().HelpFor(name));

    [Fact]
    public void A_struct_is_bound() => Assert.Equal(new Point { X = 1, Y = 2 }, Point.ParseOrExit("--y=2"));

    [Fact]
    public void Inherited_members_are_bound()
    {
        Assert.Equal(new Derived(true, "f"), Derived.ParseOrExit("--quiet", "f"));
        Assert.Equal("--depth <depth> How deep [default: 5]", Derived.CreateCommand().HelpFor("--depth"));
    }

    [Fact]
    public void A_static_class_is_bound()
    {
        Assert.True(Settings.TryParse(["--level=4"], out _));
        Assert.Equal(4, Settings.Level);
        Assert.Equal(["--level=4"], Settings.ToArgs());
    }

    [Fact]
    public void An_empty_initializer_is_no_default() => Assert.Equal([ErrorKind.MissingOperand], Blanks.CreateCommand().ErrorsOf("a"));

    [Fact]
    public void A_failed_parse_gives_no_object()
    {
        Assert.False(Kinds.TryParse(["--nope"], out var kinds, out var result));
        Assert.Null(kinds);
        Assert.Contains("check Success", Assert.Throws<DefinitionException>(() => Kinds.FromResult(result)).Message);
    }

    [Fact]
    public void Each_command_is_a_fresh_one()
    {
        Assert.Equal([ErrorKind.UnknownOption], Said.CreateCommand().ErrorsOf("--more"));
        Assert.Empty(Said.CreateCommand().On("--more").ErrorsOf("--more"));
    }

    [Fact]
    public void Attributes_and_the_hook_say_what_a_definition_can()
    {
        var command = Said.CreateCommand().On(new MemoryHost { Variables = { ["SAY_TOKEN"] = "t" } });
        var result = command.Parse("--json", "--level");

        Assert.Equal(("t", "t", 9), (Said.FromResult(result).Token, result.Get<string>("pass"), Said.FromResult(result).Level));
        Assert.Contains("use --json", Assert.Single(result.Warnings));
        Assert.Matches(@"Formats:\n +--json(?s:.*)From the hook\.", command.Help());
        Assert.DoesNotMatch(@"hunter2|\n +--xml", command.Help());
    }

    [Theory]
    [InlineData("--json --xml")]
    [InlineData("--token=t")]
    [InlineData("--level --level")]
    public void Rules_hold(string line) => Assert.Single(Said.CreateCommand().ErrorsOf(line));
}
