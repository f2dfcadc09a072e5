using System.Globalization;
using System.Text.RegularExpressions;

namespace Optline.Tools.Tests;

/// <summary>Which frames a cut holds.</summary>
public sealed class TrimFrameTests : FolderTest
{
    [TheoryNeeding("ffmpeg")]
    [InlineData(3, 5.0, 75, 50)]
    [InlineData(0, 1.0, 0, 25)]
    [InlineData(4, 4.04, 100, 1)]
    [InlineData(2.99, 3.99, 75, 25)]
    [InlineData(3.01, 4.0, 76, 24)]
    [InlineData(6.2, null, 155, 45)]
    [InlineData(7, 60.0, 175, 25)]
    public async Task A_cut_is_exact_to_the_frame(double start, double? end, int first, int count)
    {
        var result = await new TrimJob(Folder.Video()) { Start = At(start), End = end is null ? null : At(end.Value) }.RunAsync();

        Assert.Equal(Frames(first, count), Measure.FrameNumbers(result.Output));
        Assert.Equal(At(Math.Min(end ?? 8, 8)), result.Plan.End);
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData("clip.mkv", "libx264")]
    [InlineData("clip.mov", "libx264")]
    [InlineData("clip.ts", "libx264")]
    [InlineData("clip.flv", "libx264")]
    [InlineData("clip.webm", "libvpx")]
    [InlineData("clip.avi", "mpeg4")]
    [InlineData("clip.wmv", "wmv2")]
    [InlineData("clip.h264", "libx264")]
    public async Task Silent_video_is_cut_exactly_in_any_container(string name, string codec)
    {
        var input = Folder.Video(name, "-an", "-c:v", codec, "-g", "50");

        await new TrimJob(input) { Start = At(3), End = At(5) }.RunAsync();

        Assert.Equal(Frames(75, 50), Measure.FrameNumbers(Folder.PathOf("trim." + name)));
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData("clip.mp4", 3, 2)]
    [InlineData("clip.mp4", 4, 4)]
    [InlineData("clip.mp4", 1, 0)]
    [InlineData("clip.mkv", 3, 2)]
    [InlineData("clip.mkv", 4, 4)]
    [InlineData("clip.ts", 3, 2)]
    public async Task A_copy_starts_at_the_key_frame_before_and_keeps_the_pictures(string name, int start, int keyFrame)
    {
        var input = Folder.Video(name, ["-an", .. Clips.H264]);

        var result = await new TrimJob(input) { Start = At(start), End = At(5), Copy = true }.RunAsync();

        var wanted = (keyFrame * 25)..125;
        var copied = Measure.GrayFrames(result.Output, 128, 32);
        Assert.Equal(At(keyFrame), result.Plan.Start);
        Assert.Equal(Measure.GrayFrames(input, 128, 32)[wanted], copied[..(125 - keyFrame * 25)]);
        Assert.InRange(copied.Length + keyFrame * 25, 125, 129);
    }

    [FactNeeding("ffmpeg")]
    public async Task A_late_cut_decodes_at_most_two_key_frame_intervals()
    {
        var input = Folder.Clip("long.mp4", [.. Clips.Source("color=s=16x16:r=10:d=600"), .. Clips.H264]);
        var observer = new RecordingObserver();

        await new TrimJob(input) { Start = At(598), LogLevel = FfmpegLogLevel.Verbose }.RunAsync(observer);

        var decoded = Regex.Match(string.Join('\n', observer.Log), @"(\d+) frames decoded").Groups[1].Value;
        Assert.InRange(int.Parse(decoded, CultureInfo.InvariantCulture), 20, 100);
    }

    [FactNeeding("ffmpeg")]
    public async Task A_key_frame_far_before_the_start_is_found()
    {
        var input = Folder.Clip("slow.ts", [.. Clips.Source(Clips.Numbered + ",setpts=25*PTS"), "-r", "1", .. Clips.H264]);

        var result = await new TrimJob(input) { Start = At(95), End = At(98) }.RunAsync();

        Assert.Equal([95, 96, 97], Measure.FrameNumbers(result.Output));
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData("screen.mp4")]
    [InlineData("screen.mkv")]
    public async Task A_cut_that_starts_on_a_still_screen_shows_that_screen(string name)
    {
        var input = Folder.Video(name, ["-an", "-vf", "select='not(between(n,26,99))'", "-fps_mode", "vfr", .. Clips.H264]);

        var result = await new TrimJob(input) { Start = At(3), End = At(5) }.RunAsync();

        Assert.Equal([25, .. Frames(100, 25)], Measure.FrameNumbers(result.Output));
        Assert.Equal([0, 1, 1.04], Measure.FrameTimes(result.Output)[..3]);
    }

    [FactNeeding("ffmpeg")]
    public async Task A_recording_that_states_no_duration_is_measured()
    {
        var input = Folder.Video("browser.webm", "-an", "-c:v", "libvpx", "-live", "1");
        Assert.Equal(["N/A"], Measure.Entries(input, "format=duration"));

        await FailsAsync(new TrimJob(input) { Start = At(8) }, MediaFailure.BadRequest, "0:08 long");
        var result = await new TrimJob(input) { Start = At(7) }.RunAsync();

        Assert.Equal(Frames(175, 25), Measure.FrameNumbers(result.Output));
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData("late.mkv")]
    [InlineData("late.mp4")]
    public async Task Times_count_from_the_first_frame_whatever_its_timestamp(string name)
    {
        var input = Folder.Video(name, ["-an", "-output_ts_offset", "100", .. Clips.H264]);

        var result = await new TrimJob(input) { Start = At(7) }.RunAsync();

        Assert.Equal(At(8), result.Plan.End);
        Assert.Equal(Frames(175, 25), Measure.FrameNumbers(result.Output));
    }

    [FactNeeding("ffmpeg")]
    public async Task A_bloated_recording_of_odd_size_shrinks_into_a_playable_one()
    {
        var input = Folder.Clip("screen.mov", [.. Clips.Source("testsrc=s=321x241:d=1"), "-c:v", "png"]);

        var result = await new TrimJob(input).RunAsync();

        Assert.Equal(["h264", "320", "240", "yuv420p"], Measure.Streams(result.Output, "codec_name,width,height,pix_fmt"));
        Assert.Equal((new FileInfo(input).Length, new FileInfo(result.Output).Length), (result.InputBytes, result.OutputBytes));
        Assert.InRange(result.OutputBytes, 1, result.InputBytes / 4);
    }
}
