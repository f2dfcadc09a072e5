namespace Optline.Tools.Tests;

/// <summary>A cut between two frames has the right ones, also where a file counts time in whole frames.</summary>
public sealed class WholeFrameTests : FolderTest
{
    [TheoryNeeding("ffmpeg")]
    [InlineData(Way.Encode, "a.mp4", "25", "o.avi", 2.02, 4.02, 51, 50)]
    [InlineData(Way.Smart, "a.mp4", "25", "o.avi", 2.02, 4.02, 51, 50)]
    [InlineData(Way.Encode, "a.mp4", "25", "o.wmv", 2.01, 4.01, 51, 50)]
    [InlineData(Way.Encode, "a.mp4", "25", "o.mpg", 2.01, 4.01, 51, 50)]
    [InlineData(Way.Encode, "a.mp4", "25", "o.ogv", 2.01, 4.01, 51, 50)]
    [InlineData(Way.Encode, "a.mp4", "25", "o.gif", 2.002, 4.002, 51, 50)]
    [InlineData(Way.Encode, "a.mp4", "25", "o.avi", 6.01, 7.97, 151, 49)]
    [InlineData(Way.Encode, "a.mkv", "30000/1001", "o.avi", 1.01, 3.01, 31, 60)]
    [InlineData(Way.Encode, "a.ts", "50", "o.avi", 1.005, 2.005, 51, 50)]
    [InlineData(Way.Encode, "a.mp4", "1", "o.avi", 2.4, 4.1, 2, 3)]
    [InlineData(Way.Encode, "a.avi", "25", "o.mp4", 2.01, 4.01, 51, 50)]
    [InlineData(Way.Encode, "a.avi", "25", "o.avi", 2.03, 4.01, 51, 50)]
    public async Task No_frame_is_lost_or_gained(
        Way way, string name, string rate, string output, double start, double end, int first, int count)
    {
        var input = Folder.Film(name, "-an", Clips.Numbered.Replace("r=25", "r=" + rate, StringComparison.Ordinal));

        var result = await way.RunAsync(input, output, start, end);

        Assert.Equal(Frames(first, count), Measure.FrameNumbers(result.SmartOrNot().Whole()));
    }

    [FactNeeding("ffmpeg")]
    public async Task The_frames_come_evenly_and_the_plan_says_where_they_lie()
    {
        var result = await Way.Encode.RunAsync(Folder.Film("a.mp4", "-an"), "o.avi", 2.02, 4.02);

        Assert.Equal(Frames(0, 50).Select(frame => frame / 25.0), Measure.FrameTimes(result.Whole()));
        Assert.Equal((At(2.04), At(4.04)), (result.Plan.Start, result.Plan.End));
    }

    [FactNeeding("ffmpeg")]
    public async Task The_sound_is_as_long_as_the_frames()
    {
        var output = (await Way.Encode.RunAsync(Folder.Video(), "o.avi", 2.02, 4.02)).Whole();

        Assert.Equal(Frames(51, 50), Measure.FrameNumbers(output));
        Assert.Equal(2, Measure.AudioSeconds(output), tolerance: 0.06);
    }

    [FactNeeding("ffmpeg")]
    public async Task Repeated_frames_that_Theora_does_not_store_are_not_missing()
    {
        var result = await Way.Encode.RunAsync(Folder.Film("a.mp4", "-an", "color=s=160x120:d=2"), "o.ogv", 0.4, 1.4);

        Assert.Equal(1, Measure.Seconds(result.Whole()), tolerance: 0.002);
    }

    [FactNeeding("ffmpeg")]
    public async Task Those_at_the_end_are_and_the_input_is_not_blamed()
    {
        var result = await Way.Encode.RunAsync(Folder.Film("a.mp4", "-an", "color=s=160x120:d=2"), "o.ogv", 0.4, 1.32);

        // An ffmpeg without Theora writes VP8, which stores every frame.
        Assert.Equal(Measure.Seconds(result.Output) < 0.9, result.Warnings.Count > 0);
        Assert.All(result.Warnings, warning => Assert.Matches("only repeat a picture$", warning));
    }

    [FactNeeding("ffmpeg")]
    public async Task Frames_that_a_format_has_no_time_for_are_not_blamed_on_the_input()
    {
        var input = Folder.Film("a.mp4", "-an", "testsrc2=s=160x120:r=300:d=1");

        var result = await Way.Encode.RunAsync(input, "o.mpg", 0.2, 0.8);

        result.Warning(@"^left out \d+ of the 180 frames .*: they come closer together than the frame rate of a \.mpg");
    }
}
