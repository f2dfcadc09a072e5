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
        string[] settings = ["-c", "copy", .. dropEarlier, .. part.Ending(recipe), .. tag];
        recipe.Reasons.RevealedFrames = part.Revealed;
        if (bench.Excerpt.Frames.OutdatesHeader && !bench.Source.IsBroadcast)
            await Detour.KeepVideoAsync(recipe, video, settings);
        else
            recipe.Keep(video, settings);
    }
}
