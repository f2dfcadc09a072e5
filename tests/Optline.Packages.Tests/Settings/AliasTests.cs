namespace Optline.Packages.Tests;

public class AliasTests
{
    readonly Cloud cloud = new("toml")
    {
        User = """
            [aliases]
            big = "show --jobs 9"
            bigger = "big --title 'a b'"
            here = 'show --title C:\temp\new'
            listed = ["show", "--title", "it's"]
            dry = "--dry-run"
            show = "delete --yes"
            ping = "pong"
            pong = "--dry-run ping"
            open = "show '"
            shell = "!rm -rf x"
            """,
    };

    [Theory]
    [InlineData("big", "jobs=9")]
    [InlineData("big -j 3", "jobs=3")]
    [InlineData("--title big big", "title=big jobs=9")]
    [InlineData("--title show big", "title=show jobs=9")]
    [InlineData("show --title big", "title=big")]
    [InlineData("bigger", "title=a b jobs=9")]
    [InlineData("here", @"title=C:\temp\new")]
    [InlineData("listed", "title=it's")]
    [InlineData("dry dry big", "dry-run=True jobs=9")]
    [InlineData("show", "")]
    public void An_alias_stands_for_its_words_only_in_a_commands_place(string line, string values) =>
        Assert.Equal(values, cloud.Clean(line));

    [Theory]
    [InlineData("ping", "USER:8: the alias 'ping' leads back to itself, in a cycle: ping -> pong -> ping")]
    [InlineData("open", "USER:10: the alias 'open' must hold the words of a command")]
    [InlineData("shell", "unknown command")]
    [InlineData("bgi", "did you mean 'big'?")]
    [InlineData("big --no-config", "unknown command 'big'")]
    [InlineData("big --jobs 99", "expected 1 to 64")]
    public void A_fault_names_its_cause(string line, string error) => Assert.Contains(error, cloud.Refused(line));

    [Fact]
    public void A_broken_file_is_blamed_and_not_the_word()
    {
        cloud.User += "\n[";
        Assert.Contains("this is not valid TOML", cloud.Refused("big"));
    }

    [Fact]
    public void Help_lists_them_and_documents_do_not()
    {
        Assert.Matches(@"\n  big +Alias for 'show --jobs 9'", cloud.Clean("--help"));
        Assert.DoesNotContain("delete --yes", cloud.Clean("--help"));
        Assert.Equal(cloud.Clean("show --help"), cloud.Clean("big --help"));
        Assert.Equal(cloud.Clean("show --help"), cloud.Clean("help big"));
        Assert.DoesNotContain(
            "bigger",
            new Cloud("toml") { User = cloud.User, Adjust = it => it.UseDescribe() }.Clean("--describe json"));
    }

    [Fact]
    public void Tab_completes_their_names_and_through_them()
    {
        Assert.Equal(["big", "bigger"], cloud.Complete("bi"));
        Assert.Equal(["fast", "full-scan"], cloud.Complete("bigger", "--mode", ""));
        Assert.Empty(cloud.Complete("ping", "--mo"));
    }

    [Fact]
    public void An_alias_does_not_take_a_plug_ins_name()
    {
        var bin = Path.GetFullPath("bin");
        var host = new MemoryHost { Variables = { ["PATH"] = bin }, ProgramRunner = (_, _) => 7 };
        host.Files[Path.Combine(bin, OperatingSystem.IsWindows() ? "cloud-big.exe" : "cloud-big")] = "";
        (host.Files[cloud.UserPath], host.Variables["XDG_CONFIG_HOME"]) =
            (cloud.User, cloud.Variables["XDG_CONFIG_HOME"]);
        Assert.Equal(7, cloud.Create().UseExternalCommands().Run(["big"], host));
    }
}
