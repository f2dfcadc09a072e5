using Optline.Media.Probing;

namespace Optline.Media.Writing;

/// <summary>
/// Keeps the frames of a copy in order. B-frames are stored in another order than they are shown in, and AVI, WMV and
/// raw streams do not say when that is. ffmpeg would give them rising times in the order in which they are stored.
/// </summary>
internal static class FrameOrder
{
    /// <summary>The same recording, read so that ffmpeg works out the missing times, where it can.</summary>
    public static Recording WithTimes(Workbench bench)
    {
        // In these codecs, a frame that others refer to is shown when the next such frame is decoded.
        var isSimple = bench.Source.Video!.Codec is "mpeg1video" or "mpeg2video" or "mpeg4";
        var lacksTimes = bench.Source.Format is "avi" or "asf" or "mpeg";
        return isSimple && lacksTimes && bench.Target.Container.StatesFrameTimes
            ? bench.Source with { Probing = [.. bench.Source.Probing, "-fflags", "+genpts"] }
            : bench.Source;
    }

    /// <summary>Refuses a copy whose times would be out of order, unless it is no worse than its source.</summary>
    public static async Task RequireAsync(Workbench bench)
    {
        if (!NeedsTimes(bench) || !await IsUnknownAsync(bench))
            return;
        throw new MediaException(
            MediaFailure.BadRequest,
            $"'{bench.Source.Name}' cannot be copied into {bench.Target.Kind}: " +
            "it does not say when its B-frames are shown, so they would play out of order",
            "Keep its format, or cut without copying.");
    }

    /// <summary>A filter of packets that times frames that are stored in order; null if they have times.</summary>
    public static string? Timing(Workbench bench) =>
        NeedsTimes(bench) && bench.Excerpt.Video.HasUntimed ? "setts=pts=DTS:dts=DTS" : null;

    /// <summary>Whether the video's packets have no times, or wrong ones, for frames that change places.</summary>
    public static async Task<bool> IsUnknownAsync(Workbench bench)
    {
        var (video, excerpt) = (bench.Source.Video!, bench.Excerpt);
        if (video.Picture!.Reordering == 0)
            return false;
        if (excerpt.Video.HasUntimed)
            return true;
        // Times that rise as they are stored are right only if the encoder happened to write no B-frame.
        var stated = excerpt.Video.Packets.ConvertAll(packet => packet.Shown);
        if (video.Codec is not ("h264" or "hevc") || !Rise(stated))
            return false;
        return !Rise(await bench.Ffprobe.ReadShownTimesAsync(bench.Source, excerpt.Entry.Key?.Time ?? default));
    }

    private static bool NeedsTimes(Workbench bench) =>
        bench.Target is { IsLikeSource: false, Container.StatesFrameTimes: true };

    private static bool Rise(List<TimeSpan?> times) => !times.Zip(times.Skip(1)).Any(two => two.Second < two.First);
}
