using Cloud.Commands;
using Microsoft.Extensions.DependencyInjection;

namespace Cloud;

/// <summary>Manages servers and volumes in a cloud that exists only in memory.</summary>
[Command("cloud", Subcommands = [typeof(AuthCommand), typeof(ServerCommand), typeof(VolumeCommand)])]
sealed partial class CloudCommand
{
    [OptionSet(Global = true)]
    public required Connection Connection { get; init; }

    // Only on the command line, so that no file, variable or agent can agree in the user's place.
    /// <summary>Delete without asking</summary>
    [Option(ShortName = 'y', Global = true, Sources = OptionSources.CommandLine)]
    public bool Yes { get; init; }

    static partial void Configure(Command command) => command
        .UseSettings("cloud.toml", new TomlFormat()).UseProfiles().UseAliases().AddConfigCommand()
        .UseFormats(CloudJson.Default)
        .UseMcp()
        .UseServices(BuildServices)
        .ExitStatus(Failures.UnconfirmedExit, "A deletion was not confirmed.")
        .ExitStatus(Failures.NotFoundExit, "There is no such project, server or volume.")
        .ExitStatus(Failures.UnauthorizedExit, "The token is missing or wrong.")
        .ExitStatus(Failures.ConflictExit, "The name is taken, or the server or volume is in use.")
        .Example("cloud config set token demo-token", "Log in")
        .Example("cloud server list --state running --format json", "List the running servers for a script");

    static ServiceProvider BuildServices(ParseResult line) => new ServiceCollection()
        .AddSingleton(Connection.FromResult(line))
        .AddSingleton<ICloud, FakeCloud>()
        .BuildServiceProvider();
}
