using Optline;

namespace Cloud.Tests;

public sealed class ParseCountTests
{
    [Theory]
    [InlineData("server list")]
    [InlineData("server list --profile blog --format json")]
    [InlineData("up")]
    public void Settings_profiles_and_aliases_need_no_second_parse(string line)
    {
        var host = new MemoryHost
        {
            Variables = { ["XDG_CONFIG_HOME"] = "/home/.config", ["CLOUD_TOKEN"] = "demo-token" },
            Files =
            {
                ["/home/.config/cloud/cloud.toml"] = "aliases.up = 'server list'\nprofiles.blog.project = 'blog'",
            },
        };
        var parses = 0;
        var probe = new Option<int>("--probe <n>") { Global = true, Parser = Values.From(_ => ++parses) };

        var exitCode = CloudCommand.CreateCommand().Add(probe).Run([.. line.Split(' '), "--probe", "x"], host);

        Assert.Equal((0, "", 1), (exitCode, host.ErrorText, parses));
    }
}
