namespace Optline.Shell.Tests;

public class BuiltinOptionTests
{
    [Theory]
    [InlineData("bash")]
    [InlineData("zsh")]
    [InlineData("fish")]
    [InlineData("powershell")]
    public void CompletionGivesWhatItsMethodReturns(string shell)
    {
        var host = new MemoryHost();
        var app = Harbor.Define("app", host);
        var result = app.Parse("--bogus", "--completion", shell);

        Assert.Equal((false, 0, app.CompletionScript(shell), ""), (result.Success, result.ExitCode, result.Output, host.OutputText));
        Assert.Contains("--optline-complete 1", result.Output);
    }

    [Theory]
    [InlineData("man", ".TH")]
    [InlineData("markdown", "# app")]
    [InlineData("json", "{")]
    public void DescribeGivesWhatItsMethodReturns(string format, string start)
    {
        var app = Harbor.Define("app", new MemoryHost { Variables = { ["SOURCE_DATE_EPOCH"] = "0" } }).UseDescribe();
        var result = app.Parse("--describe", format);

        Assert.Equal((false, 0, app.Describe(format)), (result.Success, result.ExitCode, result.Output));
        Assert.StartsWith(start, result.Output);
    }

    [Fact]
    public void OnlyTheRootHelpMentionsThem()
    {
        var app = Harbor.Define("app").UseDescribe();

        Assert.Equal((2, 2), (app.Help().Split("--completion").Length, app.Help().Split("--describe").Length));
        Assert.DoesNotMatch("--completion|--describe", app.Parse("moor", "--help").Output);
        Assert.StartsWith("# app moor\n", app.Parse("moor", "--describe", "markdown").Output);
    }

    [Theory]
    [InlineData("--completion csh", ErrorKind.InvalidValue)]
    [InlineData("--completion", ErrorKind.MissingValue)]
    [InlineData("--complet bash", ErrorKind.UnknownOption)]
    [InlineData("--describe man", ErrorKind.UnknownOption)]
    public void MistakesAreErrors(string line, ErrorKind kind) => Assert.Equal(kind, Assert.Single(new Command("app").Parse(line.Split(' ')).Errors).Kind);

    [Fact]
    public void TheMethodsRefuseOtherNames()
    {
        Assert.Throws<ArgumentException>(() => new Command("app").CompletionScript("csh"));
        Assert.Throws<ArgumentException>(() => new Command("app").Describe("html"));
        Assert.Throws<DefinitionException>(() => new Command("app").UseDescribe("--docs <format>"));
    }

    [Fact]
    public void TheyCanBeRenamed()
    {
        var app = new Command("app") { CompletionOption = "--tabs" }.UseDescribe("--docs");

        Assert.Equal(app.CompletionScript("zsh"), app.Parse("--tabs=zsh").Output);
        Assert.Equal(app.Describe("json"), app.Parse("--docs=json").Output);
        Assert.Equal(2, app.Parse("--completion=zsh", "--describe=json").Errors.Count);
        Assert.Equal("--help --version --tabs --docs", Ask.Offers(app, "--"));
    }

    [Fact]
    public void WithTheOptionOffAScriptStillWorks()
    {
        var app = new Command("app") { CompletionOption = null };

        Assert.Equal(ErrorKind.UnknownOption, app.Parse("--completion=bash").Errors[0].Kind);
        Assert.DoesNotContain("completion", app.Help());
        Assert.Equal("--help --version", Ask.Offers(app, "--"));
    }

    [Fact]
    public void TheyGiveWayToTheProgramsOwn()
    {
        var result = new Command("app").UseDescribe().On("--completion <percent:int>").On("--describe").Parse("--completion", "80", "--describe");

        Assert.Equal((80, true), (result.Get<int>("completion"), result.Get<bool>("describe")));
    }

    [Fact]
    public void TheManualHasTheSetUpLinesThatAreTested()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/completion.md"));

        Assert.All([ShellKind.Bash, ShellKind.Zsh, ShellKind.Fish, ShellKind.PowerShell], shell => Assert.Contains(shell.SetUp, manual));
    }
}
