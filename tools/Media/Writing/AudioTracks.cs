using Optline.Media.Formats;
using Optline.Media.Probing;

namespace Optline.Media.Writing;

/// <summary>Carries the sound into the output.</summary>
internal static class AudioTracks
{
    /// <summary>A lossy decoder starts with silence, so it is given this much before the cut.</summary>
    public static readonly TimeSpan RunUp = TimeSpan.FromSeconds(0.5);

    // In seconds. What an encoder puts before the sound is shorter than this.
    private const double LongestLeadIn = 0.1;

    private const string UsualLayouts = "aformat=channel_layouts=7.1|6.1|5.1|5.0|quad|3.0|stereo|mono";

    /// <summary>Encodes each track that ffmpeg can decode.</summary>
    public static async Task EncodeAsync(Recipe recipe)
    {
        foreach (var track in Chosen(recipe))
        {
            if (track.HasDecoder)
                Encode(recipe, track, await StaysLosslessAsync(recipe.Bench, track) ? ["-c", track.Codec] : null);
            else if (await TryCopyAsync(recipe, track) is not null)
                LeaveOutUndecodable(recipe, track);
        }
    }

    /// <summary>Copies the sound if the container stays the same, and encodes what cannot be copied.</summary>
    public static async Task KeepAsync(Recipe recipe)
    {
        if (!recipe.Bench.Target.IsLikeSource)
        {
            await EncodeAsync(recipe);
            return;
        }
        foreach (var track in Chosen(recipe))
        {
            if (await TryCopyAsync(recipe, track) is null)
                continue;
            if (track.HasDecoder)
                await ConvertAsync(recipe, track);
            else
                LeaveOutUndecodable(recipe, track);
        }
    }

    /// <summary>Encodes nothing. It fails rather than write no sound where another cut would have some.</summary>
    public static async Task CopyAsync(Recipe recipe)
    {
        MediaException? refusal = null;
        foreach (var track in Chosen(recipe))
        {
            if (await TryCopyAsync(recipe, track) is not { } complaints)
                continue;
            if (!track.HasDecoder)
            {
                LeaveOutUndecodable(recipe, track);
                continue;
            }
            var home = await CopyTrial.FindHomeAsync(track, recipe.Bench);
            recipe.Reasons.LeaveOut(track, CannotCopy(recipe, home));
            refusal ??= Refusal(recipe, track, home, complaints);
        }
        if (refusal is not null && !recipe.Has(TrackKind.Audio))
            throw refusal;
    }

    private static List<Track> Chosen(Recipe recipe)
    {
        var (target, all) = (recipe.Bench.Target, recipe.Bench.Source.Audio.ToList());
        foreach (var track in all.FindAll(track => track.IsBlank && track.HasDecoder))
        {
            recipe.Reasons.LeaveOut(track, "ffmpeg finds no sound in it");
            all.Remove(track);
        }
        var chosen = !target.HasAudio ? []
            : target.Container.HoldsOneAudio ? [.. all.OrderByDescending(Merit).Take(1)]
            : all;
        foreach (var track in all.Except(chosen))
            recipe.Reasons.LeaveOut(track, $"{target.Kind} holds {(target.HasAudio ? "only one" : "no sound")}");
        return chosen;
    }

    private static (bool, bool) Merit(Track track) => (track.HasDecoder, track.Marks.Contains("default"));

    /// <summary>Returns null if the track is now in the recipe, or else ffmpeg's complaints.</summary>
    private static async Task<IReadOnlyList<string>?> TryCopyAsync(Recipe recipe, Track track)
    {
        // A copy would state the whole file's length and place. Encoding it anew loses nothing.
        if (track.Codec == "flac" && recipe.Bench.Target.Container.Format is "flac" or "ogg")
        {
            Encode(recipe, track, ["-c", "flac"]);
            return null;
        }
        if (await CopyTrial.FindObstacleAsync(track, recipe.Bench) is { } obstacle)
            return obstacle;
        string[] settings = ["-c", "copy", .. DroppingEarlier(recipe, track)];
        // ffmpeg 9 takes what an edit list hides for a lead-in, and has Matroska skip as much of the cut.
        var hasLongLeadIn = track.LeadInSamples > track.SampleRate * LongestLeadIn;
        if (hasLongLeadIn && recipe.Bench.Target.Container.Format == "matroska")
            await Detour.KeepSoundAsync(recipe, track, settings);
        else
            recipe.Keep(track, settings);
        return null;
    }

