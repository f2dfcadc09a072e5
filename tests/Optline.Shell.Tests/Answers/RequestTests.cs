namespace Optline.Shell.Tests;

public class RequestTests
{
    [Fact]
    public void RunsNoHandlerPromptOrPredicate()
    {
        var host = new MemoryHost { IsTerminal = true, InputText = "answer\n" };
        var ran = new List<string>();
        var app = new Command("app") { Host = host }
            .On("-v", () => ran.Add("option"))
            .Add(new Option<bool>("--old") { Deprecated = "do not" }, new Option<string>("--user <name>", "Who") { Prompt = "Who?" })
            .Add(Rule.Check(_ => throw new InvalidOperationException(), "never"))
            .Handle(_ => ran.Add("command"));

        Assert.Equal(0, app.Run("--optline-complete", "1", "before=-v", "before=--old", "word=--u"));
        Assert.Equal(("\noptline-complete 1\nprefix\t\nword\t--user\tWho\n", ""), (host.OutputText, host.ErrorText));
        Assert.Empty(ran);
    }

    [Fact]
    public void ACallbackSeesTheLineSoFarAndTheLayersBelow()
    {
        var host = new MemoryHost { Variables = { ["REGION"] = "north" } };
        var app = new Command("app") { Host = host }
            .Add(new Option<string>("--region <name>") { Env = "REGION" }, new Option<int>("-n <count>"))
            .On("<first>")
            .Add(new Operand<string>("<second>") { Complete = (line, typed) => [$"{typed}-{line.Get<string>("region")}-{line.Get<int>("n")}-{line.Get<string>("first")}", "other"] });

        Assert.Equal("x-north-3-one", Ask.Offers(app, "-n 3 --bogus=1 one x"));
    }

    [Fact]
    public void ACallbackThatThrowsOffersNothing() => Assert.Empty(Ask.Records(Harbor.Define("app"), "--broken "));

    [Fact]
    public void ControlCharactersNeverReachTheShell()
    {
        var app = new Command("app").Add(new Operand<string>("<a>") { Complete = (_, _) => ["two\nlines", "\u001B[2J", "", "ok\tbell\a\nmore", "ok", "key="] });

        Assert.Equal(["prefix\t", "word\tok\tbell\\x07", "part\tkey=\t"], Ask.Records(app, ""));
    }

    [Theory]
    [InlineData("--token ")]
    [InlineData("--token=hun")]
    [InlineData("-thun")]
    public void ASecretIsNeitherOfferedNorEchoed(string line)
    {
        var app = new Command("app").Add(new Option<string>("-t, --token <file>", "Is {default}") { Secret = true, Default = "hunter2", Complete = (_, _) => ["hunter2"] });

        Assert.Empty(Ask.Records(app, line));
        Assert.Equal(["prefix\t", "word\t--token\tIs ********"], Ask.Records(app, "--t"));
    }

    [Fact]
    public void AnUnknownVersionGetsOnlyTheHeader() =>
        Assert.Equal("\noptline-complete 1\n", Harbor.Define("app").Parse("--optline-complete", "2", "word=").Output);

    [Fact]
    public void UnknownFieldsAreIgnored() => Assert.Contains("word\tload\tTakes cargo", Ask.Records(Harbor.Define("app"), ["later=1", "word=l"]));

    [Fact]
    public void OnlyTheFirstWordMakesARequest() =>
        Assert.Equal(["--optline-complete", "1"], new Command("app").On("<word>...").Parse("--", "--optline-complete", "1").Get<string[]>("word")!);

    [Theory]
    [InlineData("app --place ne", "", @"new\ york")]
    [InlineData("app --place=store:", "--place=store:", "/a")]
    [InlineData("app --place me@h", "me", "@host")]
    [InlineData("app --place new\\ 'y", "new ", "york")]
    [InlineData("app --place \"\\$(", "", @"\$(touch x)")]
    [InlineData("app --tag `a b` \\\n --place 'o", "", @"o'\''clock")]
    public void BashIsToldWhatToInsert(string line, string kept, string insert) =>
        Assert.Equal(["kept\t" + kept, "insert\t" + insert], Ask.Records(Harbor.Define("app"), ["line=" + line, "breaks= \"'@><=;|&(:"])[^2..]);

    [Fact]
    public void BashLinesCountTheWordsAfterTheCursor()
    {
        Assert.Empty(Ask.Records(Harbor.Define("app"), ["line=app '--fa", "rest=x' --safe"]));
        Assert.Contains("insert\t--fast", Ask.Records(Harbor.Define("app"), ["line=app --fa", "rest=--safe"]));
    }

    [Theory]
    [InlineData("moor port bow", false)]
    [InlineData("--help", false)]
    [InlineData("--watr", false)]
    [InlineData("--optline-complete 1 word=", true)]
    public void OnlyARequestCompilesCompletionCode(string line, bool isCompiled)
    {
        using var folder = new TempFolder();
        Programs.Run(Workplace.Program, line.Split(' '), variables: new() { ["DOTNET_JitDisasmSummary"] = "1", ["DOTNET_JitStdOutFile"] = folder.PathOf("jit") });
        var compiled = File.ReadAllText(folder.PathOf("jit"));

        Assert.Contains("Optline.Running.Pipeline:Parse", compiled);
        Assert.Equal(isCompiled, compiled.Contains("Optline.Completion."));
        Assert.DoesNotContain("Optline.Output.Reference.", compiled);
    }
}
