using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Optline.Packages.Tests;

public class JsonErrorTests
{
    [Theory]
    [InlineData("missing", 4, """{"errors":[{"code":"not_found","message":"no such fish","hint":"see 'list'"}]}""")]
    [InlineData("refused", 1, """{"errors":[{"code":"usage","message":"not today","hint":null}]}""")]
    [InlineData(
        "list --fields nmae",
        1,
        """{"errors":[{"code":"unknown_field","message":"unknown field 'nmae'","hint":"did you mean 'name'?"}]}""")]
    [InlineData(
        "list --count 5",
        1,
        """{"errors":[{"code":"invalid_value","message":"invalid value '5' for '--count'","hint":"expected 0 to 2","option":"--count","source":{"kind":"command_line","word":2}}]}""")]
    [InlineData("code --old", 7, """{"warnings":[{"code":"warning","message":"'--old' is deprecated"}]}""")]
    public void Each_is_one_document(string line, int code, string document) =>
        Assert.Equal(new Outcome(code, "", document + "\n"), Pond.Try(line + " --format json"));

    [Theory]
    [InlineData("lsit --format json", "unknown_command")]
    [InlineData("--nonsense list --format=jsonl", "unknown_option")]
    [InlineData("--format json", "missing_command")]
    [InlineData("--format json named", "missing_operand")]
    [InlineData("list --count --format json", "missing_value")]
    [InlineData("list --pin hunter2 --format json", "invalid_value")]
    [InlineData("list --pinn hunter2 --format json", "unknown_option")]
    public void It_holds_on_a_wrong_line_from_any_source_in_any_language(string line, string code)
    {
        var without = line.Replace("--format=jsonl", "--format json")
            .Replace(" --format json", "")
            .Replace("--format json", "--pin=1");
        Outcome[] runs =
        [
            Pond.Try(line),
            Pond.Try(without, new MemoryHost { Variables = { ["POND_FORMAT"] = "json" } }),
            Pond.Try(without, new MemoryHost { Files = { ["pond.json"] = """{ "format": "jsonl" }""" } }),
            Pond.Try(Pond.CreateCommand().UseFormats().UseTranslations(new CultureInfo("de")), line),
        ];
        Assert.All(runs, run => Assert.Equal(
            (1, code, false),
            (run.ExitCode, (string)JsonNode.Parse(run.Error)!["errors"]![0]!["code"]!, run.Error.Contains("hunter2"))));
    }

    [Fact]
    public void An_error_in_a_file_has_its_place()
    {
        var host = new MemoryHost { Files = { ["pond.json"] = "{ \"format\": \"json\",\n\"count\": 9 }" } };
        Assert.Contains("""
            "option":"--count","source":{"kind":"file","name":"pond.json","line":2}
            """, Pond.Try("list", host).Error);
    }

    [Fact]
    public void A_refusal_of_a_rewriter_is_JSON_too()
    {
        var pond = Pond.CreateCommand().UseFormats().UseRewriter(_ => throw new UsageException("a cycle"));
        Assert.Equal(
            """{"errors":[{"code":"usage","message":"a cycle","hint":null}]}""",
            Pond.Try(pond, "alias --format json").Error.TrimEnd());
    }

    [Theory]
    [InlineData("throw")]
    [InlineData("fail")]
    public void After_a_failure_the_rows_so_far_stand_and_a_list_is_not_closed(string end)
    {
        foreach (var format in new[] { "table", "tsv", "jsonl", "json" })
        {
            var (whole, broken) =
                (Pond.Try("stream --format " + format), Pond.Try($"stream --end {end} --format {format}"));
            Assert.Equal((5, format == "json" ? whole.Output[..^3] : whole.Output), (broken.ExitCode, broken.Output));
            Assert.Contains("dried up", broken.Error);
        }
        Assert.ThrowsAny<JsonException>(() => JsonNode.Parse(Pond.Try($"stream --end {end} --format json").Output));
    }
}
