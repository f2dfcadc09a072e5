namespace Optline.EndToEnd.Tests;

/// <summary>
/// Which variables and files the fast path reads itself, and that the engine still gets the others whole.
/// </summary>
public sealed class FastSourcesTests(FastSourcesTests.Probe probe) : IClassFixture<FastSourcesTests.Probe>
{
    public sealed class Probe : IDisposable
    {
        internal QuickProgram Program { get; } = new("probe", """
            using Optline;

            return Probe.Run(args);

            [Command("probe", EnvPrefix = "APP", Subcommands = [typeof(SyncURLs)])]
            partial class Probe
            {
                static partial void Configure(Command command) => command.UseJsonFile("~/user.json").UseJsonFile("app.json");

                [Option] public static int ListSize { get; set; }

                [Command]
                static void List([Option(HiddenAliases = ["--most"])] int limit = 0) => Say(limit);

                public static void Say(int value) =>
                    Console.Write($"{value + ListSize} {(Environment.StackTrace.Contains("Optline.Running.") ? "engine" : "fast")}");
            }

            [Command]
            partial record SyncURLs([Option] int MaxJobs = 0)
            {
                public void Run() => Probe.Say(MaxJobs);
            }
            """);

        public void Dispose() => Program.Dispose();
    }

    [TheoryNeeding("bash")]
    [InlineData("probe list", "0 fast")]
    [InlineData("APP_LIST_LIMIT=2 probe list", "2 fast")]
    [InlineData("APP_SYNC_UR_LS_MAX_JOBS=2 probe sync-urls", "2 fast")]
    [InlineData("APP_SYNC_URLS_MAX_JOBS=2 probe sync-urls", "2 engine")]
    [InlineData("""echo '{"SyncUrls": {"maxJobs": 3}, "limit": 4}' > app.json; probe sync-urls""", "3 fast")]
    [InlineData("""echo '{"limit": 4}' > ~/user.json; probe list""", "4 fast")]
    [InlineData("""echo '{"limit": 4}' > ~/user.json; echo '{"limit": 5}' > app.json; probe list""", "5 fast")]
    [InlineData("""echo '{"limit": 4}' > app.json; APP_LIST_LIMIT=6 probe list""", "6 fast")]
    [InlineData("""echo '{"limit": 4}' > real; ln -s real app.json; probe list""", "4 fast")]
    [InlineData("""echo '{"limit": 4} // a comment' > app.json; probe list""", "4 engine")]
    [InlineData("""mkfifo app.json; echo '{"limit": 4}' > app.json & probe list""", "4 engine")]
    [InlineData("""ln -s /dev/stdin app.json; echo '{"limit": 4}' | probe list""", "4 engine")]
    [InlineData(
        """echo '{"limt": 4}' > app.json; probe list 2>&1 | grep -o "did you mean 'limit'" """,
        "did you mean 'limit'\n")]
    [InlineData("""echo '{"list": {"size": 7}}' > app.json; probe sync-urls""", "7 engine")]
    [InlineData("""echo '{"limit": 1, "most": 2}' > app.json; probe sync-urls 2> /dev/null; echo $?""", "1\n")]
    [InlineData("mkdir app.json; probe list 2> /dev/null; echo $?", "1\n")]
    public void A_value_comes_from_the_highest_source(string line, string expected) =>
        Assert.Equal(expected, probe.Program.Shell("rm -rf app.json user.json real; " + line).Output);
}
