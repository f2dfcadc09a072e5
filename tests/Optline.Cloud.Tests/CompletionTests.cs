namespace Cloud.Tests;

public class CompletionTests
{
    readonly Tool cloud = new();

    [Theory]
    [InlineData("server stop w", "web-1 web-2")]
    [InlineData("server stop --project blog w", "writer")]
    [InlineData("volume attach ", "orders scratch")]
    [InlineData("volume attach scratch d", "db")]
    public void Tab_asks_the_service(string typed, string offered) => Assert.Equal(offered.Split(' '), Tab(typed));

    [Fact]
    public void Tab_is_quiet_without_a_token()
    {
        cloud.Variables.Remove("CLOUD_TOKEN");

        Assert.Empty(Tab("server stop w"));
    }

    IEnumerable<string> Tab(string typed)
    {
        var words = typed.Split(' ');
        var before = string.Join(' ', words[..^1].Select(word => "before=" + word));
        var run = cloud.Run($"--optline-complete 1 {before} word={words[^1]}");

        Assert.Equal("", run.Error);
        return run.Output.Split('\n').Select(record => record.Split('\t'))
            .Where(fields => fields[0] == "word").Select(fields => fields[1]);
    }
}
