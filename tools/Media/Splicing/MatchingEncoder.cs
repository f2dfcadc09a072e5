using System.Globalization;
using Optline.Media.Probing;
using Optline.Media.Writing;

namespace Optline.Media.Splicing;

/// <summary>
/// Encodes frames that can stand beside a video's own: with its profile, level, pixels and order of frames.
/// </summary>
internal static class MatchingEncoder
{
    /// <summary>Names and values in turn. The colour goes with the frames.</summary>
    /// <exception cref="UnsafeSplice">There is no such encoder.</exception>
    public static string[] For(Track video)
    {
        var picture = video.Picture!;
        if (picture.IsInterlaced || picture.IsTransparent)
            throw new UnsafeSplice(picture.IsInterlaced ? "it is interlaced" : "it is transparent");
        if (video.SideData.Any(data => data.IsDolbyVision))
            throw new UnsafeSplice("it has Dolby Vision");
        string[] encoder = video.Codec switch
        {
            "h264" => H264(video, picture),
            "hevc" => Hevc(video, picture),
            "vp9" => ["-c", "libvpx-vp9", "-crf", "16", "-b", "0", "-cpu-used", "4", "-row-mt", "1"],
            _ => throw new UnsafeSplice($"it is {video.Codec}, not H.264, HEVC or VP9"),
        };
        return [.. encoder, "-pix_fmt", picture.PixelFormat];
    }

    private static string[] H264(Track video, Picture picture)
    {
        // x264 would turn the two ends into YUV, on either side of a copied part in RGB.
        if (picture.IsRgb)
            throw new UnsafeSplice("it is H.264 in RGB");
        var profile = video.Profile.Replace(" Intra", "", StringComparison.Ordinal) switch
        {
            "Baseline" or "Constrained Baseline" => "baseline",
            "Main" => "main",
            "High" or "Constrained High" or "Progressive High" => "high",
            "High 10" => "high10",
            "High 4:2:2" => "high422",
            "High 4:4:4 Predictive" => "high444",
            var other => throw new UnsafeSplice($"x264 does not write the profile '{other}'"),
        };
        string[] level = picture.Level > 0 ? ["-level", Text(picture.Level)] : [];
        var order = string.Join(':', Order(picture, flat: "b-pyramid=none"));
        return ["-c", "libx264", "-crf", "16", "-preset", "fast", "-profile", profile, .. level, "-x264-params", order];
    }

    private static string[] Hevc(Track video, Picture picture)
    {
        string[] level = picture.Level > 0 ? ["level-idc=" + Text(picture.Level / 3)] : [];
        var parameters = X265.Parameters(video, ["open-gop=0", .. level, .. Order(picture, flat: "b-pyramid=0")]);
        return ["-c", "libx265", "-crf", "16", "-preset", "fast", "-x265-params", parameters];
    }

    // A player learns from the first part how many frames to hold back.
    private static string[] Order(Picture picture, string flat) => picture.Reordering switch
    {
        0 => ["bframes=0"],
        1 => ["bframes=3", flat],
        _ => ["bframes=3"],
    };

    private static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);
}
