using Optline.Formats;

namespace Optline.Packages.Tests;

public class ResultTests
{
    const string Cod = """{"name":"cod","water":1,"ageInDays":3,"kg":1.5,"tags":["a","b"]}""";
    const string Koi = """{"name":"鯉 koi","water":0,"ageInDays":null,"kg":12}""";

    const string Table = """
        NAME     WATER   AGE-IN-DAYS   KG    TAGS
        cod      Salt    3             1.5   a,b
        鯉 koi   Fresh                 12

        """;

    [Theory]
    [InlineData("list", Table)]
    [InlineData("later", Table)]
    [InlineData("stream", Table)]
    [InlineData("list --format json", $"[\n  {Cod},\n  {Koi}\n]\n")]
    [InlineData("stream --format jsonl", $"{Cod}\n{Koi}\n")]
    [InlineData(
        "list --format tsv", "name\twater\tageInDays\tkg\ttags\ncod\tSalt\t3\t1.5\ta,b\n鯉 koi\tFresh\t\t12\t\n")]
    [InlineData("list --count 0 --format json", "[]\n")]
    [InlineData("list --count 0 --format jsonl", "")]
    [InlineData("list --count 0 --format tsv --fields kg", "kg\n")]
    [InlineData("list --fields KG,age-in-days,kg", "KG    AGE-IN-DAYS\n1.5   3\n12\n")]
    [InlineData(
        "--fields tags,name --format jsonl list", "{\"tags\":[\"a\",\"b\"],\"name\":\"cod\"}\n{\"name\":\"鯉 koi\"}\n")]
    [InlineData("show --fields name,ageInDays", "name        cod\nageInDays   3\n")]
    [InlineData("show --fields name --format json", "{\n  \"name\": \"cod\"\n}\n")]
    [InlineData("show --format jsonl", Cod + "\n")]
    [InlineData("show --none", "")]
    [InlineData("show --none --format json", "null\n")]
    [InlineData("names", "a\nb\\tc\n")]
    [InlineData("names --format tsv", "a\nb\\tc\n")]
    [InlineData("names --format jsonl", "\"a\"\n\"b\\tc\"\n")]
    [InlineData("text", "one\ntwo\\x1b\n")]
    [InlineData("animals", "$TYPE   NAME   SINGS\n        newt\nfrog    toad   true\n")]
    [InlineData("counts", "A   B\n1\n    2\n")]
    [InlineData("anonymous --format tsv --fields name", "name\ncod\n鯉 koi\n")]
    [InlineData("named a\u001b[2J\n\\b --fields name", "NAME\na\\x1b[2J\\n\\b\n")]
    [InlineData("named a\t\r\n\\b --fields name,kg --format tsv", "name\tkg\na\\t\\r\\n\\\\b\t1.5\n")]
    public void A_result_is_printed_in_the_chosen_format(string line, string output) =>
        Assert.Equal(new Outcome(0, output.Replace("\r\n", "\n"), ""), Pond.Try(line));

    [Fact]
    public void An_int_stays_the_exit_code() => Assert.Equal(new Outcome(7, "", ""), Pond.Try("code --format json"));

    [Fact]
    public void Only_a_terminal_cuts_a_table_and_none_changes_the_format()
    {
        static string In(bool isTerminal, string line) =>
            Pond.Try(line, new MemoryHost { IsTerminal = isTerminal, Variables = { ["COLUMNS"] = "16" } }).Output;

        Assert.Equal("NAME         KG\n鯉鯉鯉鯉…    1.5\n", In(true, "named 鯉鯉鯉鯉鯉鯉 --fields name,kg"));
        Assert.Equal(
            "name    a\nborn    2024-03-\n        01T00:00\n        :00\n",
            In(true, "tree --fields name,born,young")[..56]);
        Assert.All(In(true, "list").Split('\n'), line => Assert.InRange(Extending.TerminalText.WidthOf(line), 0, 16));
        Assert.Equal(Pond.Try("list").Output, In(false, "list"));
    }

    [Fact]
    public void A_field_that_TSV_has_no_column_for_gets_a_warning() => Assert.Equal(
        new Outcome(0, "a\n1\n\n", "pond: the field 'b' was left out, since the first row does not have it\n"),
        Pond.Try("counts --format tsv"));

    [Theory]
    [InlineData("missing --fields nmae", "pond: unknown field 'nmae'; did you mean 'name'?\n")]
    [InlineData(
        "list --fields private", "pond: unknown field 'private'; the fields are: name, water, ageInDays, kg, tags\n")]
    [InlineData("code --fields name", "pond: unknown field 'name'; this command prints no fields\n")]
    public void A_wrong_field_is_found_before_the_handler_runs(string line, string error) =>
        Assert.Equal(new Outcome(1, "", error), Pond.Try(line));

    [Fact]
    public void Help_lists_the_fields_and_Tab_completes_them()
    {
        Assert.Contains("Fields:\n  name, water, ageInDays, kg, tags\n", Pond.Try("list --help").Output);
        Assert.DoesNotContain("Fields:", Pond.Try("code --help").Output);
        Assert.EndsWith(
            "prefix\tname,\nword\twater\t\n",
            Pond.Try("--optline-complete 1 before=list before=--fields word=name,w").Output);
    }

    [Fact]
    public void A_program_renames_the_options_chooses_the_default_and_adds_a_format()
    {
        var options = new FormatOptions
        {
            FormatNames = "-o, --output",
            FieldsNames = "--columns",
            Default = "jsonl",
            ConfigureJson = json => json.PropertyNamingPolicy = System.Text.Json.JsonNamingPolicy.SnakeCaseLower,
            Formats =
            {
                ["pairs"] = async (rows, output) =>
                {
                    await foreach (var item in rows.Items)
                        output.WriteLine(string.Join(' ', rows.Fields.Zip(rows.CellsOf(item))) + rows.ToJson(item));
                },
            },
        };
        Assert.Equal("{\"age_in_days\":3}\n", Pond.Try("show --columns age_in_days", options: options).Output);
        Assert.Equal(
            "(kg, 1.5){\"kg\":1.5}\n(kg, 12){\"kg\":12}\n",
            Pond.Try("stream -o pairs --columns kg", options: options).Output);
        Assert.StartsWith("{\"errors\"", Pond.Try("nonsense", options: options).Error);
    }

    [Theory]
    [InlineData("later --format json")]
    [InlineData("stream --format tsv")]
    [InlineData("show")]
    public void A_context_with_only_the_items_type_gives_the_same(string line) =>
        Assert.Equal(Pond.Try(line), Pond.Try(Pond.CreateCommand().UseFormats(PondJson.Default), line));

    [Fact]
    public void A_type_that_the_context_lacks_is_named() => Assert.Contains(
        "add [JsonSerializable(typeof(Family))]",
        Assert.Throws<DefinitionException>(() =>
            Pond.Try(Pond.CreateCommand().UseFormats(PondJson.Default), "tree")).Message);
}
