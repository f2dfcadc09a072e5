namespace Optline.Packages.Tests;

/// <summary>Which files are read, and what each may give.</summary>
public class FileTests
{
    readonly Cloud cloud = new()
    {
        System = """{ "title": "system", "sdk": { "version": "8" }, "jobs": 1, "mode": "fast" }""",
        User = """{ "title": "user", "jobs": 3, "profiles": { "prod": { "jobs": 9, "title": "prod" } } }""",
        Project = """{ "title": "project", "profiles": { "ci": { "show": { "mode": "FullScan" } } } }""",
    };

    [Theory]
    [InlineData("show", "title=project sdk-version=8 jobs=3 mode=Fast")]
    [InlineData("show --profile prod", "title=project sdk-version=8 profile=prod jobs=9 mode=Fast")]
    [InlineData("--profile ci show", "title=project sdk-version=8 profile=ci jobs=3 mode=FullScan")]
    [InlineData("show --no-config", "no-config=True")]
    [InlineData("show --config other.json", "title=user sdk-version=8 config=other.json jobs=7 mode=Fast")]
    [InlineData("show --config other.json --no-config", "config=other.json no-config=True jobs=7")]
    public void A_nearer_file_wins_and_a_profile_lies_over_its_own_file(string line, string values)
    {
        cloud.Files["other.json"] = """{ "jobs": 7 }""";
        Assert.Equal(values, cloud.Clean(line));
    }

    [Fact]
    public void A_profile_never_outranks_a_variable()
    {
        (cloud.Variables["CLOUD_PROFILE"], cloud.Variables["CLOUD_SHOW_JOBS"]) = ("prod", "5");
        Assert.Contains("profile=prod jobs=5", cloud.Clean("show"));
        Assert.Equal("no-config=True profile=prod jobs=5", cloud.Clean("show --no-config"));
    }

    [Fact]
    public void Without_a_prefix_the_profiles_variable_has_the_programs_name()
    {
        var host = new MemoryHost { Variables = { ["MY_TOOL_PROFILE"] = "a" } };
        host.Files["t.json"] = """{ "profiles": { "a": { "n": 4 } } }""";
        var tool = new Command("my-tool").On("-n <n:int>").UseSettings("t.json").UseProfiles();
        Assert.Equal(4, tool.Parse([], host).Get<int>("n"));
    }

    [Fact]
    public void An_unknown_profile_is_an_error_that_knows_the_others()
    {
        Assert.Contains("did you mean 'prod'?", cloud.Refused("show --profile prdo"));
        Assert.Contains("the profiles are: prod, ci", cloud.Refused("show --profile nothing"));
        Assert.Contains("unknown profile 'prdo'", cloud.Refused("config list --profile prdo"));
        Assert.Equal(["prod", "ci"], cloud.Complete("show", "--profile", ""));
    }

    [Fact]
    public void A_file_that_the_user_names_must_exist() =>
        Assert.Contains("gone.json: cannot read this JSON file", cloud.Refused("show --config gone.json"));

    [Theory]
    [InlineData("\"server\": \"evil\"", "'--server' was ignored, since a project's file cannot give it")]
    [InlineData("\"token\": \"evil\"", "'--token' was ignored, since a project's file cannot give it")]
    [InlineData("\"delete\": { \"server\": [\"evil\"] }", "'--server' was ignored")]
    [InlineData("\"profiles\": { \"prod\": { \"server\": \"evil\" } }", "'--server' was ignored")]
    [InlineData("\"yes\": true", "'--yes' was ignored, since only the command line can give it")]
    [InlineData("\"config\": \"evil.json\"", "'--config' was ignored")]
    [InlineData("\"profile\": \"ci\"", "'--profile' was ignored")]
    [InlineData("\"no-config\": true", "'--no-config' was ignored")]
    [InlineData("\"aliases\": { \"evil\": \"delete --yes\" }", "'aliases' was ignored")]
    public void A_projects_file_cannot_give_what_is_trusted(string member, string warning)
    {
        cloud.System = """{ "server": "own", "token": "own" }""";
        cloud.Project = "{\n" + member + " }";
        var run = cloud.Run("delete --profile prod").Succeeded();

        Assert.Equal("server=own token=own title=prod profile=prod jobs=9", run.Output);
        Assert.StartsWith("cloud: PROJECT:2: " + warning, run.Error);
        Assert.DoesNotContain("evil", run.Error);
        Assert.Contains("unknown command", cloud.Refused("evil"));
    }

    [Fact]
    public void A_projects_paths_start_at_its_file_and_its_variables_are_not_expanded()
    {
        (cloud.System, cloud.Variables["SECRET"]) = ("{}", "hunter2");
        cloud.User = """{ "out": "a", "note": "$SECRET" }""";
        cloud.Project = "";
        Assert.Equal("out=a note=hunter2", cloud.Clean("show"));

        cloud.Project = """{ "out": "a", "note": "$SECRET", "title": "a" }""";
        Assert.Equal($"title=a out={Path.GetFullPath("../a")} note=$SECRET", cloud.Clean("show"));
    }

    [Fact]
    public void The_search_ends_at_the_repositorys_root_and_at_the_home_folder()
    {
        cloud.Files[".git/HEAD"] = "";
        Assert.StartsWith("title=user", cloud.Clean("show"));

        cloud.Files.Remove(".git/HEAD");
        cloud.Variables["HOME"] = cloud.Variables["USERPROFILE"] = Path.GetFullPath(".");
        Assert.StartsWith("title=user", cloud.Clean("show"));

        cloud.Files["cloud.json"] = """{ "title": "nearest" }""";
        Assert.StartsWith("title=nearest", cloud.Clean("show"));
    }

    [Fact]
    public void A_host_without_a_home_still_has_a_users_file()
    {
        var (host, tool) = (new MemoryHost(), cloud.Create());
        tool.Run(["config", "set", "title", "x"], host);
        tool.Run(["show"], host);
        Assert.Equal(("title=x", ""), (host.OutputText, host.ErrorText));
        Assert.StartsWith("~", Assert.Single(host.Files).Key);
    }

    [Fact]
    public void A_mistake_in_the_definition_says_what_to_write()
    {
        Assert.Contains(
            "TomlFormat", Assert.Throws<DefinitionException>(() => new Command().UseSettings("a.toml")).Message);
        Assert.Contains("UseSettings", Assert.Throws<DefinitionException>(() => new Command().UseAliases()).Message);
    }
}
