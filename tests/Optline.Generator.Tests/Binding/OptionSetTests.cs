namespace Optline.Generator.Tests;

public sealed partial class OptionSetTests
{
    [OptionSet, AllOrNone(nameof(User), nameof(Password))]
    sealed partial class Login
    {
        [Option] public string? User { get; init; }
        [Option(Secret = true)] public string? Password { get; init; }
    }

    [OptionSet("Database")]
    sealed partial record Database
    {
        [Option("-H, --host <name>")] public string Host { get; init; } = "localhost";
        [Option] public int Port { get; init; } = 5432;
        public Login Login { get; init; } = new();
    }

    [Command("copy")]
    sealed partial record Copy
    {
        public required Database Source { get; init; }
        [OptionSet("Target", Prefix = "to", EnvPrefix = "COPY")] public Database Target { get; init; } = new() { Port = 6000 };
    }

    [Fact]
    public void One_set_serves_twice_with_a_prefix()
    {
        var command = Copy.CreateCommand().On(new MemoryHost { Variables = { ["COPY_TO_HOST"] = "b" } });
        var copy = Copy.FromResult(command.Parse("-H a --to-user=u --to-password=p".Words()));

        Assert.Equal(("a", 5432, null), (copy.Source.Host, copy.Source.Port, copy.Source.Login.User));
        Assert.Equal(("b", 6000, "u"), (copy.Target.Host, copy.Target.Port, copy.Target.Login.User));
    }

    [Fact]
    public void Help_states_no_default_that_an_initializer_may_have_changed()
    {
        Assert.Equal("--port <port> [default: 5432]", Copy.CreateCommand().HelpFor("--port"));
        Assert.Equal("--to-port <port> [env: COPY_TO_PORT]", Copy.CreateCommand().HelpFor("--to-port"));
        Assert.Contains("\nTarget:\n", Copy.CreateCommand().Help());
    }

    [Fact]
    public void The_rules_of_a_set_follow_its_prefix() => Assert.Contains("--to-password", Assert.Single(Copy.CreateCommand().Parse("--to-user=u").Errors).Message);

    [Fact]
    public void A_set_serves_a_command_that_is_not_generated()
    {
        var result = new Command("x").Add(Database.CreateOptionSet() with { Prefix = "db" }).Parse("--db-port=1");
        Assert.Equal(1, Database.FromResult(result, "db").Port);
    }
}
