namespace Optline.Tools.Tests;

/// <summary>RGB that becomes YUV keeps its colours, and says by which matrix.</summary>
public sealed class ColourMatrixTests : FolderTest
{
    const string Hd = "1280x720";
    const string Small = "160x120";
    const string OwnPalette = "-vf split[a][b];[a]palettegen=reserve_transparent=0[p];[b][p]paletteuse";

    static readonly int[] Green = [0x20, 0xC0, 0x40];

    [TheoryNeeding("ffmpeg")]
    [InlineData(Way.Encode, "a.mov", Hd, "-c:v png", "o.mp4", "bt709")]
    [InlineData(Way.Encode, "a.mov", Hd, "-c:v qtrle", "o.mpg", "bt709")]
    [InlineData(Way.Encode, "a.mov", Small, "-c:v png -pix_fmt rgb48be", "o.ts", "smpte170m")]
    [InlineData(Way.Encode, "a.mkv", Hd, "-c:v ffv1 -pix_fmt gbrp10le", "o.mkv", "bt709")]
    [InlineData(Way.Encode, "a.avi", Small, "-c:v utvideo -pix_fmt gbrp", "o.webm", "smpte170m")]
    [InlineData(Way.Encode, "a.gif", Hd, OwnPalette, "o.mp4", "bt709")]
    [InlineData(Way.Encode, "a.mov", Hd, "-c:v png -vf format=rgba,colorchannelmixer=aa=0.5", "o.mov", "bt709")]
    [InlineData(Way.Smart, "a.mp4", Hd, "-c:v libx264rgb -g 2", "o.mp4", "bt709")]
    [VidStabData(Way.Stabilize, "a.mov", Hd, "-c:v png", "o.mp4", "bt709")]
    [VidStabData(Way.Stabilize, "a.mov", Small, "-c:v png", "o.webm", "smpte170m")]
    public async Task The_matrix_is_marked(
        Way way, string name, string size, string options, string output, string matrix)
    {
        var result = await way.RunAsync(Rgb(name, size, options), output, 0.04, 0.28);

        var written = result.SmartOrNot().Whole();
        Assert.Equal([matrix], Measure.FrameKinds(written, "color_space"));
        AssertGreen(written);
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData(Way.Encode, Small, "o.avi")]
    [InlineData(Way.Encode, Hd, "o.ogv")]
    [VidStabData(Way.Stabilize, Hd, "o.gif")]
    public async Task A_format_that_needs_no_mark_keeps_the_colours(Way way, string size, string output) =>
        AssertGreen((await way.RunAsync(Rgb("a.mov", size, "-c:v png"), output, 0, 0.04)).Whole());

    [FactNeeding("ffmpeg")]
    public async Task HD_that_cannot_be_marked_has_the_matrix_that_players_guess_and_a_warning()
    {
        var result = await Way.Encode.RunAsync(Rgb("a.mov", Hd, "-c:v png"), "o.avi", 0, 0.2);

        var written = result.Warning(@"^some players may shift the colours: a \.avi file does not mark their matrix");
        var guessing = "scale=in_color_matrix=bt709,format=rgb24";
        AssertGreen(Folder.Clip("seen.png", ["-i", written, "-vf", guessing, "-frames:v", "1"]));
    }

    static void AssertGreen(string path) =>
        Assert.All(Green.Zip(Measure.Pixels(path)[0]), part => Assert.InRange(part.Second - part.First, -5, 5));

    string Rgb(string name, string size, string options) =>
        Folder.Made(name, $"-f lavfi -i color=0x20C040:s={size}:d=0.32,format=rgb24 {options}");
}
