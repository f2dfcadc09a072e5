using Cloud.Api;
using Microsoft.Extensions.DependencyInjection;

namespace Cloud.Tests;

public class CommandTests
{
    // One cloud for all of a test's runs, so that a change can be seen afterwards.
    readonly Tool cloud = new()
    {
        Services = new ServiceCollection()
            .AddSingleton<ICloud>(new FakeCloud(new() { Token = "demo-token" }))
            .BuildServiceProvider(),
    };

    [Fact]
    public void A_list_is_a_table() => Assert.Equal(
        """
        NAME    REGION   SIZE    STATE
        web-1   Europe   Small   Running
        db      Europe   Large   Running

        """,
        cloud.Print("server list --state running"));

    [Fact]
    public void JSON_has_the_names_of_states() => Assert.Equal(
        """{"name":"web-2","state":"Stopped"}""" + "\n",
        cloud.Print("server show web-2 --format jsonl --fields name,state"));

    [Fact]
    public void Servers_start_and_stop()
    {
        cloud.Print("server start web-2");
        cloud.Print("server stop db");

        Assert.Equal("NAME\nweb-1\nweb-2\n", cloud.Print("server list --state running --fields name"));
    }

    [Fact]
    public void A_new_server_gets_a_volume_only_if_one_is_named()
    {
        cloud.Print("server create bare");
        cloud.Print("server create api --volume-name logs");

        Assert.EndsWith("scratch\t20\t\nlogs\t10\tapi\n", cloud.Print("volume list --format tsv"));
        Assert.Contains("needs '--volume-name'", cloud.Run("server create other --volume-gigabytes 5").Error);
    }

    [Fact]
    public void A_volume_can_be_created_and_attached()
    {
        cloud.Print("volume create logs --gigabytes 5");

        Assert.EndsWith("logs\t5\tweb-1\n", cloud.Print("volume attach logs web-1 --format tsv"));
    }

    [Fact]
    public void A_server_can_be_deleted_once_its_volume_is_detached()
    {
        cloud.Print("volume detach orders");
        cloud.Print("server delete db --yes");

        Assert.DoesNotContain("db", cloud.Print("server list"));
    }

    [Theory]
    [InlineData("y\n", 0, "NAME\norders\n")]
    [InlineData("n\n", 2, "NAME\norders\nscratch\n")]
    [InlineData("\n", 2, "NAME\norders\nscratch\n")]
    [InlineData(null, 2, "NAME\norders\nscratch\n")]
    public void Deleting_asks_first(string? answer, int exitCode, string left)
    {
        Assert.Equal(exitCode, cloud.Run("volume delete scratch", answer).ExitCode);
        Assert.Equal(left, cloud.Print("volume list --fields name"));
    }

    [Theory]
    [InlineData("server create", 1, "missing_operand")]
    [InlineData("server delete web-1", 2, "unconfirmed")]
    [InlineData("server show mail", 3, "not_found")]
    [InlineData("volume attach scratch mail", 3, "not_found")]
    [InlineData("server create db", 5, "conflict")]
    [InlineData("server delete db --yes", 5, "conflict")]
    [InlineData("volume attach orders web-1", 5, "conflict")]
    [InlineData("volume delete orders --yes", 5, "conflict")]
    public void A_failure_has_an_exit_code_and_a_name(string line, int exitCode, string code)
    {
        var run = cloud.Run(line + " --format json");

        Assert.Equal((exitCode, ""), (run.ExitCode, run.Output));
        Assert.StartsWith($$"""{"errors":[{"code":"{{code}}",""", run.Error);
    }
}
