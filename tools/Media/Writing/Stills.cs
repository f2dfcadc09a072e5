using Optline.Media.Formats;
using Optline.Media.Probing;
using Optline.Media.Processes;

namespace Optline.Media.Writing;

/// <summary>
/// Where a cut's picture stands still at its start or end. Screen recorders write no frames while nothing changes.
/// Times are from the start of the cut.
/// </summary>
/// <param name="Length">How long the cut is.</param>
/// <param name="Frame">How long one frame usually is.</param>
/// <param name="AtStart">When the picture that stands at the start was first shown.</param>
/// <param name="AtEnd">When the last picture is first shown, if it then stands until the end.</param>
internal sealed record Stills(TimeSpan Length, TimeSpan Frame, TimeSpan? AtStart, TimeSpan? AtEnd)
{
    // ffprobe rounds its times.
    private static readonly TimeSpan Slack = TimeSpan.FromMilliseconds(2);

    /// <summary>How many frames it adds to those that start inside the cut.</summary>
    public int AddedFrames => (AtStart is null ? 0 : 1) + (AtEnd is null ? 0 : 1);

    /// <summary>
    /// A filter of packets that states how long a frame lasts. Versions of ffmpeg disagree about the last.
    /// </summary>
    public static string Lasting(TimeSpan frame) => $"setts=pts=PTS:dts=DTS:duration={Seconds(frame)}/TB";

    /// <summary>How long a picture must stand to count as still, given how long a frame usually is.</summary>
    public static TimeSpan PauseFor(TimeSpan frame) => Picture.Pause > frame * 1.5 ? Picture.Pause : frame * 1.5;

    public static Stills Of(Workbench bench, JobPlan plan)
    {
        var video = bench.Excerpt.Video;
        // The frames of a truncated file stop too, but that is no still picture.
        var stands = video.From(plan.Start) is { } next ? next >= plan.Start + Picture.Pause : video.IsIntact;
        var isHeld = stands && plan.Start > TimeSpan.Zero && bench.Excerpt.Entry.Key is not null;
        return Ending(bench, plan, atStart: isHeld ? video.Before(plan.Start) - plan.Start : null);
    }

    /// <summary>For a cut that starts with a frame of its own.</summary>
    public static Stills AtEndOf(Workbench bench, JobPlan plan) => Ending(bench, plan, atStart: null);

    /// <summary>
    /// Filters that keep the cut's frames, with a still picture both where it starts and where it ends.
    /// </summary>
    public IEnumerable<string> Cutting(bool startsLate, bool endsEarly)
    {
        if (AtStart is { } held)
            yield return $"setpts='if(lt(abs(T-({Seconds(held)})),{Seconds(Slack)}),0,PTS)'";
        if (startsLate)
            yield return "trim=start=0";
        if (endsEarly)
            yield return "trim=end=" + Seconds(Length);
        if (AtEnd is not { } last)
            yield break;
        yield return "tpad=stop=1:stop_mode=clone";
        yield return $"setpts='if(gte(PREV_INT,{Seconds(last - Slack)}),{Seconds(Length - Frame)}/TB,PTS)'";
    }

    /// <summary>For the encoder. With frames out of order around a pause, an MP4 would misstate its length.</summary>
    public string[] OptionsFor(Container container) =>
        AddedFrames == 0 ? [] : ["-bf", "0", .. container.Timing(Lasting(Frame))];

    /// <summary>The same, for the part of the cut that starts at a later frame.</summary>
    public Stills From(TimeSpan start) => new(Length - start, Frame, AtStart: null, AtEnd - start);

    /// <summary>
    /// For a copy: a filter of packets that has a still picture last until the end of the cut, and no longer.
    /// </summary>
    public string? TimingOfCopy()
    {
        if (AtEnd is not { } last)
            return null;
        var isLast = $"lt(abs(PTS*TB-{Seconds(last)}),{Seconds(Slack)})";
        return $"setts=pts=PTS:dts=DTS:duration='if({isLast},{Seconds(Length - last)}/TB,DURATION)'";
    }

    private static Stills Ending(Workbench bench, JobPlan plan, TimeSpan? atStart)
    {
        var (track, video) = (bench.Source.Video!, bench.Excerpt.Video);
        var (frame, previous) = (track.Picture!.Frame, video.Before(plan.End));
        var last = previous < plan.Start ? (atStart is null ? null : TimeSpan.Zero) : previous - plan.Start;
        var pause = PauseFor(frame);
        // A video track may simply end before the sound does.
        var hasEnded = video.From(plan.End) is null && previous >= plan.Start && track.End <= previous + pause;
        var stands = plan.Duration - last > pause && video.IsIntact && !hasEnded && !bench.Source.IsRawVideo;
        return new(plan.Duration, frame, atStart, stands ? last : null);
    }

    private static string Seconds(TimeSpan time) => Argument.Seconds(time);
}
