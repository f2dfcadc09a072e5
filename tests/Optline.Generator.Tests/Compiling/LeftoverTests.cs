namespace Optline.Generator.Tests;

/// <summary>What a port from another parser may leave behind, and the fast path under a port's syntax.</summary>
public sealed class LeftoverTests
{
    static string Attribute(string space, string name) =>
        $"namespace {space} {{ public class {name}Attribute : Attribute; }}\n";

    static string[] Said(Build build) => [.. build.Diagnostics.Select(Build.Describe)];

    [Theory]
    [InlineData("CommandLine", "Option", "[Option]")]
    [InlineData("CommandLine", "Value", "[Operand]")]
    [InlineData("Spectre.Console.Cli", "CommandOption", "[Option]")]
    [InlineData("McMaster.Extensions.CommandLineUtils", "Argument", "[Operand]")]
    [InlineData("CliFx.Attributes", "CommandParameter", "[Operand]")]
    public void A_base_class_with_another_parsers_attribute_warns(string space, string name, string ours)
    {
        var source = $"public class Common {{ [{space}.{name}] public bool Verbose {{ get; set; }} }}\n";
        const string Heir = "[Command] partial class App : Common;";
        var message = $"'Common.Verbose' gets no value, since {space}.{name}Attribute belongs to another parser; " +
            $"give it Optline's {ours}";

        Assert.Equal([$"OPT041 {space}.{name} | {message}"], Said(new Build(Attribute(space, name) + source + Heir)));
        Assert.Equal([$"OPT041 App | {message}"], Said(new Build(Heir, new Build(Attribute(space, name) + source))));
    }

    [Theory]
    [InlineData("[Command] partial class App { [CommandLine.Option] public int N { get; set; } }", 1)]
    [InlineData("[OptionSet] partial class Set { [CommandLine.Option] public int N { get; set; } }", 1)]
    [InlineData("[Command] partial class A : I; interface I { [CommandLine.Option] int N => 1; }", 1)]
    [InlineData("[Command] partial class App { [CommandLine.Option, Option] public int N { get; set; } }", 0)]
    [InlineData("[Command] partial class App { [Mine.Option] public int N { get; set; } }", 0)]
    public void So_does_any_member_that_only_another_parser_would_bind(string source, int count)
    {
        var build = new Build(Attribute("CommandLine", "Option") + Attribute("Mine", "Option") + source);

        Assert.Equal(Enumerable.Repeat("OPT041", count), build.Diagnostics.Select(each => each.Id));
    }

    [Theory]
    [InlineData(0, 1, "remove this number")]
    [InlineData(1, 0, "sort the members by their numbers")]
    public void Positions_that_are_out_of_order_are_not_just_removed(int first, int second, string remedy)
    {
        var build = new Build(
            $"[Command] partial record C([Operand({first})] string A, [Operand({second})] string B);");

        Assert.Equal(2, Said(build).Count(text => text.Contains(remedy)));
    }

    [Fact]
    public void A_prototype_is_told_its_spec()
    {
        var build = new Build("""new Command().On("n|name=", (string name) => { }).ParseOrExit(args);""");

        Assert.Contains("write '-n, --name <value>'", Assert.Single(Said(build)));
    }

    [Theory]
    [InlineData("Abbreviations = Abbreviations.None", "-a -n c", false)]
    [InlineData("Abbreviations = Abbreviations.None", "-nc", true)]
    [InlineData("AnyPrefix = true", "-a", true)]
    [InlineData("FlagSigns = true", "-a", true)]
    [InlineData("SeparatorEndsList = true", "-a", false)]
    public void The_engine_gets_a_ports_switches_and_a_cluster_that_spells_a_name(
        string setting, string line, bool isForEngine)
    {
        var source = $$"""
            [Command(Syntax = nameof(Mine))]
            partial record App([Option("-a")] bool A, [Option("--nc")] bool Nc, [Option("-n <v>")] string N = "")
            {
                static Syntax Mine => Syntax.Default with { {{setting}} };

                int Run() => Environment.StackTrace.Contains("Optline.Running.") ? 1 : 0;
            }

            public static class Probe { public static bool Go() => App.Run("{{line}}".Split(' ')) == 1; }
            """;

        Assert.Equal(isForEngine, new Build(source).Go());
    }
}
