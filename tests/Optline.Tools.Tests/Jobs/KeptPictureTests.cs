using System.Globalization;
using Optline.Media.Probing;

namespace Optline.Tools.Tests;

/// <summary>What a picture is like stays so, or a warning names it.</summary>
public sealed class KeptPictureTests : FolderTest
{
    const string HalfClear = "testsrc2=s=160x120:r=10:d=6,format=rgba,geq=r='r(X,Y)':g='g(X,Y)':b='b(X,Y)':a='255*gt(X,80)'";

    const string Hdr =
        "-an -c:v libx265 -preset ultrafast -pix_fmt yuv420p10le -color_primaries bt2020 -color_trc smpte2084 -colorspace bt2020nc -x265-params " +
        "log-level=error:open-gop=0:colorprim=9:transfer=16:colormatrix=9:master-display=G(13250,34500)B(7500,3000)R(34000,16000)WP(15635,16450)L(10000000,1):max-cll=1000,400";

    static string[] FirstFrame(string path, string entries) => Measure.Entries(path, entries, "-select_streams", "V:0", "-read_intervals", "%+#1");

    [TheoryNeeding("ffmpeg")]
    [InlineData("i.ts", "tff", "mpeg2video", null)]
    [InlineData("i.ts", "bff", "mpeg2video", "b.mp4")]
    [InlineData("i.mkv", "tff", "libx264", null)]
    [InlineData("i.mpg", "bff", "mpeg2video", null)]
    public async Task Interlaced_stays_interlaced(string name, string scan, string codec, string? output)
    {
        var input = Folder.Film(name, $"-an -vf setfield={scan} -c:v {codec} -flags +ilme+ildct", "testsrc2=s=160x120:r=50:d=4,interlace=scan=" + scan);

        var written = (await Way.Encode.RunAsync(input, output, 1, 3)).Whole();

        Assert.Equal(["1", scan == "tff" ? "1" : "0"], FirstFrame(written, "frame=interlaced_frame,top_field_first"));
    }

    [TheoryNeeding("ffmpeg")]
    [VidStabData(Way.Stabilize, null)]
    [InlineData(Way.Encode, "b.webm")]
    public async Task Where_it_cannot_it_loses_its_combs(Way way, string? output)
    {
        var input = Folder.Film("i.ts", "-an -q:v 2 -flags +ilme+ildct", "testsrc2=s=160x120:r=50:d=4,scroll=h=0.03,interlace=lowpass=0");
        static double Combing(string path) => Measure.GrayFrames(path, 160, 120)[5] is var frame ? frame.Zip(frame.Skip(160), (a, b) => Math.Abs(a - b)).Average() : 0;

        var result = await way.RunAsync(input, output, 1, 3);

        var written = result.ZoomedOrNot().Warning("^left out the interlacing of the video track: ");
        Assert.Equal(["0"], FirstFrame(written, "frame=interlaced_frame"));
        Assert.InRange(Combing(written), 0, Combing(input) / 2);
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData("color=white:s=160x120:r=10:d=6", Way.Encode)]
    [VidStabData("color=white:s=160x120:r=10:d=6", Way.Stabilize)]
    [InlineData("testsrc2=s=161x121:r=10:d=6", Way.Encode)]
    public async Task A_GIF_keeps_its_colours(string graph, Way way)
    {
        var input = Folder.Clip("a.gif", [.. Clips.Source(graph + ",split[a][b];[a]palettegen[p];[b][p]paletteuse"), "-loop", "-1"]);

        var written = (await way.RunAsync(input, start: 0, end: 2)).Whole();

        // From version 6 on, ffmpeg finds a palette by way of another colour space, and may miss by one.
        Assert.All(Measure.Pixels(input).SelectMany(pixel => pixel).Zip(Measure.Pixels(written).SelectMany(pixel => pixel)), pair => Assert.InRange(pair.Second - pair.First, -1, 1));
        Assert.Equal(-1, File.ReadAllBytes(written).AsSpan().IndexOf("NETSCAPE"u8));
        Assert.Equal(way == Way.Encode ? 2 : 6, Measure.Seconds(written), tolerance: 0.02);
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData("a.gif", "-vf split[a][b];[a]palettegen[p];[b][p]paletteuse", Way.Encode, null)]
    [InlineData("a.webm", "-c:v libvpx-vp9 -cpu-used 8 -pix_fmt yuva420p", Way.Encode, null)]
    [InlineData("a.webm", "-c:v libvpx-vp9 -cpu-used 8 -pix_fmt yuva420p", Way.Copy, null)]
    [VidStabData("a.webm", "-c:v libvpx-vp9 -cpu-used 8 -pix_fmt yuva420p", Way.Stabilize, null)]
    [InlineData("a.webm", "-c:v libvpx -auto-alt-ref 0 -pix_fmt yuva420p", Way.Encode, "b.mov")]
    [InlineData("a.mov", "-c:v prores_ks -pix_fmt yuva444p10le", Way.Encode, null)]
    [InlineData("a.mov", "-c:v png", Way.Encode, "b.mkv")]
    [InlineData("a.apng", "", Way.Encode, null)]
    public async Task Transparency_is_kept(string name, string options, Way way, string? output)
    {
        var result = await way.RunAsync(Folder.Film(name, "-an " + options, HalfClear), output);

        var pixels = Measure.Pixels(result.ZoomedOrNot().Whole());
        Assert.InRange(pixels[60 * 160 + 30][3], 0, 5);
        Assert.InRange(pixels[60 * 160 + 130][3], 250, 255);
    }

