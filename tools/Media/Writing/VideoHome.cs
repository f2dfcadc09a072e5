using Optline.Media.Formats;

namespace Optline.Media.Writing;

/// <summary>
/// Finds a format that holds a copy of the main video. A file may hold more than its extension promises, as a browser's
/// .webm with H.264 does.
/// </summary>
internal static class VideoHome
{
    /// <summary>The output, in the source's real format if only that holds the video.</summary>
    public static async Task<Target> ChooseAsync(Workbench bench)
    {
        var (target, video) = (bench.Target, bench.Source.Video!);
        var others = target.MuxerOptions is [] ? target.AsSourceMayBe().ToList() : [];
        if (others is [] || target.Container.Splices.Contains(video.Codec) || await CopyTrial.FitsAsync(video, bench))
            return target;
        foreach (var other in others)
        {
            if (await CopyTrial.FitsAsync(video, bench with { Target = other }))
                return other;
        }
        return target;
    }

    /// <summary>A copy's failure, in plain words if another container would have held the video.</summary>
    public static async Task<MediaException> ExplainAsync(MediaException failure, Workbench bench)
    {
        var video = bench.Source.Video!;
        if (await CopyTrial.FitsAsync(video, bench) || await CopyTrial.FindHomeAsync(video, bench) is not { } home)
            return failure;
        var message = $"ffmpeg failed to copy the video ({video.CodecName}) into {bench.Target.Kind}";
        var hint = $"Write a {home} file instead, or cut without copying.";
        return new(MediaFailure.FfmpegFailed, message, [.. failure.Details.Take(1), hint]);
    }
}
