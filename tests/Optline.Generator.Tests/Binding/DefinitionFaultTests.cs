namespace Optline.Generator.Tests;

/// <summary>Definitions that once meant something else than they seemed to.</summary>
public sealed class DefinitionFaultTests
{
    static object? Value(string types, string expression) => new Build($$"""
        using System.IO; using System.Linq; using System.Numerics; using Clock = System.TimeSpan; using static System.Math;
        public static class Probe
        {
            static string Errors(Command command, params string[] words) => string.Join(" ", command.Parse(words).Errors);

            static string Said(Func<MemoryHost, int> run) { var host = new MemoryHost(); run(host); return host.ErrorText; }

            public static object? Go() => {{expression}};
        }
        {{types}}
        """).Go();

    [Theory]
    [InlineData("nint")]
    [InlineData("nuint")]
    [InlineData("long")]
    [InlineData("ulong")]
    [InlineData("Int128")]
    [InlineData("UInt128")]
    [InlineData("BigInteger")]
    public void A_range_holds_for_every_integer_type(string type)
    {
        var command =
            $"[Command] partial class C {{ [Option, Range(1, 5_000_000_000)] public {type} N {{ get; set; }} }}";
        const string Tries = """
            string.Join(" ", new[] { "0", "1", "5000000000", "5000000001" }.Select(n => C.TryParse(["--n", n], out _, out _)))
            """;
        Assert.Equal("False True True False", Value(command, Tries));
    }

    [Theory]
    [InlineData("TimeSpan", "TimeSpan.FromSeconds(30)", "00:00:30")]
    [InlineData("TimeSpan", "Clock.FromSeconds(value: Max(Base, 2)) /* a remark */ + Clock.Zero", "00:00:07")]
    [InlineData("Uri", "new(\"https://example.com/\")", "https://example.com/")]
    [InlineData("string", "$\"{nameof(C)}{Base:00}{Path.GetFileName(\"a/b\")}\"", "C07b")]
    [InlineData("int", "new[] { 1, 2 }.Where(n => n > 1).Select<int, int>(n => n * Base).Sum()", "14")]
    [InlineData("int?", "Environment.GetEnvironmentVariable(\"NONE_SUCH\")?.Length ?? Base", "7")]
    [InlineData("List<int>", "new() { Base, 8 }", "7 8")]
    [InlineData("int[]", "{ Base, 8 }", "7 8")]
    [InlineData("IReadOnlyList<int>", "[Base, .. new[] { 8 }]", "7 8")]
    [InlineData("Dictionary<string, int>", "new() { [\"a\"] = Base }", "[a, 7]")]
    public void A_result_shows_a_computed_initializer(string type, string initializer, string expected)
    {
        var member = $"protected static int Base = 7; [Option] public {type} X {{ get; init; }} = {initializer};";
        const string Shown = """
            C.CreateCommand().Parse([]).Get<object>("x") is var x && x is Array items
                ? string.Join(" ", items.Cast<object>()) : x?.ToString()
            """;
        Assert.Equal(expected, Value($"[Command] partial class C {{ {member} }}", Shown));
        Assert.Equal(expected, Value($"class B {{ {member} }} [Command] partial class C : B;", Shown));
        Assert.Equal(
            expected, Value($"[OptionSet] partial class S {{ {member} }} [Command] partial record C(S Set);", Shown));
    }

    [Fact]
    public void So_does_it_for_a_static_member_and_for_the_object_that_a_set_starts_from()
    {
        const string Types = """
            [OptionSet] partial class S { [Option] public int N { get; set; } = 1; }
            [Command] partial class C
            {
                [Option] public static TimeSpan Wait = TimeSpan.FromSeconds(2);
                [OptionSet(Prefix = "db")] public S Set { get; set; } = new() { N = 5 };
            }
            """;
        Assert.Equal("00:00:02 5", Value(Types, """
            C.CreateCommand().Parse([]) is var result ? result.Get<TimeSpan>("wait") + " " + result.Get<int>("db-n") : ""
            """));
    }

    [Fact]
    public void That_makes_no_object_and_changes_neither_help_nor_the_document()
    {
        const string Types = """
            [Command] partial class C(IDisposable service)
            {
                public static int Runs;
                public readonly string Other = service.ToString()!;
                [Option("--n <n>")] public int N { get; init; } = 10 + ++Runs;
            }
            """;
        Assert.Equal("11 11 1 False", Value(Types, """
            C.CreateCommand().Parse([]) is var result
                ? $"{result.Get<int>("n")} {result.GetRequired<int>("n")} {C.Runs} " +
                    (result.Command.Help() + result.Command.Describe("json")).Contains("efault")
                : ""
            """));
    }

    [Theory]
    [InlineData("class B { static int Own() => 3; [Option] public int X { get; set; } = Own(); } [Command] partial class C : B;")]
    [InlineData("[Command] partial class C([Option] int y = 3) { [Option] public int X { get; set; } = y + 0; }")]
    [InlineData("file class F { public static int N = 3; } [Command] partial class C { [Option] public int X { get; set; } = F.N; }")]
    [InlineData("[Command] partial class C { [Option] public int X { get; set; } = (from n in new[] { 3 } select n).First(); }")]
    [InlineData("[Command] partial class C { [Option] public int X { get; set; } = \"abc\"?.Count() ?? 0; }")]
    public void An_initializer_that_cannot_be_copied_still_gives_the_object_its_value(string types) =>
        Assert.Equal(3, Value(types, "C.ParseOrExit([]).X"));

