namespace Optline.Media.Writing;

/// <summary>Carries the main video into the output as it is.</summary>
internal static class VideoCopy
{
    public static async Task AddAsync(Recipe recipe, CopiedPart part)
    {
        var (bench, video) = (recipe.Bench, recipe.Bench.Source.Video!);
        // Whatever lies between the place that ffmpeg lands on and the key frame would be copied too.
        string[] dropEarlier = part.Start > TimeSpan.Zero ? ["-copypriorss", "0"] : [];
        // Matroska holds Dolby Vision, but ffmpeg refuses the letters that an MP4 may have for it.
        var needsPlainTag = video.CodecTag is "dvh1" or "dvhe" && bench.Target.Container.Format == "matroska";
        string[] tag = needsPlainTag ? ["-tag", "hvc1"] : [];
        string[] settings = ["-c", "copy", .. dropEarlier, .. Filtering(recipe, part), .. tag];
        recipe.Reasons.RevealedFrames = part.Revealed;
        if (bench.Excerpt.Frames.OutdatesHeader && !bench.Source.IsBroadcast)
            await Detour.KeepVideoAsync(recipe, video, settings);
        else
            recipe.Keep(video, settings);
    }

    // Only the filter for a still picture reckons in seconds, which not every container allows.
    private static string[] Filtering(Recipe recipe, CopiedPart part)
    {
        var (bench, ticks) = (recipe.Bench, recipe.Bench.Source.Video!.Picture!.TicksPerSecond);
        string[] filters = [.. new[] { part.Ending, part.Opening, FrameOrder.Timing(bench) }.OfType<string>()];
        var lasting = part.Lasting(Stills.AtEndOf(bench, recipe.Plan));
        var all = lasting is null ? null : string.Join(',', [.. filters, lasting]);
        if (bench.Target.Container.Timing(all, ticks) is [_, ..] timed)
            return timed;
        return filters is [] ? [] : ["-bsf", string.Join(',', filters)];
    }
}
