namespace Optline.EndToEnd.Tests;

/// <summary>Results in real pipes and in a real terminal.</summary>
public sealed class FormatsTests : IDisposable
{
    readonly QuickProgram pond = new("pond", """
        using Optline;

        return Pond.Run(args);

        record Fish(int Id, string Name);

        [Command("pond")]
        partial class Pond
        {
            static partial void Configure(Command command) => command.UseFormats();

            [Command]
            static IEnumerable<Fish> List(Command command, int count = 2, string name = "é \"😀\"\n", string end = "")
            {
                for (var id = 0; id < count; id++)
                    yield return new Fish(id, name);
                while (end == "wait" && !File.Exists("seen"))
                    Thread.Sleep(10);
                if (end == "fail")
                    command.Fail("dried up", 5);
                if (end == "exit")
                    Environment.Exit(6);
            }
        }
        """);

    public void Dispose() => pond.Dispose();

    [TheoryNeeding("bash", "jq")]
    [InlineData("pond list --format json | jq -r '.[1].name'", "é \"😀\"\n\n")]
    [InlineData("LC_ALL=en_US.ISO-8859-1 pond list --format jsonl 2>&1 | jq -j '.name'", "é \"😀\"\né \"😀\"\n")]
    [InlineData("pond list --cuont 1 --format json 2>&1 | jq -r '.errors[0].code'", "unknown_option\n")]
    [InlineData("pond list --format json --end fail 2>/dev/null | jq length 2>/dev/null; echo ${PIPESTATUS[0]} $((PIPESTATUS[1] > 0))", "5 1\n")]
    [InlineData("pond list --format tsv --name a --end exit; echo $?", "id\tname\n0\ta\n1\ta\n6\n")]
    [InlineData("pond list --name a --end fail 2>&1", "ID   NAME\n0    a\n1    a\npond: dried up\n")]
    [InlineData(
        "pond list --format jsonl --name a --end wait | { read row; echo $row; touch seen; cat >/dev/null; }",
        "{\"id\":0,\"name\":\"a\"}\n")]
    public void A_script_reads_it(string line, string output) => Assert.Equal(output, pond.Shell(line).Output);

    [TheoryNeeding("bash")]
    [InlineData("json", 5_000_002)]
    [InlineData("jsonl", 5_000_000)]
    [InlineData("tsv", 5_000_001)]
    public void Five_million_rows_run_in_a_heap_of_64_MiB_and_head_ends_them_quietly(
        string format, int lines) => Assert.Equal(
        new Outcome(0, $"{lines}\n1\n141\n", ""),
        pond.Shell($$"""
            DOTNET_GCHeapHardLimit=0x4000000 pond list --count 5000000 --format {{format}} | wc -l
            pond list --count 2000000000 --format {{format}} | head -1 | wc -l; echo ${PIPESTATUS[0]}
            """));

    [FactNeeding("bash", "tmux")]
    public void In_a_terminal_each_row_keeps_to_its_line_and_its_columns() => Assert.Equal(
        "NAME              ID\n鯉鯉鯉鯉鯉鯉鯉…   0\n鯉鯉鯉鯉鯉鯉鯉…   1",
        pond.Shell("""
            t() { tmux -u -S tmux.socket -f /dev/null "$@"; }
            t new -d -x 20 -y 6 'pond list --name 鯉鯉鯉鯉鯉鯉鯉鯉鯉鯉 --fields name,id; echo end; sleep 60'
            until t capture-pane -p | grep -q end; do sleep 0.1; done
            t capture-pane -p | head -3; t kill-server
            """).Output.TrimEnd());
}