    [Fact]
    public void Filling_an_object_keeps_the_values_of_its_subcommand()
    {
        const string Types = """
            [Command(Subcommands = [typeof(Build)])] partial class C { public Build? Build { get; set; } }
            [Command] partial record Build([Option] string Target, [Option] int Jobs = 1)
            {
                [Option] public string? Mode { get; init; } = "fast";
                [Option] public bool Quiet { get; init; }
            }
            """;
        Assert.Equal("Build { Target = all, Jobs = 4, Mode = , Quiet = True }", Value(Types, """
            new C { Build = new("all", 4) { Mode = null } } is var app && C.TryParseInto(["build", "--quiet"], app, out var result)
                ? app.Build!.ToString() : "refused"
            """));
    }

    [Theory]
    [InlineData(
        """[Command(Subcommands = [typeof(Old)])] partial class C; [Command, Obsolete("use new")] partial class Old { void Run() { } }""")]
    [InlineData("""[Command] partial class C { [Command, Obsolete("use new")] void Old() { } }""")]
    [InlineData("""[Command] partial class C { [Command(Deprecated = "use new")] void Old() { } }""")]
    public void An_obsolete_command_is_deprecated(string types)
    {
        types = "#pragma warning disable CS0618\n" + types;
        Assert.Equal("app: 'old' is deprecated; use new", ((string)Value(
            types, """Said(host => C.CreateCommand().Run(["old"], host))""")!).TrimEnd());
        Assert.Contains("[deprecated: use new]", (string)Value(types, "C.CreateCommand().Help()")!);
        Assert.Contains("no fast path, because", new Build(types).Generated);
    }

    [Theory]
    [InlineData("""[Option(Parser = nameof(P))] public int N { get; set; } = 3; static ValueParser<int> P = Values.Int32.InRange(5, 9);""")]
    [InlineData("""[Option("--n (1|2)")] public int N { get; set; } = 3;""")]
    [InlineData("""[Option, RegularExpression("[12]")] public int N { get; set; } = 3;""")]
    [InlineData("""[Option("--n[=<n>]", Implied = 3), Range(5, 9)] public int? N { get; set; }""")]
    public void A_default_that_its_parser_refuses_is_refused_with_the_fast_path_too(string member)
    {
        var failure = Record.Exception(
            () => Value($"[Command] partial class C {{ {member} }}", "C.ParseOrExit(new string[0])"));
        Assert.Contains("its own check refuses", Assert.IsType<DefinitionException>(failure.InnerException).Message);
    }

    [Fact]
    public void A_setting_may_name_a_method_of_another_type()
    {
        const string Types = """
            static class Other
            {
                public static string[] Names(ParseResult line, string start) => ["cod"];
                public static string Name(ParseResult result) => "eel";
            }
            [Command] partial record C(
                [Option(Complete = nameof(Other.Names), DefaultFrom = nameof(Other.Name))] string Fish,
                [Option(Answer = nameof(Other.Name))] bool Which);
            """;
        Assert.Equal("eel eel cod", Value(Types, """
            C.ParseOrExit([]).Fish + " " + C.CreateCommand().Parse(["--which"]).Output.Trim() + " " +
            C.CreateCommand().Parameters[0].Definition.Complete!(null!, "").Single()
            """));
    }

    [Fact]
    public void The_examples_of_a_comment_are_in_help_unless_they_are_code()
    {
        const string Types = """
            /// <example>calc add 1 2</example>
            /// <example><code>var calc = new C();</code></example>
            [Command("calc")] partial class C
            {
                /// <summary>Adds.</summary>
                /// <example>Add three numbers:
                /// <code>calc add 1 2 3</code></example>
                [Command] void Add([Operand] int[] numbers) { }
            }
            """;
        var help = (string)Value(Types, "C.CreateCommand().Help() + C.CreateCommand().Subcommands[0].Help()")!;
        Assert.Matches(@"(?s)Examples:\s+calc add 1 2\n.*Examples:\s+calc add 1 2 3\s+Add three numbers\n", help);
        Assert.DoesNotContain("new C", help);
    }

    [Fact]
    public void The_model_has_the_bounds_of_attributes_as_data()
    {
        const string Types = """
            [Command] partial record C(
                [Option, Range(0d, 1d, MinimumIsExclusive = true)] double? Share = null,
                [Option, StringLength(8, MinimumLength = 2), RegularExpression("[a-z]+")] string? Name = null);
            """;
        Assert.Equal("0 True 1 False | 2 8 [a-z]+", Value(Types, """
            C.CreateCommand().Parameters is [{ Range: { } range }, { Length: { } length, Patterns: [var pattern] }]
                ? $"{range.Min} {range.ExcludesMin} {range.Max} {range.ExcludesMax} | {length.Min} {length.Max} {pattern}" : ""
            """));
    }

    [Fact]
    public void A_prefix_that_the_library_takes_is_taken_in_an_attribute() => Assert.Equal(2, Value(
        """[OptionSet(Prefix = "a:b")] partial record S([Option] int N = 1); [Command] partial record C(S Set);""",
        """C.ParseOrExit(["--a:b-n", "2"]).Set.N"""));
}
