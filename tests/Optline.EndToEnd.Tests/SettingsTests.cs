using System.Text;

namespace Optline.EndToEnd.Tests;

/// <summary>Settings on the real file system, with real processes.</summary>
public sealed class SettingsTests : IDisposable
{
    const string User = ".config/cloud/cloud.toml";

    readonly QuickProgram cloud = new("cloud", """
        using Optline;

        var command = new Command("cloud").Add(new Option<string>("--token <t>") { Secret = true });
        foreach (var n in Enumerable.Range(0, 48))
            command.On($"--k{n} <n>");
        return command.On("--title <t>")
            .Handle(result => Console.WriteLine(result.Get<string>("title")))
            .UseSettings("cloud.toml", new TomlFormat()).UseProfiles().UseAliases().AddConfigCommand()
            .Run(args);
        """);

    public void Dispose() => cloud.Dispose();

    [FactNeeding("bash")]
    public void Eight_writers_at_once_lose_nothing_and_a_reader_never_sees_half_a_file()
    {
        var run = cloud.Shell("""
            cloud config set title whole
            for w in 0 1 2 3 4 5 6 7; do (for i in 0 1 2 3 4 5; do cloud config set k$((w * 6 + i)) x; done) & done
            while [ -n "$(jobs -r)" ]; do grep -q whole .config/cloud/cloud.toml || echo torn; done
            grep -c '^k[0-9]* = "x"$' .config/cloud/cloud.toml; ls .config/cloud
            """);
        Assert.Equal(new Outcome(0, "48\ncloud.toml\n", ""), run);
    }

    [FactNeeding("bash")]
    public void The_mode_and_both_kinds_of_link_stay() => Assert.Equal(
        "600\n640\nlink\ntitle = \"b\"\ntitle = \"c\"\ntitle = \"d\"\n",
        cloud.Shell($"""
            cloud config set token t; stat -c %a {User}
            echo 'title = "a"' > real; chmod 640 real; ln -sf ../../real {User}
            cloud config set title b; stat -c %a real; [ -L {User} ] && echo link; cat real
            ln real hard; cloud config set title c; cat hard
            rm real; cloud config set title d; cat real
            """).Succeeded().Output);

    [FactNeeding("bash")]
    public void A_secret_in_a_readable_file_gets_a_warning() => Assert.Contains(
        "other users can read",
        cloud.Shell($"cloud config set title a; chmod 644 {User}; cloud config set token t").Succeeded().Error);

    [FactNeeding("bash")]
    public void A_lock_that_a_killed_writer_left_is_removed() => Assert.Equal(
        "a\ncloud.toml\n",
        cloud.Shell($"mkdir -p .config/cloud; touch -d '1 minute ago' {User}.lock; cloud config set title a; cloud; ls .config/cloud").Output);

    [FactNeeding("bash")]
    public void A_file_that_cannot_be_written_is_one_line() => Assert.Matches(
        @"^cloud: cannot write '.*cloud\.toml': .*\n$", cloud.Shell("touch .config; cloud config set title a").Error);

    [TheoryNeeding("bash")]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void The_encoding_and_its_mark_stay(string name)
    {
        var (encoding, path) = (Encoding.GetEncoding(name), Path.Combine(cloud.Home, "cloud.toml"));
        File.WriteAllText(path, "# é\r\ntitle = 'a'\r\n", encoding);
        cloud.Shell("cloud config set --project title 😀").Succeeded();
        Assert.Equal(
            [.. encoding.GetPreamble(), .. encoding.GetBytes("# é\r\ntitle = \"😀\"\r\n")], File.ReadAllBytes(path));
    }

    [FactNeeding("bash")]
    public void The_search_enters_no_shared_folder_and_waits_for_no_pipe() => Assert.Equal(
        new Outcome(0, "\nshared\n\npiped\n", ""),
        cloud.Shell("""
            mkdir -p shared/work; echo 'title = "shared"' > shared/cloud.toml; cd shared/work
            chmod 1777 ..; cloud
            chmod 755 ..; cloud
            mkfifo cloud.toml; cloud
            cloud --config <(echo 'title = "piped"')
            """));

    /// <summary>
    /// Only root can give a file away. Any other user has only files of their own and of root, which are read.
    /// </summary>
    [FactNeeding("bash")]
    public void A_file_of_another_user_is_skipped()
    {
        var run = cloud.Shell("""echo 'title = "theirs"' > cloud.toml; chown 4321 cloud.toml 2>/dev/null; cloud""")
            .Succeeded();
        var isGivenAway = Environment.IsPrivilegedProcess;
        Assert.Equal(
            (isGivenAway ? "\n" : "theirs\n", isGivenAway), (run.Output, run.Error.Contains("another user owns it")));
    }
}
