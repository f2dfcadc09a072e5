namespace Cloud.Tests;

public class SettingsTests
{
    readonly Tool cloud = new();

    [Fact]
    public void A_saved_token_logs_in_and_is_not_listed()
    {
        cloud.Variables.Remove("CLOUD_TOKEN");
        Assert.Equal(4, cloud.Run("auth status").ExitCode);

        cloud.Print("config set token demo-token");

        Assert.Equal(0, cloud.Run("auth status").ExitCode);
        Assert.DoesNotContain("demo-token", cloud.Print("config list"));
    }

    [Fact]
    public void The_list_has_a_default_that_is_no_constant() =>
        Assert.Matches("endpoint +https://cloud.example", cloud.Print("config list"));

    [Fact]
    public void An_alias_works_in_a_profile()
    {
        cloud.Print("config set project blog --profile blog");
        cloud.Print("config set aliases.names -- server list --fields name");

        Assert.Equal("NAME\nwriter\n", cloud.Print("names --profile blog"));
    }

    [Fact]
    public void A_project_may_choose_its_name_but_not_the_endpoint()
    {
        cloud.Files["cloud.toml"] = """
            project = "blog"
            endpoint = "https://other.example"
            """;

        var run = cloud.Run("auth status --format tsv");

        Assert.EndsWith("demo\thttps://cloud.example\tblog\n", run.Output);
        Assert.Contains("'--endpoint' was ignored", run.Error);
    }

    [Fact]
    public void No_file_can_say_yes()
    {
        cloud.Files["/home/.config/cloud/cloud.toml"] = "yes = true";

        var run = cloud.Run("server delete web-1");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("'--yes' was ignored", run.Error);
    }
}
