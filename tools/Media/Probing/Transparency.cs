using Optline.Media.Processes;

namespace Optline.Media.Probing;

/// <summary>
/// Finds out whether a video can be seen through. Most that have an alpha channel are opaque all the same.
/// </summary>
internal static class Transparency
{
    // ffmpeg's "less" also holds for equal values.
    private const string SeeThroughFrames =
        "format=rgba,alphaextract,signalstats,metadata=select:key=lavfi.signalstats.YMIN:value=254.5:function=less";

    /// <summary>The options before -i. ffmpeg's own decoders for WebM leave the alpha channel out.</summary>
    public static string[] DecoderFor(Track? video) => video switch
    {
        { Codec: "vp8" } when HasSideAlpha(video) => [$"-c:{video.Index}", "libvpx"],
        { Codec: "vp9" } when HasSideAlpha(video) => [$"-c:{video.Index}", "libvpx-vp9"],
        _ => [],
    };

    /// <summary>The recording, with that known of the part between two times.</summary>
    public static async Task<Recording> ReadAsync(Recording recording, TimeSpan start, TimeSpan end, Ffmpeg ffmpeg)
    {
        if (recording.Video is not { Picture: { } picture } video || !(picture.HasAlphaPlane || HasSideAlpha(video)))
            return recording;
        if (!video.HasDecoder)
            return recording;
        string[] seek = start > TimeSpan.Zero ? ["-noaccurate_seek", "-ss", Argument.Seconds(start)] : [];
        string[] reading = [.. seek, .. DecoderFor(video), .. recording.Input];
        var filter = $"trim=end={Argument.Seconds(end - start)},setpts=PTS-STARTPTS,{SeeThroughFrames}";
        string[] selecting = ["-map", $"0:{video.Index}", "-vf", filter, "-frames:v", "1"];
        var found = await ffmpeg.CountFramesAsync([.. reading, .. selecting]);
        return recording.With(video with { Picture = picture with { IsTransparent = found > 0 } });
    }

    private static bool HasSideAlpha(Track video) => video.Tags.GetValueOrDefault("alpha_mode") == "1";
}
