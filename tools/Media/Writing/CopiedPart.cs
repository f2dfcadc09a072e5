using Optline.Media.Probing;

namespace Optline.Media.Writing;

/// <summary>What a copy of a part of a video really shows, since it must take along the frames that it needs.</summary>
/// <param name="Start">Where it begins: before 0 if that key frame is one that the source hides.</param>
/// <param name="End">Where it ends.</param>
internal sealed record CopiedPart(TimeSpan Start, TimeSpan End)
{
    // How long a still picture is shown that lies beyond the end that was asked for.
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(40);

    /// <summary>When its last frame is shown.</summary>
    public TimeSpan? Last { get; private init; }

    /// <summary>How many of its frames the source's edit list hides and the output cannot.</summary>
    public int Revealed { get; private init; }

    /// <summary>How many packets it has; null if the source has no more.</summary>
    private int? Count { get; init; }

    /// <summary>How many packets right after its key frame are left out.</summary>
    private int Skipped { get; init; }

    /// <summary>Whether the source shows its last frame for longer than the part does.</summary>
    private bool EndsInPause { get; init; }

    public static CopiedPart Of(Interval asked, Workbench bench)
    {
        var start = StartOf(bench);
        var stored = StoredFrom(start, bench.Excerpt);
        var copied = stored[..CountUpTo(asked.To, stored)];
        if (copied.MaxBy(packet => packet.Time) is not { Time: { } last } lastShown)
            return new(start, asked.To);

        var next = stored.Skip(copied.Count).Min(packet => packet.Time) ?? EndOfVideo(lastShown, bench);
        var endsInPause = next - last > PauseAfter(lastShown, bench.Source.Video!.Picture!.Frame);
        var end = !endsInPause ? next : last < asked.To ? asked.To : last + Moment;
        return new(start, end > asked.To ? end : asked.To)
        {
            Last = last,
            Count = copied.Count < stored.Count ? copied.Count : null,
            Skipped = SkipsLeading(start, bench) ? copied.Skip(1).TakeWhile(packet => packet.Time < start).Count() : 0,
            EndsInPause = endsInPause,
            Revealed = copied.Count(packet => packet.IsHidden && packet.Time >= start),
        };
    }

    /// <summary>
    /// A filter of packets that ends the video with the part. ffmpeg stops by the time at which a frame is decoded, and
    /// so would copy some that are shown later.
    /// </summary>
    public string? Ending => Count is { } count ? $"noise=drop='gte(n,{count})'" : null;

    /// <summary>A filter of packets, for after <see cref="Ending"/>, that starts the video with the part.</summary>
    public string? Opening => Skipped > 0 ? $"noise=drop='between(n,1,{Skipped})'" : null;

    /// <summary>A filter of packets that has a still picture last until the end; null if none stands there.</summary>
    public string? Lasting(Stills stills) =>
        (EndsInPause ? stills with { AtEnd = Last - Start } : stills).TimingOfCopy();

    private static TimeSpan StartOf(Workbench bench)
    {
        var key = bench.Excerpt.Entry.Key;
        // Only an MP4 can hide frames before its start.
        var revealsKey = key is { IsHidden: true } && bench.Target.Container.Format != "mov";
        return key is { Time: { } time } && (time > TimeSpan.Zero || revealsKey) ? time : TimeSpan.Zero;
    }

    // An open GOP has frames that follow its key frame but are shown before it, and Matroska would count their time.
    // In H.264, the later frames may need them.
    private static bool SkipsLeading(TimeSpan start, Workbench bench) =>
        start > TimeSpan.Zero
        && bench.Target.Container.Format == "matroska"
        && bench.Source.Video!.Codec is "hevc" or "mpeg2video";

    /// <summary>The packets that ffmpeg would copy. From the start of a file, it takes the first key frame.</summary>
    private static List<Packet> StoredFrom(TimeSpan start, Excerpt excerpt) =>
    [
        .. excerpt.Video.Packets
            .SkipWhile(packet => start > TimeSpan.Zero ? packet != excerpt.Entry.Key : !packet.IsKey),
    ];

    /// <summary>How many packets it takes to show all frames before a time, with no gap up to the last.</summary>
    private static int CountUpTo(TimeSpan end, List<Packet> stored)
    {
        var (known, count) = (0, stored.FindLastIndex(packet => !packet.IsHidden && packet.Time < end) + 1);
        while (count > known)
        {
            var last = stored.Take(count).Max(packet => packet.Time);
            (known, count) = (count, stored.FindLastIndex(packet => packet.Time <= last) + 1);
        }
        return count;
    }

    // A screen recording's frame rate may be as slow as its pauses, but a copy ends with its last packet.
    private static TimeSpan PauseAfter(Packet last, TimeSpan frame) =>
        Stills.PauseFor(last.Duration > TimeSpan.Zero && last.Duration < frame ? last.Duration : frame);

    private static TimeSpan EndOfVideo(Packet last, Workbench bench)
    {
        var (time, length) = (last.Time!.Value, bench.Source.Duration);
        var end = time + (last.Duration > TimeSpan.Zero ? last.Duration : bench.Source.Video!.Picture!.Frame);
        return time < length && end > length ? length : end;
    }
}
