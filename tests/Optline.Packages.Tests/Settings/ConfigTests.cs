namespace Optline.Packages.Tests;

public class ConfigTests
{
    readonly Cloud cloud = new("toml")
    {
        User = """
            # mine
            token = "hunter2"
            dryRun = true # for now

            [Show]
            title = "inner"
            tag = ["a", "b"]

            [profiles.prod]
            title = "prod"

            [aliases]
            big = "show -j9"

            """.ReplaceLineEndings("\n"),
        Project = "[sdk]\nversion = 1.10\n",
    };

    [Theory]
    [InlineData("config set token --Zq9secret")]
    [InlineData("config set token -Zq9secret")]
    [InlineData("config set show.tag a --Zq9secret")]
    [InlineData("config set token")]
    public void A_value_that_looks_like_an_option_is_refused_and_not_shown(string line)
    {
        var (before, error) = (cloud.User, cloud.Refused(line));

        Assert.Contains("put '--' before a value", error);
        Assert.DoesNotContain("Z", error);
        Assert.Equal(before, cloud.User);
    }

    [Theory]
    [InlineData("config get dry-run", "true")]
    [InlineData("config get sdk.version", "1.10")]
    [InlineData("config get sdkVersion", "1.10")]
    [InlineData("config get show.jobs", "2")]
    [InlineData("config get show.title", "inner")]
    [InlineData("config get title --profile prod", "prod")]
    [InlineData("config get tag", "a\nb")]
    [InlineData("config get token", "hunter2")]
    [InlineData("config get aliases.big", "show -j9")]
    [InlineData("config path --user", "USER")]
    [InlineData("config path", "system   SYSTEM (not found)\nuser     USER\nproject  PROJECT")]
    public void It_prints_the_value_alone(string line, string output) => Assert.Equal(output, cloud.Clean(line));

    [Fact]
    public void List_shows_each_source_and_no_secret()
    {
        cloud.Variables["CLOUD_SERVER"] = "a\u001bb";
        Assert.Equal(
            """
            server       a\x1bb    variable CLOUD_SERVER
            token        ********  USER:2
            dry-run      true      USER:3
            sdk-version  1.10      PROJECT:2
            show.title   inner     USER:6
            show.jobs    2         default
            show.tag     a, b      USER:7
            aliases.big  show -j9  USER:13
            """.ReplaceLineEndings("\n"),
            cloud.Clean("config list"));
    }

    [Theory]
    [InlineData("set dry-run false", "dryRun = true #", "dryRun = false #")]
    [InlineData("set title 5", "# for now\n", "# for now\ntitle = \"5\"\n")]
    [InlineData("set show.jobs 5", "\"b\"]\n", "\"b\"]\njobs = 5\n")]
    [InlineData("set show.tag x", "[\"a\", \"b\"]", "[\"x\"]")]
    [InlineData("set show.ports 1,2 3", "\"b\"]\n", "\"b\"]\nports = [1, 2, 3]\n")]
    [InlineData("set show.rules [{\"a\":1}]", "\"b\"]\n", "\"b\"]\nrules = [{ a = 1 }]\n")]
    [InlineData(@"set show.out C:\temp", "\"b\"]\n", "\"b\"]\nout = 'C:\\temp'\n")]
    [InlineData("set title x --profile prod", "\"prod\"", "\"x\"")]
    [InlineData("set title x --profile new", "-j9\"\n", "-j9\"\n\n[profiles.new]\ntitle = \"x\"\n")]
    [InlineData("set aliases.few -- show -j 1", "-j9\"\n", "-j9\"\nfew = \"show -j 1\"\n")]
    [InlineData("unset dry-run", "dryRun = true # for now", "# for now")]
    [InlineData("unset aliases.big", "big = \"show -j9\"\n", "")]
    public void Only_that_values_text_changes(string line, string old, string changed)
    {
        var expected = cloud.User.Replace(old, changed);
        Assert.Equal(("", expected), (cloud.Clean("config " + line), cloud.User));
    }

    [Fact]
    public void The_projects_file_is_changed_or_made_on_request()
    {
        cloud.Clean("config set --project sdk-version 9");
        Assert.Equal("[sdk]\nversion = \"9\"\n", cloud.Project);

        cloud.Files.Remove(cloud.ProjectPath);
        cloud.Files["../.git"] = "";
        cloud.Clean("config set --project show.wait 5s");
        Assert.Equal("[show]\nwait = \"5s\"\n", cloud.Project.ReplaceLineEndings("\n"));
    }

    [Theory]
    [InlineData("set show.jobs 99", "expected 1 to 64")]
    [InlineData("set jobs 99", "expected 1 to 64")]
    [InlineData("set show.jobs 1 2", "expected one value")]
    [InlineData("set show.mode slow", "expected fast or full-scan")]
    [InlineData("set show.rules {", "must be JSON")]
    [InlineData("set show.rules [null]", "cannot change 'show.rules' safely")]
    [InlineData("set show.rules.a 1", "'show.rules' can only be set as a whole")]
    [InlineData("set titel x", "unknown setting 'titel'; did you mean 'title'?")]
    [InlineData("set mdoe fast", "did you mean 'show.mode'?")]
    [InlineData("set profiles.prod.title x", "add '--profile <name>'")]
    [InlineData("set delete.yes true", "no settings file can give 'delete.yes'")]
    [InlineData("set profile prod", "no settings file can give 'profile'")]
    [InlineData("set --project token x", "a project's file cannot give 'token'")]
    [InlineData("set --project server x", "a project's file cannot give 'server'")]
    [InlineData("set --project aliases.a show", "a project's file cannot give 'aliases.a'")]
    [InlineData("set --profile prod aliases.a show", "a profile cannot hold an alias")]
    [InlineData("set aliases.show delete", "'show' cannot be an alias")]
    [InlineData("set aliases.big big", "in a cycle")]
    [InlineData("set --user --project title x", "--user")]
    [InlineData("get title", "'title' is not set")]
    [InlineData("get jobs", "differs between the subcommands; put a subcommand before it, as in 'show.jobs'")]
    public void A_wrong_request_changes_nothing(string line, string error) =>
        Assert.Contains(error, cloud.Refused("config " + line));

