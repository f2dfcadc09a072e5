using Optline.Media.Probing;
using Optline.Media.Processes;

namespace Optline.Media.Writing;

/// <summary>
/// Finds out whether a copy of a track would work in the output, by copying a moment of it.
/// What a container holds differs between versions of ffmpeg, and some take a track that no one can read back.
/// </summary>
internal static class CopyTrial
{
    /// <summary>ffmpeg's complaints, of which there may be none; null if the copy works.</summary>
    public static async Task<IReadOnlyList<string>?> FindObstacleAsync(Track track, Workbench bench)
    {
        if (track.HasDecoder && !IsInDoubt(track, bench))
            return null;
        return await TryAsync(track, bench);
    }

    /// <summary>Whether the output holds a copy, which is tried even where there is little doubt.</summary>
    public static async Task<bool> FitsAsync(Track track, Workbench bench) => await TryAsync(track, bench) is null;

    /// <summary>The extension of a container in which a copy does work; null if none is known.</summary>
    public static async Task<string?> FindHomeAsync(Track track, Workbench bench)
    {
        string[] candidates = bench.Source.Format == "mov" ? [".mov", ".mkv"] : [".mkv", ".m2ts"];
        foreach (var extension in candidates)
        {
            if (await TryAsync(track, bench, extension, []) is null)
                return extension;
        }
        return null;
    }

    /// <summary>
    /// Whether ffmpeg would drop what a decoder needs. An MP4 keeps that in a box of the codec's own.
    /// </summary>
    public static bool LosesConfiguration(Track track, Recording source) =>
        track.IsBlank
        || (source.Format == "mov" && !track.HasDecoder && (track.Codec == "" || track.ConfigurationBytes == 0));

    private static bool IsInDoubt(Track track, Workbench bench)
    {
        var container = bench.Target.Container;
        if (track.Codec == container.Audio?.Codec)
            return false;
        // Cameras and browsers put more into these than ffmpeg does.
        if (bench.Target.IsLikeSource)
            return container.Format is "mov" or "mpegts" or "matroska" && !container.HoldsFiles;
        // A rarer format may refuse any track that comes alone.
        return container.Video is null
            || container.Format is "mov" or "matroska" or "mpegts" or "mpeg" or "flv" or "avi" or "asf" or "ogg";
    }

    private static Task<IReadOnlyList<string>?> TryAsync(Track track, Workbench bench) =>
        TryAsync(track, bench, Path.GetExtension(bench.Target.Name), bench.Target.MuxerOptions);

    private static async Task<IReadOnlyList<string>?> TryAsync(
        Track track, Workbench bench, string extension, string[] muxer)
    {
        if (LosesConfiguration(track, bench.Source))
            return [];
        var file = "trial" + extension;
        string[] copying = ["-map", $"0:{track.Index}", "-c", "copy", "-frames", "50", "-map_chapters", "-1"];
        try
        {
            await bench.RunStepAsync([.. bench.Source.Input, .. copying, .. muxer, Argument.File(file)]);
            var trial = await bench.Ffprobe.DescribeAsync(Path.Combine(bench.Staged.Folder, file), file);
            return trial.Of(track.Kind).Any(copy => IsSame(track, copy)) ? null : [];
        }
        catch (MediaException failure) when (failure.Failure is MediaFailure.FfmpegFailed or MediaFailure.BadInput)
        {
            return failure.Details;
        }
    }

    // A container may have two names for one kind of PCM, so any track that can be decoded has passed.
    private static bool IsSame(Track track, Track copy) => track.HasDecoder
        ? copy.HasDecoder && !copy.IsBlank
        : copy.CodecName == track.CodecName && copy.ConfigurationBytes == track.ConfigurationBytes;
}
