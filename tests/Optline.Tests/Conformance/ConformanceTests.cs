using System.Text.Json;

namespace Optline.Tests;

public class ConformanceTests
{
    [Theory]
    [InlineData("default")]
    [InlineData("gnu")]
    [InlineData("ruby")]
    public void Every_recorded_line_reads_as_recorded(string syntax)
    {
        var rows = Rows(syntax);
        var wrong = rows.Select(row => (row, got: Outcome(syntax, row))).Where(each => each.got != Expected(each.row)).Select(each => $"{each.row}\n    got {each.got}").ToList();

        Assert.True(rows.Count > 500);
        Assert.True(wrong.Count == 0, $"{wrong.Count} differ:\n{string.Join("\n", wrong.Take(20))}");
    }

    [Fact]
    public void Every_recorded_spec_has_its_names_and_kind_of_value() => Assert.All(Rows("specs"), row =>
    {
        var command = new Command("app") { Syntax = Syntax.Gnu with { Abbreviations = Abbreviations.None }, HelpOption = null, VersionOption = null };
        command.On(row.GetProperty("spec").GetString()!);
        foreach (var name in Strings(row, "names"))
        {
            var (alone, followed, attached) = (command.Parse(name), command.Parse(name, "x"), command.Parse(name.Length == 2 ? name + "é" : name + "=x"));
            var kind = !alone.Success ? "required" : !attached.Success ? "none" : followed.Rest.Count == 0 ? "placed" : "attached";
            Assert.Equal(row.GetProperty("value").GetString(), kind);
            Assert.Single(followed.Occurrences);
        }
    });

    static string Outcome(string syntax, JsonElement row)
    {
        var preset = syntax switch { "gnu" => Syntax.Gnu, "ruby" => Syntax.Ruby, _ => Syntax.Default };
        var command = new Command("app") { Host = new MemoryHost(), Syntax = preset with { StopAtOperand = row.TryGetProperty("stop", out var stop) && stop.GetBoolean() } };
        foreach (var spec in Strings(row, "options"))
            command.On(spec);
        if (syntax == "default")
            command.On("[<rest>...]");

        var result = command.Parse(Strings(row, "argv"));
        if (!result.Success)
            return result.Errors.Count == 0 ? result.Output : result.Errors[0].Kind.ToString();
        var seen = result.Occurrences.Select(each => new[] { each.Key, each.Value });
        return JsonSerializer.Serialize(seen) + JsonSerializer.Serialize(syntax == "default" ? result.Get<string[]>("rest") : result.Rest);
    }

    static string Expected(JsonElement row) => row.TryGetProperty("error", out var error)
        ? error.GetString()!
        : JsonSerializer.Serialize(row.GetProperty("seen")) + JsonSerializer.Serialize(row.GetProperty("rest"));

    static List<JsonElement> Rows(string name) =>
        [.. File.ReadLines(Repository.PathOf($"tests/Optline.Tests/Conformance/{name}.jsonl")).Select(line => JsonElement.Parse(line))];

    static string[] Strings(JsonElement row, string name) => row.GetProperty(name).Deserialize<string[]>()!;
}