    [Theory]
    [InlineData("set token=hunter3 x")]
    [InlineData("set hunter3 token")]
    [InlineData("set token hunter3 more")]
    [InlineData("set token hunter3 --usr")]
    [InlineData("set token hunter3 --dry-run=x")]
    public void No_error_shows_a_secret(string line) =>
        Assert.DoesNotContain("hunter3", cloud.Refused("config " + line));

    [Fact]
    public void It_warns_when_a_higher_source_hides_the_value()
    {
        Assert.Equal(
            "cloud: the new value of 'sdk.version' has no effect here, since PROJECT:2 wins over it",
            cloud.Run("config set sdk.version 2").Succeeded().Error);
        cloud.Variables["CLOUD_PROFILE"] = "prod";
        Assert.Contains("since USER:11 wins", cloud.Run("config set title x").Succeeded().Error);
        cloud.Variables["CLOUD_TITLE"] = "y";
        Assert.Contains("variable CLOUD_TITLE wins", cloud.Run("config set title x --profile prod").Succeeded().Error);
    }

    [Fact]
    public void Unsetting_what_is_not_there_only_warns()
    {
        Assert.Equal("cloud: 'title' is not set in 'USER'", cloud.Run("config unset title").Succeeded().Error);
        cloud.Files.Clear();
        cloud.Run("config unset title").Succeeded();
        Assert.Empty(cloud.Files);
    }

    [Fact]
    public void It_works_while_nothing_else_does()
    {
        var broken = new Cloud("toml")
        {
            User = "titel = 1\ndry-run = 'maybe'\n[show]\njobs = 99\n",
            Project = "not toml",
            Adjust = command => command
                .Add(new Option<string>("--region <r>") { Required = true, Global = true, Prompt = "Region? " })
                .Add(Rule.ExactlyOne("server", "title"))
                .UseServices(_ => throw new InvalidOperationException())
                .Use((_, _) => throw new InvalidOperationException()),
        };
        var run = broken.Run("config set dry-run true").Succeeded();
        Assert.All(["USER:1: unknown option 'titel'", "USER:2: invalid value", "PROJECT:1: this is not valid TOML"],
            warning => Assert.Contains(warning, run.Error));
        broken.Run("config unset show.jobs").Succeeded();
        Assert.Equal("true", broken.Run("config get dry-run").Succeeded().Output);
        Assert.Contains("dry-run", broken.Run("config list").Succeeded().Output);
        Assert.Contains("edit the file by hand", broken.Refused("config set --project title x"));

        broken.Run("config unset titel").Succeeded();
        Assert.Equal("dry-run = true\n[show]\n", broken.User);
    }

    [Fact]
    public void Its_own_flags_take_no_key_from_the_program()
    {
        var own = new Cloud
        {
            User = """{ "project": "x" }""",
            Adjust = it => it.Add(new Command("deploy").On("--project <id>")),
        };
        Assert.Equal("", own.Clean("config set title x"));
        Assert.Equal("x", own.Clean("config get project"));
    }

    [Fact]
    public void Keys_and_values_complete()
    {
        Assert.Equal(["server", "sdk-version", "show.jobs"], cloud.Complete("config", "get", "s").Take(3));
        Assert.Equal(["aliases.big"], cloud.Complete("config", "unset", "al"));
        Assert.Equal(["fast", "full-scan"], cloud.Complete("config", "set", "show.mode", ""));
        Assert.Equal(["true", "false"], cloud.Complete("config", "set", "dryRun", ""));
    }

    [Fact]
    public void A_programs_wording_reaches_its_help_and_its_errors()
    {
        var loud = new Cloud { Adjust = it => it.UseWording(sentence => sentence.ToUpperInvariant()) };
        Assert.All(["SHOW AND CHANGE THE SETTINGS", "READ NONE OF", "A title"], part =>
            Assert.Contains(part, loud.Clean("--help")));
        Assert.Contains("'title' IS NOT SET", loud.Refused("config get title"));
    }
}

public class GeneratedSettingsTests
{
    [Fact]
    public void A_class_gets_all_of_it_from_its_Configure_method()
    {
        var host = new MemoryHost
        {
            Files = { ["ship.json"] = """{ "yes": true, "tags": ["a"], "plan": { "x": 1 } }""" },
        };
        int Run(string line) => Ship.CreateCommand().Run(line.Split(' '), host);

        Assert.Equal([1, 0, 0, 0], [Run("sail"), Run("doctor"), Run("config set port north"), Run("sail --tags b")]);
        Assert.Equal("north False a+b 1", host.OutputText);
    }
}

[Command("ship")]
sealed partial class Ship
{
    [Option] public required string Port { get; init; }

    static partial void Configure(Command command) => command.UseSettings("ship.json").AddConfigCommand();

    [Command(Standalone = true)]
    static void Doctor()
    {
    }

    [Command]
    void Sail(
        CommandHost host,
        [Option(Sources = OptionSources.CommandLine)] bool yes,
        [Option(JoinSources = true)] string[] tags,
        SettingsNode? plan = null) => host.Output.Write($"{Port} {yes} {string.Join('+', tags)} {plan?["x"]}");
}