    private static async Task ConvertAsync(Recipe recipe, Track track)
    {
        Encode(recipe, track);
        var home = await CopyTrial.FindHomeAsync(track, recipe.Bench);
        recipe.Reasons.ForConversions[track.Index] = CannotCopy(recipe, home);
    }

    // ffmpeg's defaults would turn a 24-bit WAV into 16 bits, and Apple Lossless into AAC.
    private static async Task<bool> StaysLosslessAsync(Workbench bench, Track track) =>
        bench.Target.IsLikeSource
        && (!bench.Target.HasVideo || LeavesSoundToFfmpeg(bench))
        && track.IsLosslessAudio
        && await CopyTrial.FindObstacleAsync(track, bench) is null;

    // A DVD's PCM is the exception, since ffmpeg's encoder takes few of its forms.
    private static bool LeavesSoundToFfmpeg(Workbench bench) =>
        bench.Target.Container.Audio == SoundEncoder.Usual && !bench.Source.IsBroadcast;

    private static void Encode(Recipe recipe, Track track, string[]? encoder = null)
    {
        var target = recipe.Bench.Target;
        var bitRate = Coverage.BitRateOf(recipe.Bench.Excerpt.All.Of(track));
        encoder ??= target.Container.Pcm?.EncoderFor(track) is { } pcm
            ? ["-c", pcm]
            : target.Container.Audio!.For(track, bitRate);
        List<string> filters = recipe.Plan.Start > TimeSpan.Zero ? ["atrim=start=0"] : [];
        // In AAC, few players understand the speakers "at the side" that AC-3 has.
        var isAacAtSide = encoder is ["-c", "aac", ..] && track.ChannelLayout is "5.1(side)" or "5.0(side)";
        if (isAacAtSide || (target.Container.NeedsUsualLayout && track.Channels > 2))
            filters.Add(UsualLayouts);
        recipe.Keep(track, filters is [] ? encoder : [.. encoder, "-filter", string.Join(',', filters)]);
    }

    // An MP4 can hold the packets that the decoder needs first, and play none of them.
    private static string[] DroppingEarlier(Recipe recipe, Track track) => recipe.Bench.Target.Container switch
    {
        { Format: "mov" } when recipe.Plan.Start == TimeSpan.Zero => [],
        { Format: "mov" } mp4 => mp4.Timing("noise=drop='lt(pts*tb,-0.1)'", track.SampleRate),
        _ when recipe.Plan.Start == TimeSpan.Zero && !HidesItsStart(recipe, track) => [],
        _ => ["-copypriorss", "0"],
    };

    private static bool HidesItsStart(Recipe recipe, Track track) =>
        recipe.Bench.Excerpt.All.Of(track) is [{ IsHidden: true, Time.TotalSeconds: < -LongestLeadIn }, ..];

    private static void LeaveOutUndecodable(Recipe recipe, Track track) =>
        recipe.Reasons.LeaveOut(track, "ffmpeg has no decoder for it, and a copy of it would not play");

    private static string CannotCopy(Recipe recipe, string? home) =>
        $"ffmpeg cannot copy it into {recipe.Bench.Target.Kind}"
        + (home is null ? "" : $"; write a {home} file to keep it");

    private static MediaException Refusal(Recipe recipe, Track track, string? home, IReadOnlyList<string> complaints)
    {
        var message = $"ffmpeg failed to copy the sound ({track.CodecName}) into {recipe.Bench.Target.Kind}";
        var hint = home is null ? "Cut without copying." : $"Write a {home} file instead, or cut without copying.";
        return new(MediaFailure.FfmpegFailed, message, [.. complaints.Take(1), hint]);
    }
}
