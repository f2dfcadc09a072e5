using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Xunit.Abstractions;

namespace Optline.Generator.Tests;

public sealed class FastPathTests(ITestOutputHelper output)
{
    const string Plain = """[Command] partial class A { [Option] public int N { get; set; } }""";

    [Theory]
    [InlineData("[Command] partial class A { static partial void Configure(Command command) => command.UseOptionsFile(); }", "'A' has no fast path, because its Configure method may change it")]
    [InlineData("[Command] partial class A { static partial void Configure(Command command) => command.Footer(Console.ReadLine()!); }", "'A' has no fast path, because its Configure method may change it")]
    [InlineData("[Command(Syntax = nameof(S))] partial class A { static Syntax S => Syntax.Gnu with { StopAtOperand = true }; }", "'A' has no fast path, because it sets Syntax")]
    [InlineData("[Command] partial record A(S S); [OptionSet, AtMostOne(\"X\", \"Y\")] partial record S([Option] bool X, [Option] bool Y);", "'A' has no fast path, because the set of 'S' has none, since its rule [AtMostOne] is about the options of a set or of another command")]
    [InlineData("[Command] partial class A { static partial void Configure(Command command) => command.UseJsonFile(Console.ReadLine()!); }", "'A' has no fast path, because its Configure method may change it")]
    [InlineData("[Command] partial class A { static partial void Configure(Command command) => command.UseJsonFile(section: \"a\", path: \"b\"); }", "'A' has no fast path, because its Configure method may change it")]
    [InlineData(
        "return new Command { EnvPrefix = args[0] }.Handle((int n = 1) => { }).Run(args);",
        "This command has no fast path, because it sets an EnvPrefix that is no constant")]
    [InlineData("[Command] partial class A { [Option(DefaultFrom = nameof(F))] public int N { get; set; } static int F(ParseResult r) => 1; }", "'A' has no fast path, because 'N' sets DefaultFrom")]
    [InlineData(
        "[Command] partial class A { [Option(Deprecated = \"\")] public InputFile In { get; init; } = new(\"-\"); }",
        "'A' has no fast path, because 'In' has a default file, and only the engine can read it")]
    [InlineData("[Command] partial record A([Operand] Guid Id);", "'A' has no fast path, because 'Id' is required, and only the engine can read it")]
    [InlineData("[Command] partial record A([Option] Guid? Id = null);", "'A' has a fast path, except for a line that gives 'Id'")]
    [InlineData("[Command] partial class A { [Command] void Go(ParseResult result) { } }", "'Go' has no fast path, because its handler takes 'Optline.ParseResult'")]
    [InlineData("return new Command().UseOptionsFile().Handle((int n = 1) => { }).Run(args);", "This command has no fast path, because it calls UseOptionsFile")]
    [InlineData("return new Command { Host = new MemoryHost() }.Handle((int n = 1) => { }).Run(args);", "This command has no fast path, because it sets Host")]
    [InlineData("var c = new Command().Handle((int n = 1) => { }); return c.Run(args);", "This command has no fast path, because it is not created, given its handler and run in one expression")]
    public void A_report_names_what_prevents_it(string source, string sentence)
    {
        Assert.Equal([sentence], Report(source));
        Assert.DoesNotContain(new Build(source).Diagnostics, diagnostic => diagnostic.Id == "OPT037");
    }

    [Theory]
    [InlineData(Plain)]
    [InlineData("return new Command { Version = \"1\" }.Example(\"x\").Handle((int n = 1) => { }).Footer(\"y\").Run(args);")]
    [InlineData("return await new Command().Handle(async (CancellationToken t, int n = 1) => await Task.Delay(n, t)).RunAsync(args);")]
    public void One_property_turns_it_off(string source)
    {
        Assert.Empty(Report(source));
        Assert.Contains(": global::Optline.FastPath.Reader", new Build(source).Generated);
        Assert.DoesNotContain("FastPath", new Build(source, fastPath: "false").Generated);
        Assert.NotEmpty(new Build(source, fastPath: "false").Image());
    }

