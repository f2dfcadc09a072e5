using Optline.Media.Probing;
using Optline.Media.Writing;

namespace Optline.Media.Comparing;

/// <summary>
/// Finds missing frames and sound, whatever the cause: it compares the packets of each track of the output with those
/// that the source has in the planned part.
/// </summary>
internal sealed class Shortfalls
{
    // Sound comes in packets, and an encoder adds a lead-in.
    private static readonly TimeSpan SoundSlack = TimeSpan.FromSeconds(0.15);

    // A copy of one track may begin a little before the others.
    private static readonly TimeSpan StartSlack = TimeSpan.FromSeconds(0.3);

    private readonly Workbench bench;
    private readonly JobPlan plan;
    private readonly Dictionary<int, (Coverage Planned, Coverage? Real)> tracks = [];

    /// <param name="recipe">What was to be written.</param>
    /// <param name="output">What was written.</param>
    /// <param name="pairs">Each track of the source that is in the output, with the output's.</param>
    public Shortfalls(Recipe recipe, Written output, IEnumerable<(Track Source, Track Copy)> pairs)
    {
        (bench, plan) = (recipe.Bench, recipe.Plan);
        foreach (var (track, copy) in pairs.Where(pair => pair.Source.Kind is TrackKind.Video or TrackKind.Audio))
        {
            var played = output.Played(copy).ToList();
            if (track.Picture is { } picture && recipe.Copies(track))
                played = WithoutOverrun(played, picture);
            if ((track.Picture is null ? PlannedSound(track) : PlannedFrames(track)) is { } planned)
                tracks[track.Index] = (planned, TheoraRepeats.AddTo(Coverage.Of(played), copy));
        }
    }

    /// <summary>What is missing, in words that "of the audio track" can follow; null if nothing is.</summary>
    public string? Of(Track track)
    {
        if (!tracks.TryGetValue(track.Index, out var both))
            return null;
        var (planned, real) = both;
        if (real is null)
            return track.Picture is not null || planned.Length > SoundSlack ? "all" : null;
        if (Delay(planned, real) is var delay && delay > StartSlack)
            return $"the first {Timecode.Format(delay)}";
        if (track.Picture is { } picture)
            return MissingFrames(picture, planned.Moments, real.Count);
        return planned.Length - real.Length > SoundSlack ? Timecode.Format(planned.Length - real.Length) : null;
    }

    private static string? MissingFrames(Picture picture, int planned, int real)
    {
        // An interlaced source may have a packet for each field.
        var hasFieldPackets = picture.IsInterlaced && Math.Abs(planned - 2 * real) <= 4;
        return real < planned && !hasFieldPackets ? $"{planned - real} of the {planned} frames" : null;
    }

    // The few frames that a copy has beyond its end must not make up for missing ones.
    private List<Packet> WithoutOverrun(List<Packet> packets, Picture picture)
    {
        var end = packets.Min(packet => packet.Time) + plan.Duration + picture.Frame / 2;
        return packets.FindAll(packet => packet.Time < end);
    }

    /// <summary>How much later than planned a track starts. Containers differ on the time of a file's start.</summary>
    private TimeSpan Delay(Coverage planned, Coverage real)
    {
        var written = tracks.Values.Where(track => track.Real is not null).ToList();
        var plannedLead = planned.Start - written.Min(track => track.Planned.Start);
        return real.Start - written.Min(track => track.Real!.Start) - plannedLead;
    }

    private Coverage? PlannedSound(Track track)
    {
        // A header may have the decoder skip the first packets. What is hidden before 0 comes back with the video.
        var start = track.Start > plan.Start && track.Start > TimeSpan.Zero ? track.Start.Value : plan.Start;
        var packets = Played(track);
        var inside = packets.Where(packet => packet.Time >= start && packet.Time + packet.Duration <= plan.End);
        var isUnderWay = packets.Exists(packet => packet.Time < start && packet.Time + packet.Duration > start);
        return Coverage.Of(inside) is not { } found ? null
            : isUnderWay ? found with { Start = start, Length = found.Length + (found.Start - start) }
            : found;
    }

    private Coverage? PlannedFrames(Track track)
    {
        var (packets, picture) = (Played(track), track.Picture!);
        // ffmpeg rounds both ends to the track's ticks. Where only decoding is timed, a frame is shown later than that.
        var tick = TimeSpan.FromSeconds(1.0 / Math.Clamp(picture.TicksPerSecond, 1, 1000));
        var lag = packets.Exists(packet => packet.Shown is null) ? picture.Frame * (picture.Reordering + 1) : default;
        var inside = packets.Where(packet => packet.Time >= plan.Start && packet.Time < plan.End - tick - lag);
        if (Coverage.Of(inside.Except(Leading(packets))) is not { } found)
            return null;
        return packets.Exists(packet => packet.Time < plan.Start) ? found with { Start = plan.Start } : found;
    }

    /// <summary>
    /// The frames that follow the first key frame but are shown before it.
    /// They need earlier ones, so no player shows them.
    /// </summary>
    private static IEnumerable<Packet> Leading(List<Packet> packets) =>
        packets.SkipWhile(packet => !packet.IsKey).ToList() is [var key, .. var later]
            ? later.TakeWhile(packet => packet.Time < key.Time)
            : [];

    // What is hidden before the start of the file is in a plan only if it comes back.
    private List<Packet> Played(Track track) =>
        bench.Excerpt.All.Of(track).FindAll(packet => !packet.IsHidden || packet.Time < TimeSpan.Zero);
}
