namespace Optline.Tools.Tests;

/// <summary>A copy is as long as its plan says, and has each frame up to its last.</summary>
public sealed class CopyLengthTests : FolderTest
{
    const string H264 = "-c:v libx264 -x264-params b-adapt=0:scenecut=0";
    const string OpenHevc = "-c:v libx265 -preset ultrafast -x265-params log-level=error";

    [TheoryNeeding("ffmpeg")]
    [InlineData("a.mp4", H264, "o.mp4", 3.1)]
    [InlineData("a.mp4", H264, "o.mp4", 3.2)]
    [InlineData("a.mp4", H264, "o.mp4", 4)]
    [InlineData("a.mp4", H264, "o.mkv", 3.22)]
    [InlineData("a.mkv", H264, "o.mov", 3.22)]
    [InlineData("a.mp4", H264, "o.avi", 3.22)]
    [InlineData("a.mp4", OpenHevc, "o.mp4", 3.3)]
    [InlineData("a.mov", "-c:v mpeg4 -bf 2 -q:v 2", "o.mov", 3.18)]
    [InlineData("a.webm", "-c:v libvpx", "o.webm", 3.21)]
    public async Task It_ends_where_its_last_frame_does(string name, string encoder, string output, double end)
    {
        var result = await Way.Copy.RunAsync(Folder.Film(name, "-an " + encoder, Clips.Numbered), output, 2.3, end);

        var (first, count) = ((int)(result.Plan.Start / At(0.04)), (int)Math.Round(result.Plan.Duration / At(0.04)));
        Assert.Equal(Frames(first, count), Measure.FrameNumbers(result.Whole()));
        Assert.Equal(result.Plan.Duration.TotalSeconds, Measure.Seconds(result.Output), tolerance: 0.002);
        Assert.InRange(result.Plan.End, At(end), At(end + 0.2));
        Assert.Equal(result.Plan.End - At(0.04) >= At(end), result.Plan.EndsWithLaterFrame);
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData(OpenHevc + ":b-adapt=0:bframes=3 -g 24")]
    [InlineData("-c:v mpeg2video -bf 2 -q:v 2 -g 24")]
    public async Task Frames_that_an_open_GOP_shows_before_its_key_frame_add_no_time(string encoder)
    {
        var result = await Way.Copy.RunAsync(Folder.Film("a.mkv", encoder, Clips.Numbered), "o.mkv", 2.3, 3.3);

        var count = (int)Math.Round(result.Plan.Duration / At(0.04));
        Assert.Equal(Frames(48, count), Measure.FrameNumbers(result.Whole()));
        Assert.Equal(result.Plan.Duration.TotalSeconds, Measure.Seconds(result.Output), tolerance: 0.03);
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData(0.2)]
    [InlineData(0.8)]
    public async Task So_does_a_phone_recording_with_an_edit_list_and_its_sound(double start)
    {
        var whole = Folder.Film("a.mp4", OpenHevc, "testsrc2=s=160x120:r=30:d=8");

        var result = await Way.Copy.RunAsync(Folder.Remuxed("e.mp4", whole, "-ss", "0.2"), "o.mp4", start, 1.3);

        var announced = result.Plan.Duration.TotalSeconds;
        Assert.Equal(announced, Measure.Seconds(result.Whole(), "stream=duration"), tolerance: 0.002);
        Assert.Equal(announced, Measure.AudioSeconds(result.Output), tolerance: 0.03);
    }
}