    [Theory]
    [InlineData("go --json", 1)]
    [InlineData("go --csv --header", 1)]
    [InlineData("go --no-json --csv", 2)]
    [InlineData("--json", 2)]
    public void It_takes_a_line_that_keeps_the_rules_of_a_command_with_a_syntax_help_text_and_a_host(string line, int path)
    {
        var source = $$"""
            [Command(Syntax = nameof(Mine), DefaultCommand = "go")]
            partial class A
            {
                static Syntax Mine => Syntax.DotNet with { ResponseFiles = false };

                static partial void Configure(Command command) => command.Example("a go").Footer("The end");

                [Command, ExactlyOne("json", "csv"), Requires("header", "csv")]
                static int Go(CommandHost host, bool csv, bool header, bool? json = null) =>
                    host is MemoryHost ? 0 : Environment.StackTrace.Contains("Optline.Running.") ? 2 : 1;
            }

            public static class Probe { public static int Go() => A.Run("{{line}}".Split(' ')); }
            """;

        Assert.Equal(path, new Build(source).Go());
    }

    [Fact]
    public void Nothing_of_the_program_runs_twice_or_early()
    {
        const string Source = """
            [Command]
            partial class A
            {
                public static string Log = "";

                public A() => Log += "made ";

                [Option] public int N { get; set { field = value; Log += "set "; } }

                [Option(Parser = nameof(Read))] public string? Own { get; set; }

                static string Read(string text) => Log += "parsed ";
            }

            public static class Probe
            {
                public static string Go()
                {
                    foreach (var line in new[] { "--n 1", "--n 1 --own x", "--own x --n=+1" })
                        _ = (A.ParseOrExit(line.Split(' ')), A.Log += "| ");
                    return A.Log;
                }
            }
            """;

        Assert.Equal("made set | parsed made set | parsed made set | ", new Build(Source).Go());
    }

    [Fact]
    public void A_parse_allocates_little()
    {
        const string Source = """
            [Command]
            partial record A([Option] bool Verbose, [Option] int Count, [Option] double Ratio, [Option] string[] Include, [Operand] string Input);

            public static class Probe
            {
                public static long Go()
                {
                    var line = "--verbose --count 42 --ratio 0.5 --include a --include b in.txt".Split(' ');
                    A.ParseOrExit(line);
                    var before = GC.GetAllocatedBytesForCurrentThread();
                    A.ParseOrExit(line);
                    return GC.GetAllocatedBytesForCurrentThread() - before;
                }
            }
            """;

        Assert.InRange((long)new Build(Source).Go()!, 1, 256);
    }

    [Fact]
    public void A_row_of_help_has_a_typed_parameter_although_the_engine_got_none()
    {
        const string Source = """
            [Command] partial record A([Option] int UserIDs = 3, [Operand] string? Name = null);

            public static class Probe
            {
                public static string Go()
                {
                    var command = A.CreateCommand();
                    var parameters = System.Linq.Enumerable.Select(command.HelpRows(), row => row.Parameter);
                    var option = System.Linq.Enumerable.Single(System.Linq.Enumerable.OfType<Option<int>>(parameters));
                    var operand = System.Linq.Enumerable.Single(System.Linq.Enumerable.OfType<Operand<string>>(parameters));
                    var result = command.Parse("--user-ids", "5", "x");
                    return $"{option.Default} {result.Get(option)} {result.Get(operand)}";
                }
            }
            """;

        Assert.Equal("3 5 x", new Build(Source).Go());
    }

    [Fact]
    public void Each_of_many_subcommands_is_found()
    {
        var names = Enumerable.Range(0, 40).Select(i => $"c{i * 7}").ToList();
        var methods = names.Select((name, i) =>
            $"[Command(\"{name}\")] static int M{i}() => Environment.StackTrace.Contains(\"FastPath\") ? {i} : -1;");
        var calls = names.Select(name => $"A.Run(new[] {{ \"{name}\" }})");
        var source = $$"""
            [Command] static partial class A { {{string.Join("\n", methods)}} }
            public static class Probe { public static int[] Go() => [{{string.Join(", ", calls)}}]; }
            """;

        Assert.Equal(Enumerable.Range(0, 40), (int[])new Build(source).Go()!);
    }

