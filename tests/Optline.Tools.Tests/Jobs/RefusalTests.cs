namespace Optline.Tools.Tests;

/// <summary>Jobs that cannot be done say why, and leave nothing behind.</summary>
public sealed class RefusalTests : FolderTest
{
    [TheoryNeeding("ffmpeg")]
    [InlineData(8, 9, "the start, 0:08, is not before the end of")]
    [InlineData(90, 91, "which is 0:08 long")]
    [InlineData(3, 3, "the end, 0:03, is not after the start, 0:03")]
    [InlineData(3, 2, "is not after the start")]
    [InlineData(-1, 2, "the start, -0:01, is negative")]
    public Task An_empty_cut_is_refused(int start, int end, string message) =>
        FailsAsync(new TrimJob(Folder.Video()) { Start = At(start), End = At(end) }, MediaFailure.BadRequest, message);

    [FactNeeding("ffmpeg")]
    public async Task An_input_that_cannot_be_read_is_refused()
    {
        File.CreateSymbolicLink(Folder.PathOf("loop"), "loop");

        await FailsAsync(new TrimJob(Folder.PathOf("gone.mp4")), MediaFailure.BadInput, "gone.mp4': no such file");
        await FailsAsync(new TrimJob(Folder.Root), MediaFailure.BadInput, "it is a folder");
        await FailsAsync(new TrimJob(Folder.Write("empty.mp4", "")), MediaFailure.BadInput, "it is empty");
        await FailsAsync(new TrimJob(Folder.PathOf("loop")), MediaFailure.BadInput, "too many levels of links");
        await FailsAsync(new TrimJob(""), MediaFailure.BadInput, "not a file name");
    }

    [TheoryNeeding("ffmpeg")]
    [InlineData("notes.mp4")]
    [InlineData("notes.txt")]
    public Task Text_is_not_media(string name) =>
        FailsAsync(new TrimJob(Folder.Write(name, string.Join('\n', Enumerable.Range(0, 2000)))), MediaFailure.BadInput, "is not audio or video");

    [TheoryNeeding("ffmpeg")]
    [InlineData("photo.png")]
    [InlineData("photo%d.jpg")]
    public Task A_still_image_is_not_a_recording(string name) =>
        FailsAsync(new TrimJob(Folder.Clip(name, Clips.Source("color=s=16x16:r=1:d=1"))), MediaFailure.BadInput, "is not audio or video");

    [TheoryNeeding("ffmpeg")]
    [InlineData("gone/out.mp4", "no such folder")]
    [InlineData("gone/", "no such folder")]
    [InlineData("list.m3u8", "several files")]
    public Task An_output_that_cannot_be_written_is_refused(string name, string message) =>
        FailsAsync(new TrimJob(Folder.Video()) { Output = Folder.PathOf(name) }, MediaFailure.BadRequest, message);

    [FactNeeding("ffmpeg")]
    public Task A_format_that_holds_none_of_the_tracks_is_refused() =>
        FailsAsync(new TrimJob(Folder.Audio("a.wav")) { Output = Folder.PathOf("a.gif") }, MediaFailure.BadRequest, "can hold no track");

    [FactNeeding("ffmpeg")]
    public Task A_raw_stream_cannot_be_copied_from_the_middle() =>
        FailsAsync(new TrimJob(Folder.Video("raw.h264")) { Start = At(3), Copy = true }, MediaFailure.BadRequest, "no timed key frames");

    [FactNeeding("ffmpeg")]
    public Task A_cut_in_the_missing_part_of_a_truncated_file_fails()
    {
        var whole = File.ReadAllBytes(Folder.Video("whole.mp4", ["-movflags", "faststart", .. Clips.H264]));

        return FailsAsync(new TrimJob(Folder.Write("half.mp4", whole[..(whole.Length / 2)])) { Start = At(7) }, MediaFailure.FfmpegFailed, "nothing playable");
    }
}
