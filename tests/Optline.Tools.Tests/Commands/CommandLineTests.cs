using Optline.Stabilize;
using Optline.Trim;

namespace Optline.Tools.Tests;

/// <summary>Which job a line asks for. Everything here happens in memory.</summary>
public sealed class CommandLineTests
{
    readonly MemoryHost host = new() { Variables = { ["HOME"] = "/home/me" } };

    [Theory]
    [InlineData("a.mp4 3:25 9:35", 575)]
    [InlineData("a.mp4 3:25 to 9:35", 575)]
    [InlineData("a.mp4 3:25 for 6:10", 575)]
    [InlineData("a.mp4 205 FOR 0:06:10.0", 575)]
    [InlineData("to 3:25 -f to 575", 575)]
    [InlineData("a.mp4 3:25", null)]
    public void The_ways_of_naming_a_cut_agree(string line, int? end)
    {
        var job = TrimCommand.JobOf(Parse(TrimCommand.Create(), line));

        Assert.Equal((205, end), (job.Start.TotalSeconds, job.End?.TotalSeconds));
    }

    [Theory]
    [InlineData("a.mp4", "<start>")]
    [InlineData("a.mp4 3:25 for", "<end>")]
    [InlineData("a.mp4 3:75", "below 60")]
    [InlineData("a.mp4 -5", "expected SS, MM:SS or HH:MM:SS")]
    [InlineData("a.mp4 1 2 3", "'3'")]
    [InlineData("a.mp4 1 until 3", "'until'")]
    [InlineData("a.mp4 1 for 0", "is not after the start")]
    [InlineData("a.mp4 1 --cpy", "--copy")]
    [InlineData("a.mp4 1 --copy --smart", "cannot be used together")]
    public Task A_wrong_trim_line_exits_1_and_says_why(string line, string reason) => IsWrongAsync(TrimCommand.Create(), line, reason);

    [Theory]
    [InlineData("-f", "<video>")]
    [InlineData("a.mp4 -s 0", "1 to 10")]
    [InlineData("a.mp4 -z 101", "-99 to 100")]
    [InlineData("a.mp4 -v loud", "warning")]
    public Task A_wrong_stabilize_line_exits_1_and_says_why(string line, string reason) => IsWrongAsync(StabilizeCommand.Create(), line, reason);

    [Theory]
    [InlineData("a.mp4", 5, null, FfmpegLogLevel.Warning, false)]
    [InlineData("a.mp4 -s 10 -z -2.5 -v trace -f", 10, -2.5, FfmpegLogLevel.Trace, true)]
    [InlineData("a.mp4 --shake=1 --zoom=0 --verbose=quiet --overwrite", 1, 0.0, FfmpegLogLevel.Quiet, true)]
    [InlineData("a.mp4 -l info", 5, null, FfmpegLogLevel.Info, false)]
    [InlineData("a.mp4 --loglevel panic", 5, null, FfmpegLogLevel.Panic, false)]
    public void Stabilize_takes_its_settings(string line, int shake, double? zoom, FfmpegLogLevel level, bool overwrite)
    {
        var job = StabilizeCommand.JobOf(Parse(StabilizeCommand.Create(), line));

        Assert.Equal((shake, zoom, level, overwrite), (job.Shake, job.Zoom, job.LogLevel, job.Overwrite));
    }

    [Fact]
    public void The_line_beats_the_variable_which_beats_the_file()
    {
        host.Files["/home/me/.config/stabilize.options"] = "shake = 2\nzoom = 3\n--overwrite\n";
        host.Variables["STABILIZE_OPTS"] = "--shake 8";

        var job = StabilizeCommand.JobOf(Parse(StabilizeCommand.Create(), "a.mp4 --no-overwrite"));

        Assert.Equal((8, 3.0, false), (job.Shake, job.Zoom, job.Overwrite));
    }

    [Fact]
    public void A_copy_on_the_line_beats_a_smart_cut_in_the_file()
    {
        host.Files["/home/me/.config/trim.options"] = "smart";

        var (usual, copy) = (TrimCommand.JobOf(Parse(TrimCommand.Create(), "a.mp4 1")), TrimCommand.JobOf(Parse(TrimCommand.Create(), "a.mp4 1 --copy")));

        Assert.Equal((true, false, true), (usual.Smart, copy.Smart, copy.Copy));
    }

    [Fact]
    public void Trim_help() => Snapshot.Match(TrimCommand.Create().Help(80));

    [Fact]
    public void Stabilize_help() => Snapshot.Match(StabilizeCommand.Create().Help(80));

    /// <summary>The documents in Released are those of the releases, and are never edited.</summary>
    [Theory]
    [InlineData("Released")]
    [InlineData("Released/1.1")]
    [InlineData("Released/1.2")]
    public void No_released_line_is_broken(string folder)
    {
        var documents = Repository.PathOf("tests/Optline.Tools.Tests/Commands/" + folder);

        Assert.All([TrimCommand.Create(), StabilizeCommand.Create()], command =>
            Assert.Empty(command.BreaksSince(File.ReadAllText(Path.Combine(documents, command.Name + ".json")))));
    }

    ParseResult Parse(Command command, string line)
    {
        command.Host = host;
        var result = command.Parse(line.Split(' '));
        Assert.True(result.Success, result.Output);
        return result;
    }

    async Task IsWrongAsync(Command command, string line, string reason)
    {
        command.Host = host;
        Assert.Equal(1, await command.RunAsync(line.Split(' ')));
        Assert.Contains(reason, host.ErrorText, StringComparison.Ordinal);
    }
}