    [Fact]
    public void The_engine_finds_the_type_of_each_of_many_subcommands()
    {
        var numbers = Enumerable.Range(0, 40).ToList();
        var types = numbers.Select(
            i => $"[Command(Aliases = [\"c{i}\"])] partial class GetURLs{i} {{ public int Run() => {i}; }}");
        var source = $$"""
            [Command(Subcommands = [{{string.Join(", ", numbers.Select(i => $"typeof(GetURLs{i})"))}}])] partial class A;
            {{string.Join("\n", types)}}
            public static class Probe
            {
                public static int[] Go() => [{{string.Join(", ", numbers.Select(i => $"A.CreateCommand().Run(\"{(i % 2 == 0 ? "c" : "get-urls")}{i}\")"))}}];
            }
            """;

        Assert.Equal(numbers, (int[])new Build(source).Go()!);
    }

    [Fact]
    public void A_type_from_another_project_is_left_to_the_engine()
    {
        var library = new Build("[Command] public partial class B { public int Run() => 4; }");
        const string Source = """
            [Command(Subcommands = [typeof(B)])] partial class A;
            public static class Probe { public static int Go() => A.Run(new[] { "b" }); }
            """;

        Assert.Equal(4, new Build(Source, library).Go());
    }

    /// <summary>
    /// The generator drops a setting that it does not copy, so a new one must be listed here and there.
    /// </summary>
    [Fact]
    public void Every_setting_of_an_attribute_is_taught_or_is_known_to_turn_it_off()
    {
        string[] turnItOff = ["DefaultFrom", "JoinSources", "Multicall", "Standalone", "Syntax"];
        string[] inTheModel = ["Name", "Description", "Spec", "ShortName", "Subcommands", "ExternalCommands"];
        var lists = typeof(CommandGenerator).Assembly.GetType("Optline.Generator.Model.FastPathSettings")!.GetFields();
        var taught = lists.SelectMany(list => list.GetValue(null) as string[] ?? []);

        Type[] attributes =
            [typeof(CommandAttribute), typeof(OptionAttribute), typeof(OperandAttribute), typeof(OptionSetAttribute)];
        var settings = attributes.SelectMany(type => type.GetProperties())
            .Where(each => each.DeclaringType != typeof(Attribute));
        Assert.Equal(turnItOff.Order(), settings.Select(each => each.Name).Except(taught).Except(inTheModel).Order());
    }

    [Fact]
    public void Four_in_five_commands_of_the_manual_and_the_samples_have_one()
    {
        // A package changes the command when the program runs, which only the engine can follow.
        const string PackageCalls = @"\.Use(Settings|Formats|Mcp|ReturnValue)\(";
        var pages = Directory.GetFiles(Repository.PathOf("docs"), "*.md").Append(Repository.PathOf("README.md"));
        var examples = pages.SelectMany(page =>
            Regex.Matches(File.ReadAllText(page), "```csharp\n(.*?)```|// Right\n(.*?)```", RegexOptions.Singleline))
            .Select(match => match.Groups[1].Value + match.Groups[2].Value)
            .Concat(Directory.GetFiles(Repository.PathOf("samples"), "*.cs")
            .Select(file => Regex.Replace(File.ReadAllText(file), "(?m)^#[!:].*", "")))
            .Where(source => source.Contains("[Command") || Regex.IsMatch(source, @"(?s)\.Handle\(\(.*\.Run"))
            .Where(source => !Regex.IsMatch(source, PackageCalls));
        var (all, fast) = (0, 0);
        foreach (var source in examples)
        {
            var build = new Build(
                "using System.ComponentModel; using System.IO; using System.Net;\n" + source, fastPath: "report",
                analyze: false);
            var generated = build.Generated;
            build.Diagnostics.ToList().ForEach(diagnostic => output.WriteLine(Build.Describe(diagnostic)));
            all += Regex.Count(generated, @"void __Define\d*\(|Command Handle\d+\(this .*Delegate handler");
            fast += Regex.Count(generated, ": global::Optline.FastPath.Reader");
        }

        output.WriteLine($"{fast} of {all}");
        Assert.InRange(fast, (all * 4.0) / 5, all);
    }

    static List<string> Report(string source) =>
    [
        .. new Build(source, fastPath: "report").Diagnostics.Where(diagnostic => diagnostic.Id == "OPT037")
            .Select(diagnostic => diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture)),
    ];
}