    [FactNeeding("ffmpeg")]
    public async Task Or_else_it_is_named() =>
        (await Way.Encode.RunAsync(Folder.Film("a.mov", "-an -c:v png", HalfClear), "b.mp4")).Warning(@"^left out the transparency of the video track: .*\.mp4");

    [TheoryNeeding("ffmpeg")]
    [InlineData("st.mp4", Way.Encode, 2, 5)]
    [InlineData("st.mkv", Way.Encode, 2, 5)]
    [InlineData("st.mp4", Way.Encode, 0.4, 5)]
    [InlineData("st.mp4", Way.Encode, 2, 7)]
    [InlineData("st.mp4", Way.Copy, 0, 5)]
    [InlineData("st.mkv", Way.Copy, 0, 5)]
    public async Task A_still_screen_lasts_as_long_as_the_cut(string name, Way way, double start, double end)
    {
        var input = Folder.Film(name, "-an -fps_mode vfr -bf 0", Clips.Numbered + ",select='lt(n,25)+gt(n,150)'");

        var output = (await way.RunAsync(input, start: start, end: end)).Whole();

        Assert.Equal(end - start, Measure.Seconds(output), tolerance: 0.002);
        Assert.Equal(end < 6 ? 24 : 174, Measure.FrameNumbers(output)[^1]);
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData("h.mp4", Way.Encode)]
    [InlineData("h.mkv", Way.Encode)]
    [InlineData("h.mp4", Way.Copy)]
    [InlineData("h.mp4", Way.Smart)]
    public async Task HDR_stays_HEVC_with_its_data(string name, Way way)
    {
        const string Entries = "frame=color_transfer,color_primaries,color_space:stream=codec_name,profile,pix_fmt:side_data=red_x,max_luminance,max_content,max_average";
        var input = Folder.Film(name, Hdr);

        var output = (await way.RunAsync(input, start: 2.5, end: 5.5)).Whole();

        // Containers have their own fractions for one number.
        static string Reduced(string value) => Fields.Ratio(value)?.ToString("F4", CultureInfo.InvariantCulture) ?? value;
        HashSet<string> Described(string path) => [.. FirstFrame(path, Entries).Select(Reduced)];
        Assert.Superset(new HashSet<string> { "0.6800", "smpte2084" }, Described(input));
        Assert.Equal(["smpte2084"], Measure.Streams(output, "color_transfer"));
        Assert.Superset(Described(input), Described(output));
    }

    [Fact]
    public void HDR_is_known_where_only_the_frames_state_it()
    {
        var recording = ProbeReport.Read("""{ "format": {}, "streams": [{ "codec_type": "video", "color_transfer": "unknown" }] }""", "h.mkv", "h.mkv");

        var video = ProbeReport.WithFirstFrame(recording.Video!, """{ "frames": [{ "color_transfer": "smpte2084" }] }""");

        Assert.Equal((false, true), (recording.Video!.Picture!.IsHdr, video.Picture!.IsHdr));
    }

    [TheoryNeedingVidStab]
    [InlineData("h.mp4")]
    [InlineData("h.mkv")]
    public async Task Stabilize_maps_its_tones_and_says_so(string name)
    {
        var output = (await Way.Stabilize.RunAsync(Folder.Film(name, "-t 1 " + Hdr))).Warning("^left out the HDR of the video track: vid.stab");

        Assert.Equal(["yuv420p", "bt709"], Measure.Streams(output, "pix_fmt,color_transfer"));
    }

    [TheoryNeedingVidStab]
    [InlineData("j.mp4", "-pix_fmt yuvj420p")]
    [InlineData("j.mov", "-c:v mjpeg -pix_fmt yuvj422p")]
    public async Task Full_range_is_steadied_as_it_is_and_without_complaint(string name, string options)
    {
        var (input, observer) = (Folder.Film(name, "-an " + options, "testsrc2=s=160x120:d=1,noise=alls=40,drawbox=0:0:40:40:0x202020:fill"), new RecordingObserver());

        var output = (await new StabilizeJob(input).RunAsync(observer)).Whole();

        Assert.Empty(observer.Log);
        Assert.Equal(["pc"], Measure.Streams(output, "color_range"));
        Assert.InRange(Measure.Pixels(output)[10 * 160 + 10][0], 0x1A, 0x26);
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData(Way.Encode)]
    [InlineData(Way.Copy)]
    [InlineData(Way.Smart)]
    public async Task An_upright_recording_stays_upright(Way way)
    {
        // The track's matrix, turned by a quarter. Versions of ffmpeg share no option for it.
        var bytes = File.ReadAllBytes(Folder.Film("r.mp4", "-an"));
        Convert.FromHexString("00000000" + "00010000" + "00000000" + "FFFF0000" + "00000000").CopyTo(bytes, bytes.AsSpan().LastIndexOf("tkhd"u8) + 44);
        var input = Folder.Write("r.mp4", bytes);

        var output = (await way.RunAsync(input, start: 2.6, end: 5.5)).Whole();

        var first = way == Way.Copy ? 50 : 65;
        Assert.InRange(Measure.GrayFrames(input, 12, 16)[first].Zip(Measure.GrayFrames(output, 12, 16)[0], (a, b) => Math.Abs(a - b)).Max(), 0, 8);
        if (way == Way.Copy)
            (await way.RunAsync(input, "r.ts")).Warning("^left out the rotation of the video track");
    }
}
