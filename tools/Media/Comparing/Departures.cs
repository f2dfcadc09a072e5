using Optline.Media.Writing;

namespace Optline.Media.Comparing;

/// <summary>Finds where an output is not what the user has reason to expect, though nothing was left out.</summary>
internal static class Departures
{
    // Short of this, a difference is the rounding of frames and audio packets.
    private static readonly TimeSpan Noticeable = TimeSpan.FromSeconds(0.35);

    public static IEnumerable<string> Find(Recipe recipe, Written output) =>
    [
        .. OfPicture(recipe), .. OfColours(recipe, output), .. OfSound(recipe),
        .. OfLength(recipe.Plan.Duration, output),
    ];

    private static IEnumerable<string> OfPicture(Recipe recipe)
    {
        if (!recipe.Bench.Target.HasVideo)
            yield break;
        var (video, frames) = (recipe.Bench.Source.Video!, recipe.Bench.Excerpt.Frames);
        if (frames.Sizes is [_, _, ..] sizes)
        {
            var outcome = recipe.Copies(video)
                ? "a copy keeps each size, which not every player can follow"
                : $"all frames are fitted into {video.Picture!.Size}";
            yield return $"the picture changes size ({string.Join(", ", sizes)}): {outcome}";
        }
        if (frames.ChangesColours && !recipe.Copies(video))
            yield return "the picture changes its HDR, depth or range: all frames are encoded like the first";
        if (recipe.Reasons.RevealedFrames is > 0 and var count)
        {
            yield return $"the result shows {count} of the frames that the input's edit list hides: " +
                $"a copy needs them, and they cannot be hidden in {recipe.Bench.Target.Kind}";
        }
    }

    // Players agree on the matrix of a small unmarked picture, and Theora and VP8 have only one.
    private static IEnumerable<string> OfColours(Recipe recipe, Written output)
    {
        var wasRgb = recipe.Bench.Source.Video is { Picture.IsRgb: true };
        var isUnmarked = output.Recording.Video is
        { Codec: not ("theora" or "vp8"), Picture: { IsRgb: false, Matrix: null, Size.IsHighDefinition: true } };
        var kind = recipe.Bench.Target.Kind;
        return wasRgb && isUnmarked ? [$"some players may shift the colours: {kind} does not mark their matrix"] : [];
    }

    private static IEnumerable<string> OfSound(Recipe recipe) =>
        from track in recipe.Bench.Source.Audio
        where recipe.Reasons.ForConversions.ContainsKey(track.Index)
        where !recipe.Reasons.ForTracks.ContainsKey(track.Index)
        group track by recipe.Reasons.ForConversions[track.Index] into same
        select $"converted {TrackNames.InFull([.. same], recipe.Bench.Source)}: {same.Key}";

    private static IEnumerable<string> OfLength(TimeSpan planned, Written output)
    {
        if ((output.Duration - planned).Duration() <= Noticeable)
            return [];
        var cause = output.Duration > planned ? "its last frame or packet lasts past the end"
            : output.EndOfPackets > planned - Noticeable ? "its frames reach the end, but its header says less"
            : TheoraRepeats.Shorten(output.Recording.Video, planned) ? TheoraRepeats.Reason
            : "the input is damaged, or has no frames for the rest";
        return [$"the result plays for {Timecode.Format(output.Duration)}, not {Timecode.Format(planned)}: {cause}"];
    }
}
