namespace Optline.Shell.Tests;

public sealed class AsyncCompletionTests
{
    sealed class Pond : IServiceProvider, IAsyncDisposable
    {
        public int Disposals { get; private set; }

        public object? GetService(Type serviceType) => this;

        public ValueTask DisposeAsync()
        {
            Disposals++;
            return default;
        }
    }

    static Command With(Func<ParseResult, string, CancellationToken, Task<IEnumerable<string>>> complete) =>
        new Command("app") { Host = new MemoryHost() }.Add(new Operand<string>("<fish>") { CompleteAsync = complete });

    [Fact]
    public void The_values_that_fit_are_offered() => Assert.Equal("pike perch", Ask.Offers(With(async (_, _, _) =>
    {
        await Task.Yield();
        return ["pike", "trout", "perch"];
    }), "p"));

    [Fact]
    public void A_function_that_ignores_its_token_is_left_behind()
    {
        using var release = new ManualResetEventSlim();
        var given = CancellationToken.None;
        var command = With((_, _, token) =>
        {
            given = token;
            release.Wait(CancellationToken.None);
            return Task.FromResult<IEnumerable<string>>(["pike"]);
        });

        Assert.Equal("", Ask.Offers(command, "p"));
        Assert.True(given.WaitHandle.WaitOne(TimeSpan.FromMinutes(1)));
        release.Set();
    }

    [Theory]
    [InlineData(false, "pike")]
    [InlineData(true, "")]
    public void The_services_are_there_and_are_disposed(bool fails, string offered)
    {
        var pond = new Pond();
        var command = With(async (line, _, _) =>
        {
            await Task.Yield();
            return line.Services == pond && !fails ? ["pike"] : throw new IOException();
        });

        Assert.Equal(offered, Ask.Offers(command.UseServices(_ => pond), "p"));
        Assert.Equal(1, pond.Disposals);
    }

    [Fact]
    public void A_plain_function_of_a_subcommand_has_its_services_disposed_too()
    {
        var pond = new Pond();
        var fish = new Operand<string>("<fish>") { Complete = (line, _) => line.Services is Pond ? ["pike"] : [] };
        var command = new Command("app").UseServices(_ => pond).Add(new Command("catch").Add(fish));

        Assert.Equal(("pike", 1), (Ask.Offers(command, "catch p"), pond.Disposals));
    }

    [Theory]
    [InlineData("--user u --", "--password")]
    [InlineData("--token t --", "")]
    public void A_rule_between_sets_leaves_out_only_the_other_sets(string line, string offered)
    {
        var login = new OptionSet().Add(new Option<string>("--user <u>"), new Option<string>("--password <p>"));
        var command = new Command("app") { HelpOption = null, VersionOption = null, CompletionOption = null }
            .Add(login).On("--token <t>").Add(Rule.AtMostOne(login, "token"));

        Assert.Equal(offered, Ask.Offers(command, line));
    }
}
