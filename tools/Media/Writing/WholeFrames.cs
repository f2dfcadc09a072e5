using Optline.Media.Probing;

namespace Optline.Media.Writing;

/// <summary>
/// Moves the ends of a cut onto frames, where the source or the encoder counts time in whole frames. ffmpeg would round
/// a time between two, and so take a frame from outside the cut, or push the last one past its end.
/// </summary>
internal static class WholeFrames
{
    // The sound moves with an end, so a slide show's ends stay where they are.
    private static readonly TimeSpan LongestFrame = TimeSpan.FromSeconds(1);

    /// <summary>The part to encode, which has the frames of the one that was asked for.</summary>
    public static Interval Of(Interval asked, Workbench bench)
    {
        if (!bench.Target.HasVideo || !RoundsTimes(bench))
            return asked;
        var (video, frame) = (bench.Excerpt.Video, bench.Source.Video!.Picture!.Frame);
        var reach = (frame < LongestFrame ? frame : LongestFrame) + TimeSpan.FromMilliseconds(1);
        var (from, to) = (StartOf(asked.From, video, reach), EndOf(asked.To, video, reach, frame));
        to = to < bench.Source.Duration ? to : bench.Source.Duration;
        return from < to ? new(from, to) : asked;
    }

    private static bool RoundsTimes(Workbench bench) =>
        !bench.Target.Container.Video!.KeepsTimes || bench.Source.Video!.Picture!.TicksPerSecond is > 0 and < 250;

    // A picture that goes on standing well into the cut is a part of it.
    private static TimeSpan StartOf(TimeSpan asked, PacketScan video, TimeSpan reach)
    {
        if (video.Before(asked) is not { } previous || previous < TimeSpan.Zero || video.From(asked) is not { } next)
            return asked;
        var start = next - asked < Picture.Pause ? next : previous;
        return (start - asked).Duration() <= reach ? start : asked;
    }

    private static TimeSpan EndOf(TimeSpan asked, PacketScan video, TimeSpan reach, TimeSpan frame) =>
        (video.From(asked) ?? video.Before(asked) + frame) is { } next && next > asked && next - asked <= reach
            ? next
            : asked;
}
