using System.Globalization;
using System.Text.RegularExpressions;

namespace Optline.Tools.Tests;

/// <summary>A large zoom that nobody asked for is stated.</summary>
public sealed class ZoomTests : FolderTest
{
    const string Scene =
        "color=gray:s=120x90:r=25:d=0.04,noise=alls=100,scale=480:360,eq=contrast=0.5,drawbox=200:140:80:80:white:fill";

    [TheoryNeedingVidStab]
    [InlineData("hand.mp4", 20, FfmpegLogLevel.Warning)]
    [InlineData("hand.mkv", 16, FfmpegLogLevel.Quiet)]
    public async Task One_jolt_that_zooms_the_calm_part_is_named_with_the_real_zoom(
        string name, int speed, FfmpegLogLevel level)
    {
        var result = await new StabilizeJob(Jolted(name, speed)) { LogLevel = level }.RunAsync();

        var output = result.Warning(@"^zooming all of the video in by \d+% .*--zoom");
        var stated = int.Parse(Regex.Match(result.Warnings[0], @"\d+").Value, CultureInfo.InvariantCulture);
        var widthOfBox = Measure.GrayFrames(output, 320, 240)[10].Skip(120 * 320).Take(320).Count(gray => gray > 230);
        Assert.Equal(80 / (1 - stated / 100.0), widthOfBox, tolerance: 4);
    }

    [FactNeedingVidStab]
    public async Task A_zoom_that_was_asked_for_is_not() =>
        Assert.Empty((await new StabilizeJob(Jolted("hand.mp4", 20)) { Zoom = 40 }.RunAsync()).Warnings);

    /// <summary>Seven calm seconds of a white box, and then one jolt of so many pixels a frame.</summary>
    string Jolted(string name, int speed)
    {
        const string Jolt = "max(0,4-abs(n-185))";
        var graph = $"{Scene},loop=199:1,setpts=N/25/TB,crop=320:240:'80+{speed}*{Jolt}':60";
        return Folder.Clip(name, [.. Clips.Source(graph), "-preset", "ultrafast"]);
    }
}
