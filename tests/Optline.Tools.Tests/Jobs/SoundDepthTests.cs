namespace Optline.Tools.Tests;

/// <summary>Sound that stays lossless keeps the depth of its samples.</summary>
public sealed class SoundDepthTests : FolderTest
{
    const string Tone = "-f lavfi -i sine=d=2:r=48000 ";
    const string Film = Tone + "-f lavfi -i testsrc2=s=320x240:r=25:d=2 ";
    const string Dnx = Film + "-c:v dnxhd -profile:v dnxhr_lb -pix_fmt yuv422p ";

    [TheoryNeeding("ffmpeg")]
    [EveryCut("d.mxf", Dnx + "-c:a pcm_s24le", null, "pcm_s24le")]
    [VidStabData(Way.Stabilize, "d.mxf", Dnx + "-c:a pcm_s24le", null, "pcm_s24le")]
    [InlineData(Way.Encode, "d.mxf", Dnx + "-c:a pcm_s16le", null, "pcm_s16le")]
    [InlineData(Way.Encode, "d.mxf", Dnx + "-c:a pcm_s24le", "o.wav", "pcm_s24le")]
    [InlineData(Way.Encode, "a.mov", Film + "-c:a pcm_s24be", "o.MXF", "pcm_s24le")]
    [VidStabData(Way.Stabilize, "a.mov", Film + "-c:a pcm_s24be", "o.mxf", "pcm_s24le")]
    [InlineData(Way.Encode, "a.nut", Film + "-c:a pcm_s24le", null, "pcm_s24le")]
    [InlineData(Way.Encode, "a.flac", Tone + "-sample_fmt s32", "o.wav", "pcm_s24le")]
    [InlineData(Way.Encode, "a.tta", Tone + "-sample_fmt s32", "o.w64", "pcm_s24le")]
    [InlineData(Way.Encode, "a.wav", Tone + "-c:a pcm_s24le", "o.aiff", "pcm_s24be")]
    [InlineData(Way.Encode, "a.wav", Tone + "-c:a pcm_s32le", "o.au", "pcm_s32be")]
    [InlineData(Way.Encode, "a.wav", Tone + "-c:a pcm_f32le", "o.caf", "pcm_f32be")]
    public async Task PCM_is_as_deep_as_the_source(Way way, string name, string line, string? output, string codec)
    {
        var result = await way.RunAsync(Folder.Made(name, line), output, 0.4, 1.6);

        Assert.Contains(codec, Measure.Streams(result.Output, "codec_name"));
        Assert.DoesNotContain(result.Warnings, warning => warning.Contains("depth", StringComparison.Ordinal));
    }

    [FactNeeding("ffmpeg")]
    public async Task A_format_that_holds_less_gets_its_deepest_and_a_warning()
    {
        var result = await Way.Encode.RunAsync(Folder.Made("a.mkv", Film + "-c:a pcm_f32le"), "o.mxf", 0.4, 1.6);

        Assert.Contains("pcm_s24le", Measure.Streams(result.Warning("^left out the 32-bit depth"), "codec_name"));
    }
}
