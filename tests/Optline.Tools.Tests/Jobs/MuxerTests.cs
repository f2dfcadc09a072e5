namespace Optline.Tools.Tests;

/// <summary>What a file holds can be copied into one with the same extension.</summary>
public sealed class MuxerTests : FolderTest
{
    const string Hevc = "-c:v libx265 -preset ultrafast -x265-params log-level=error:open-gop=0 -tag:v hvc1 ";

    [TheoryNeeding("ffmpeg")]
    [InlineData(Way.Copy, "h.m4v", Hevc + "-f mp4")]
    [InlineData(Way.Smart, "h.m4v", Hevc + "-f mp4")]
    [InlineData(Way.Encode, "h.m4v", Hevc + "-pix_fmt yuv420p10le -f mp4")]
    [InlineData(Way.Copy, "h.m4v", "-c:a libmp3lame -f mp4")]
    [InlineData(Way.Copy, "h.m4a", "-vn -c:a libopus -f mp4")]
    [InlineData(Way.Copy, "h.m4b", "-vn -c:a libmp3lame -f mp4")]
    [InlineData(Way.Copy, "h.3gp", Hevc + "-f mp4")]
    [InlineData(Way.Copy, "h.mov", "-c:v libvpx-vp9 -cpu-used 8 -f mp4")]
    [InlineData(Way.Copy, "h.mp4", "-c:v prores -f mov")]
    [InlineData(Way.Copy, "h.webm", "-c:v libx264 -c:a libopus -f matroska")]
    public async Task Codecs_beyond_the_usual_ones_of_an_extension_are_kept(Way way, string name, string options)
    {
        var input = Folder.Film(name, options);

        var result = await way.RunAsync(input, start: 2, end: 4);

        Assert.Equal(Measure.Streams(input, "codec_name"), Measure.Streams(result.Whole(), "codec_name"));
        Assert.Equal(result.Plan.Duration.TotalSeconds, Measure.AudioSeconds(result.Output), tolerance: 0.15);
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData("o.m4v", "M4V")]
    [InlineData("o.m4a", "M4A")]
    public async Task An_extension_of_Apple_keeps_its_brand(string output, string brand)
    {
        var result = await Way.Encode.RunAsync(Folder.Film("a.mp4"), output);

        Assert.Equal([brand], Measure.Entries(result.Output, "format_tags=major_brand"));
    }

    [FactNeeding("ffmpeg")]
    public async Task A_format_that_cannot_hold_the_video_is_named_with_one_that_can()
    {
        var job = new TrimJob(Folder.Film("a.mov", "-an -c:v prores")) { Copy = true, Output = Folder.PathOf("o.mp4") };

        var error = await FailsAsync(job, MediaFailure.FfmpegFailed, "copy the video (prores) into a .mp4 file");

        Assert.Equal("Write a .mov file instead, or cut without copying.", error.Details[^1]);
    }
}
