using System.Text.Json.Nodes;

namespace Optline.Packages.Tests;

public class ResultSchemaTests
{
    [TheoryNeeding(Node.Packages)]
    [InlineData("list")]
    [InlineData("stream")]
    [InlineData("show")]
    [InlineData("names")]
    [InlineData("animals")]
    [InlineData("tree")]
    [InlineData("counts")]
    public void What_a_command_prints_fits_the_schema_in_its_document(string name)
    {
        var commands = JsonNode.Parse(Pond.CreateCommand().UseFormats().Describe("json"))!["commands"]!.AsArray();
        var schema = commands.Single(command => (string)command!["name"]! == name)!["metadata"]!.AsArray()
            .Single(pair => (string)pair!["name"]! == "resultSchema")!["value"];
        var verdicts = Node.Run(
            "const fits = new (require('ajv'))().compile(input.schema); return [fits(JSON.parse(input.output)), fits([7]), fits({ name: 7 })];",
            new { schema, output = Pond.Try(name + " --format json").Output });

        Assert.Equal("[true,false,false]", verdicts.ToJsonString());
    }

    [Fact]
    public void BreaksSince_reports_a_field_that_is_gone_or_has_another_type()
    {
        Assert.Equal(
            [
                "In 'app', the field 'id' of the result had the type integer, and now has string.",
                "In 'app', the field 'note' of the result is gone.",
                "In 'app', the field 'part.when' of the result had the type date-time, and now has string.",
                "In 'app', the field 'part.size' of the result had the type number, and now has number or null.",
            ],
            Breaks<Before[], After[]>());
        Assert.Equal(
            ["In 'app', the result had the type array, and now has object or null."], Breaks<Before[], Before>());
        Assert.Equal(
            ["In 'app', the command no longer gives a result."],
            new Command("app").UseFormats().Handle(_ => { }).BreaksSince(Giving<Before>().Describe("json")));
    }

    [Fact]
    public void It_reports_no_new_field_no_other_kind_of_list_and_nothing_of_the_same_program()
    {
        Assert.Empty(Breaks<OldPart[], List<LongerPart>>());
        Assert.Empty(Breaks<Family[], Family[]>());
        Assert.Empty(Pond.CreateCommand().UseFormats().BreaksSince(Pond.CreateCommand().UseFormats().Describe("json")));
    }

    static Command Giving<T>() =>
        new Command("app").UseFormats().Handle((ParseResult _) => Task.FromResult(default(T)));

    static IReadOnlyList<string> Breaks<TBefore, TAfter>() =>
        Giving<TAfter>().BreaksSince(Giving<TBefore>().Describe("json"));

    internal sealed record Before(int Id, string Note, OldPart Part);

    internal sealed record After(string Id, NewPart Part, bool Added);

    internal sealed record OldPart(DateTime When, double Size, double Weight);

    internal sealed record LongerPart(DateTime When, double Size, double Weight, int Added);

    internal sealed record NewPart(string When, double? Size, int Weight);
}
