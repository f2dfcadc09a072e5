using System.Text.Json.Nodes;

namespace Optline.Tests;

/// <summary>Defaults, checks and rules are data in a document, and <c>BreaksSince</c> compares that data.</summary>
public class ValueBreaksTests
{
    static readonly string[] AddedInEdition4 =
        ["defaultValue", "range", "length", "patterns", "extensions", "checks", "ruleDefinitions"];

    public static TheoryData<string, Parameter, Parameter> Narrower => new()
    {
        { "constraint", Hex(0x1e0), Hex(0x100) },
        { "constraint", Of(Values.Int64.InRange(0, long.MaxValue - 1)), Of(
            Values.Int64.InRange(0, long.MaxValue - 2)) },
        { "constraint", Of(Values.Bytes.InRange(0, 2_000_000)), Of(Values.Bytes.InRange(0, 3_000)) },
        { "constraint", Wait(TimeSpan.FromHours(1)), Wait(TimeSpan.FromMinutes(2)) },
        { "constraint", Of(Values.String.WithExtensions("a", "b")), Of(Values.String.WithExtensions("a")) },
        { "constraint", Of(Values.String), Of(Values.String.Matching("a, b")) },
        { "was 4, and is now 400", Number(4), Number(400) },
    };

    public static TheoryData<Parameter, Parameter> Wider => new()
    {
        { Hex(0x100), Hex(0x1e0) },
        { Wait(TimeSpan.FromMinutes(2)), Wait(TimeSpan.FromHours(1)) },
        { Of(Values.Int32.InRange(1, 9).AtLeast(5)), Of(Values.Int32.InRange(5, 9)) },
        { Of(Values.String.WithExtensions("a")), Of(Values.String.WithExtensions("b", "A")) },
        { Of(Values.String.Matching("a, b")), Of(Values.String.Matching("a, b")) },
        { Number(4), new Option<double>("--x <x>") { Default = 4 } },
    };

    [Theory]
    [MemberData(nameof(Narrower))]
    public void A_narrower_value_is_reported_from_the_data_and_from_an_older_document(
        string words, Parameter before, Parameter after)
    {
        Assert.Contains(words, Assert.Single(Breaks(before, after)));
        Assert.Contains(words, Assert.Single(App().Add(after).BreaksSince(InEdition3(before))));
    }

    [Theory]
    [MemberData(nameof(Wider))]
    public void A_wider_one_is_not(Parameter before, Parameter after)
    {
        Assert.Empty(Breaks(before, after));
        Assert.Empty(App().Add(after).BreaksSince(InEdition3(before)));
    }

    [Fact]
    public void The_words_of_help_neither_hide_a_change_nor_make_one()
    {
        Assert.Equal(
            ["In 'app', the default of '--x' was 4, and is now 400."],
            Breaks(Number(4) with { DefaultText = "some" }, Number(400) with { DefaultText = "some" }));
        Assert.Empty(Breaks(Number(4) with { DefaultText = "some" }, Number(4) with { DefaultText = "a few" }));
        Assert.Single(Breaks(Of(Values.String.Matching("a+", "a name")), Of(Values.String.Matching("a", "a name"))));
        Assert.Empty(Breaks(Of(Values.String.Matching("a+", "a name")), Of(Values.String.Matching("a+", "a word"))));
    }

    [Fact]
    public void A_default_that_became_secret_is_compared_and_not_shown()
    {
        Assert.Empty(Breaks(Number(4), Number(4) with { Secret = true }));
        Assert.Equal(
            ["In 'app', the default of '--x' was 4, and is now another."],
            Breaks(Number(4), Number(739173) with { Secret = true }));
        Assert.DoesNotContain("739173", App().Add(Number(739173) with { Secret = true }).Describe("json"));
    }

    [Theory]
    [InlineData("--all", "KeepDashes")]
    [InlineData("--all", "StopAtOperand")]
    [InlineData("--all", "FlagValues")]
    [InlineData("<n:int>", "ResponseFiles")]
    [InlineData("<name>", "OperandsBeforeSubcommand")]
    [InlineData("<name>", "KeepUnknownValues")]
    [InlineData("--name <name>", "ColonValues")]
    public void A_switch_that_has_nothing_to_act_on_breaks_nothing(string spec, string name)
    {
        var syntax = Syntax.Default with { };
        typeof(Syntax).GetProperty(name)!.SetValue(syntax, true);
        Assert.Empty(App(syntax, spec).BreaksSince(App(spec).Describe("json")));
    }

    [Fact]
    public void It_is_reported_once_where_it_acts()
    {
        Command Tool(Syntax syntax) => App(syntax, "--all").Add(Sub("a", "-v", "<name>")).Add(Sub("b", "-v", "<name>"));
        Assert.Equal(
            ["In 'app a', FlagValues is turned on."],
            Tool(Syntax.Default with { FlagValues = true }).BreaksSince(Tool(Syntax.Default).Describe("json")));
    }

    [Fact]
    public void A_document_has_them_as_data()
    {
        var sizes = new Option<int[]>("--size <n>")
        {
            Default = [0x10, 2],
            Parser = Values.Hex<int>().InRange(1, 0x20),
        };
        var command = App("--json", "--csv").Add(sizes).Add(Rule.AtMostOne("json", "csv").HigherSourceWins())
            .Heading("Rules").Separator("Be kind.");
        var document = JsonNode.Parse(command.Describe("json"))!;
        string Noted(JsonNode owner, string name) =>
            owner["metadata"]!.AsArray().Single(pair => (string)pair!["name"]! == name)!["value"]!.ToJsonString();

        var size = document["options"]!.AsArray().Single(option => (string)option!["name"]! == "--size")!;
        Assert.Equal(("[16,2]", """{"minimum":1,"maximum":32}"""), (Noted(size, "defaultValue"), Noted(size, "range")));
        Assert.Equal(
            """[{"kind":"AtMostOne","members":["--json","--csv"],"higherSourceWins":true}]""",
            Noted(document, "ruleDefinitions"));
        Assert.Equal("""["At most one of --json and --csv"]""", Noted(document, "rules"));
    }

    static Option<T> Of<T>(ValueParser<T> parser) => new("--x <x>") { Parser = parser };

    static Option<int> Number(int value) => new("--x <x>") { Default = value };

    static Option<int> Hex(int max) => Of(Values.Hex<int>().InRange(0, max));

    static Option<TimeSpan> Wait(TimeSpan max) => Of(Values.For<TimeSpan>().InRange(TimeSpan.Zero, max));

    static IReadOnlyList<string> Breaks(Parameter before, Parameter after) =>
        App().Add(after).BreaksSince(App().Add(before).Describe("json"));

    /// <summary>Edition 4 only added to a document.</summary>
    static string InEdition3(Parameter parameter)
    {
        var document = JsonNode.Parse(App().Add(parameter).Describe("json"))!;
        foreach (var owner in document["options"]!.AsArray().Append(document))
            owner!["metadata"]?.AsArray().RemoveAll(pair => AddedInEdition4.Contains((string)pair!["name"]!));
        document["metadata"]!.AsArray().Single(pair => (string)pair!["name"]! == "edition")!["value"] = 3;
        return document.ToJsonString();
    }
}
