using System.Globalization;

namespace Optline.Tools.Tests;

/// <summary>A copy has rising times, also from a file that does not say when its frames are shown.</summary>
public sealed class FrameOrderTests : FolderTest
{
    const string H264 = "-c:v libx264 -x264-params b-adapt=0:scenecut=0";

    [TheoryNeeding("ffmpeg")]
    [InlineData("x.avi", H264, "o.mp4", 2)]
    [InlineData("x.avi", H264, "o.mkv", 2)]
    [InlineData("x.avi", H264, "o.ts", 2)]
    [InlineData("x.wmv", H264, "o.mov", 0)]
    [InlineData("x.h264", H264, "o.mp4", 0)]
    [InlineData("x.hevc", "-preset ultrafast -x265-params log-level=error", "o.mkv", 0)]
    public Task B_frames_whose_times_ffmpeg_cannot_tell_are_refused(string name, string options, string to, int start)
    {
        var input = Folder.Film(name, "-an " + options, Clips.Numbered);
        var job = new TrimJob(input) { Start = At(start), End = At(4), Copy = true, Output = Folder.PathOf(to) };

        return FailsAsync(job, MediaFailure.BadRequest, "does not say when its B-frames are shown");
    }

    [FactNeeding("ffmpeg")]
    public async Task So_are_those_with_wrong_times_and_a_smart_cut_encodes_them()
    {
        var input = Folder.Film(
            "x.mp4", $"-an {H264} -enc_time_base 1/12800 -bsf:v setts=pts=N/25/TB:dts=N/25/TB", Clips.Numbered);
        var job = new TrimJob(input) { Start = At(2), Copy = true, Output = Folder.PathOf("o.mkv") };

        await FailsAsync(job, MediaFailure.BadRequest, "out of order");
        var smart = await Way.Smart.RunAsync(input, "o.mkv", 1.5, 4.5);

        Assert.Equal("re-encoding all of it, since its frames have the wrong times", smart.Warnings[0]);
        AssertInOrder(smart.Output);
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData("x.avi", "-c:v mpeg4 -bf 2 -q:v 2", "o.mp4")]
    [InlineData("x.avi", "-c:v mpeg4 -bf 2 -q:v 2", "o.mkv")]
    [InlineData("x.avi", "-c:v mpeg2video -bf 2 -q:v 2", "o.ts")]
    [InlineData("x.avi", H264 + " -bf 0", "o.mp4")]
    [InlineData("x.avi", H264 + " -bf 0", "o.mkv")]
    [InlineData("x.vob", "-bf 2 -q:v 2 -vf scale=512:128:flags=neighbor,noise=alls=12:allf=t", "o.mkv")]
    public async Task Times_that_can_be_told_are_filled_in(string name, string options, string output)
    {
        var result = await Way.Copy.RunAsync(Folder.Film(name, "-an " + options, Clips.Numbered), output, 2, 4);

        AssertInOrder(result.Whole());
        Assert.Superset(Frames(50, 48).ToHashSet(), Measure.FrameNumbers(result.Output).ToHashSet());
    }

    [FactNeeding("ffmpeg")]
    public async Task A_copy_in_the_same_format_needs_none()
    {
        var result = await Way.Copy.RunAsync(Folder.Film("x.avi", "-an " + H264, Clips.Numbered), start: 2, end: 4);

        Assert.Equal(Frames(50, 50), Measure.FrameNumbers(result.Whole()));
    }

    static void AssertInOrder(string path)
    {
        var times = Measure.Entries(path, "frame=pts_time", "-select_streams", "V:0")
            .Select(time => double.Parse(time, CultureInfo.InvariantCulture))
            .ToList();
        Assert.InRange(times.Count, 48, 80);
        Assert.All(times.Zip(times.Skip(1)), two => Assert.Equal(0.04, two.Second - two.First, tolerance: 0.002));
    }
}
