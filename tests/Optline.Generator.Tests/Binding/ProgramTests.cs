using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Optline.Generator.Tests;

public sealed partial class ProgramTests
{
    [Command("git", Subcommands = [typeof(Remote), typeof(StatusCommand), typeof(Broken), typeof(Wait)], DefaultCommand = "status", Version = "2.0")]
    sealed partial record Git
    {
        [Option("-v, --verbose", Global = true)] public bool Verbose { get; init; }
        [Option] public int Name { get; init; }
        public Remote? Remote { get; init; }

        static partial void Configure(Command command) => command.Host = new MemoryHost();
    }

    [Command(Subcommands = [typeof(Add)], Aliases = ["r"])]
    sealed partial record Remote(Add? Add);

    [Command("add", "Adds a remote.")]
    sealed partial record Add([Option] string Name, Git Git)
    {
        public void Run(Remote remote, List<string> log, [FromKeyedServices("greeting")] string greeting, ILogger<Add> logger, TimeZoneInfo? absent) =>
            log.Add($"{greeting} {Name} {Git.Name} {Git.Verbose} {remote.Add == this} {logger.GetType().Name} {absent is null}");
    }

    [Command]
    sealed partial class StatusCommand
    {
        [Option] public int Code { get; set; } = 3;

        public int Run(ParseResult result) => Code >= 0 ? Code : throw new UsageException("no such code in " + result.Command.Name);
    }

    [Command(Hidden = true)]
    sealed partial class Broken
    {
        static partial void Configure(Command command) => throw new InvalidOperationException("defined");
    }

    [Command]
    sealed partial record Wait([Option] int Code = 9)
    {
        public async ValueTask<int> RunAsync(CancellationToken token)
        {
            await Task.Yield();
            return token.IsCancellationRequested ? -Code : Code;
        }
    }

    [Command(Subcommands = [typeof(Middle)])]
    static partial class Top
    {
        [Option(Global = true)] public static int Tens { get; set; }

        static partial void Configure(Command command) => command.Host = new MemoryHost();
    }

    [Command(Subcommands = [typeof(Bottom)])]
    sealed partial class Middle
    {
        [Option] public static int Ones { get; set; }
    }

    [Command]
    static partial class Bottom
    {
        public static int Run() => (Top.Tens * 10) + Middle.Ones;
    }

    [Fact]
    public void A_subcommand_sees_the_static_options_of_its_parents() => Assert.Equal(42, Top.Run("middle --ones=2 bottom --tens=4".Words()));

    [Theory]
    [InlineData("status --code=4", 4)]
    [InlineData("", 3)]
    [InlineData("wait", 9)]
    [InlineData("--help", 0)]
    [InlineData("remote", 1)]
    public async Task An_entry_point_returns_the_exit_code(string line, int code) => Assert.Equal((code, code), (Git.Run(line.Words()), await Git.RunAsync(line.Words())));

    [Fact]
    public async Task The_token_reaches_the_method() => Assert.Equal(-9, await Git.RunAsync(["wait"], new CancellationToken(canceled: true)));

    [Fact]
    public void A_usage_exception_is_reported()
    {
        var host = new MemoryHost();
        Assert.Equal(1, Git.CreateCommand().On(host).Run("status", "--code=-1"));
        Assert.Contains("no such code in status", host.ErrorText);
    }

    [Fact]
    public void A_subcommand_is_defined_only_when_it_is_chosen()
    {
        Assert.Equal(3, Git.Run(["status"]));
        Assert.Equal("defined", Assert.Throws<InvalidOperationException>(() => Git.Run(["broken"])).Message);
    }

    [Fact]
    public void A_parent_holds_the_chosen_subcommand_and_each_keeps_its_own_values()
    {
        var git = Git.ParseOrExit("--name=1 r add --name=origin -v".Words());

        Assert.Equal((1, "origin", new Git { Name = 1, Verbose = true }), (git.Name, git.Remote!.Add!.Name, git.Remote.Add.Git));
        Assert.Equal("--verbose --name=1 remote add --name=origin".Words(), git.ToArgs());
        Assert.Null(Git.ParseOrExit("status").Remote);
    }

    [Fact]
    public async Task Further_parameters_come_from_the_generic_host()
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton(new List<string>()).AddKeyedSingleton("greeting", "hello");
        using var host = builder.Build();

        Assert.Equal(0, await Git.RunAsync("-v --name=1 remote add --name=origin".Words(), host.Services));
        Assert.Equal(["hello origin 1 True True Logger`1 True"], host.Services.GetRequiredService<List<string>>());
    }

    [Fact]
    public void A_missing_service_says_how_to_give_it()
    {
        var line = "remote add --name=origin".Words();
        using var empty = new ServiceCollection().BuildServiceProvider();

        Assert.Contains("pass an IServiceProvider", Assert.Throws<DefinitionException>(() => Git.Run(line)).Message);
        Assert.Contains("register one", Assert.Throws<DefinitionException>(() => Git.Run(line, empty)).Message);
    }
}
