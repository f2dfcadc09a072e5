namespace Optline.Tests;

public class PromptTests
{
    static MemoryHost Typing(string text) => new() { IsTerminal = true, InputText = text, Variables = { ["NO_COLOR"] = "1" } };

    [Fact]
    public void Ask_repeats_with_the_parsers_message()
    {
        var host = Typing("x\n11\n5\n");

        Assert.Equal(5, new Prompter(host).Ask("Count: ", Values.Int32.InRange(1, 10)));
        Assert.Equal("Count: expected a whole number\nCount: expected 1 to 10\nCount: ", host.ErrorText);
    }

    [Fact]
    public void Choose_takes_a_name_a_prefix_or_a_number()
    {
        Assert.All(["salt\n", "S\n", "3\n\n2\n"], typed => Assert.Equal("salt", new Prompter(Typing(typed)).Choose("Water?", "fresh", "salt")));
        var host = Typing("1\n");
        new Prompter(host).Choose("Water?", "fresh", "salt");
        Assert.Equal("  1) fresh\n  2) salt\nWater?\n", host.ErrorText);
    }

    [Theory]
    [InlineData("maybe\nYes\n", null, false, true)]
    [InlineData("\nn\n", null, false, false)]
    [InlineData("\n", true, false, true)]
    [InlineData("x\nN", null, true, false)]
    [InlineData("\n", true, true, true)]
    public void Confirm_by_line_or_by_key(string typed, bool? fallback, bool singleKey, bool answer) =>
        Assert.Equal(answer, new Prompter(Typing(typed)).Confirm("Go? ", fallback, singleKey));

    [Fact]
    public void A_secret_can_be_corrected() => Assert.Equal("ac", new Prompter(Typing("zz\u0015ab😀\b\u007Fc\n")).AskSecret("Password: "));

    [Fact]
    public void With_no_answer_to_be_had_nothing_waits()
    {
        Assert.Throws<UsageException>(() => new Prompter(new MemoryHost { InputText = "5\n" }).Ask<int>("Count: "));
        Assert.Throws<UsageException>(() => new Prompter(Typing("x\n")).Ask<int>("Count: "));
        Assert.Throws<UsageException>(() => new Prompter(Typing("")).Confirm("Go? ", true, singleKey: true));
    }

    static readonly Option<int> Count = new("--count <n>") { Required = true, Prompt = "Count: " };
    static readonly Option<string> Name = new("--name <n>") { Default = "x", Prompt = "Name: " };

    [Fact]
    public void A_missing_parameter_prompts()
    {
        var host = Typing("5\n\n");
        var result = App(host).Add(Count, Name).ParseOrExit();

        Assert.Equal((5, SourceKind.Prompt, "x"), (result.Get(Count), result.SourceOf(Count).Kind, result.Get(Name)));
        Assert.Equal("Count: Name [x]: ", host.ErrorText);
    }

    [Fact]
    public void Otherwise_the_usual_error_appears()
    {
        Assert.Equal("MissingOption", App(Typing("5\n")).Add(Count).Outcome());
        foreach (var host in new[] { Typing(""), new MemoryHost { InputText = "5\n" } })
        {
            Assert.Equal(1, App(host).Add(Count).Run());
            Assert.Contains("app: missing option '--count'", host.ErrorText);
        }
    }

    [Fact]
    public void A_line_that_is_wrong_anyway_asks_nothing()
    {
        var host = Typing("5\n");
        App(host, "<file>").Add(Count).Run();

        Assert.DoesNotContain("Count: ", host.ErrorText);
    }
}
