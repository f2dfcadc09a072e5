namespace Optline.Tools.Tests;

/// <summary>Which tracks a cut holds, and in what format.</summary>
public sealed class TrimTrackTests : FolderTest
{
    [TheoryNeeding("ffmpeg")]
    [InlineData("two.mp4", false)]
    [InlineData("two.mkv", false)]
    [InlineData("two.mkv", true)]
    public async Task Every_audio_track_is_kept(string name, bool copy)
    {
        var output = await CutAsync(Folder.TwoTracks(name), copy);

        Assert.Equal(["video", "audio", "audio"], Measure.Streams(output));
        Assert.Equal(["eng", "fra"], Measure.Entries(output, "stream_tags=language", "-select_streams", "a"));
        Assert.All([0, 1], track => Assert.Equal(copy ? 3 : 2, Measure.AudioSeconds(output, track), tolerance: copy ? 0.2 : 0.05));
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData("a.mp3", "libmp3lame", "mp3", false)]
    [InlineData("a.mp3", "libmp3lame", "mp3", true)]
    [InlineData("a.m4a", "aac", "aac", false)]
    [InlineData("a.m4a", "alac", "alac", false)]
    [InlineData("a.wav", "pcm_s24le", "pcm_s24le", false)]
    [InlineData("a.flac", "flac", "flac", false)]
    [InlineData("a.opus", "libopus", "opus", false)]
    [InlineData("a.aac", "aac", "aac", false)]
    [InlineData("a.au", "pcm_s16be", "pcm_s16be", false)]
    public async Task Audio_alone_is_cut_and_keeps_its_codec(string name, string encoder, string codec, bool copy)
    {
        var output = await CutAsync(Folder.Audio(name, "-c:a", encoder), copy);

        Assert.Equal([codec], Measure.Streams(output, "codec_name"));
        Assert.Equal(2, Measure.AudioSeconds(output), tolerance: 0.06);
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData("song.mp3", false)]
    [InlineData("song.mp3", true)]
    [InlineData("song.m4a", false)]
    [InlineData("song.flac", false)]
    public async Task A_song_keeps_its_cover_and_title(string name, bool copy)
    {
        string[] cover = [.. Clips.Source("color=s=16x16:r=1:d=1"), "-c:v", "png", "-disposition:v", "attached_pic", "-map", "0", "-map", "1"];

        var output = await CutAsync(Folder.Audio(name, [.. cover, "-metadata", "title=Tone"]), copy);

        Assert.Equal(["audio", "video"], Measure.Streams(output));
        Assert.Equal(["Tone"], Measure.Entries(output, "format_tags=title"));
        Assert.Equal(2, Measure.AudioSeconds(output), tolerance: 0.06);
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData("film.mkv", "srt")]
    [InlineData("film.mp4", "mov_text")]
    public async Task Subtitles_move_with_the_cut(string name, string codec)
    {
        var text = Folder.Write("s.srt", "1\n00:00:01,000 --> 00:00:02,000\nEarly\n\n2\n00:00:04,000 --> 00:00:04,500\nInside\n");

        var output = await CutAsync(Folder.Video(name, ["-i", text, "-map", "0", "-map", "2", "-c:s", codec, .. Clips.H264]));

        var subtitles = Programs.Run("ffmpeg", ["-v", "error", "-i", output, "-f", "srt", "-"]).Succeeded().Output;
        Assert.Matches(@"^1\s+00:00:01,000 --> 00:00:01,500\s.*Inside\S*\s*$", subtitles);
    }

    [FactNeeding("ffmpeg")]
    public async Task The_extension_of_the_output_picks_its_format()
    {
        var input = Folder.Video();

        var sound = await new TrimJob(input) { Start = At(7), Output = Folder.PathOf("sound.mp3") }.RunAsync();
        var picture = await new TrimJob(input) { Start = At(7), Output = Folder.PathOf("picture.gif") }.RunAsync();

        Assert.Equal(["mp3"], Measure.Streams(sound.Output, "codec_name"));
        Assert.Equal(["gif"], Measure.Streams(picture.Output, "codec_name"));
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData("recording")]
    [InlineData("clip.lrv")]
    public async Task A_name_that_does_not_tell_the_format_keeps_the_format_of_the_input(string name)
    {
        File.Move(Folder.Video(), Folder.PathOf(name));

        await CutAsync(Folder.PathOf(name));

        Assert.Equal(["h264", "aac"], Measure.Streams(Folder.PathOf("trim." + name), "codec_name"));
    }

    [FactNeeding("ffmpeg")]
    public async Task A_format_that_ffmpeg_only_reads_becomes_Matroska()
    {
        var input = Folder.Write("sound.sln", new byte[8 * 16_000]);

        await CutAsync(input);

        Assert.Equal(2, Measure.AudioSeconds(Folder.PathOf("trim.sound.sln.mkv")), tolerance: 0.3);
    }

    static async Task<string> CutAsync(string input, bool copy = false) =>
        (await new TrimJob(input) { Start = At(3), End = At(5), Copy = copy }.RunAsync()).Output;
}
