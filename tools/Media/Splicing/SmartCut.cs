using Optline.Media.Probing;
using Optline.Media.Writing;

namespace Optline.Media.Splicing;

/// <summary>Cuts on the exact frames, and re-encodes only those before the first key frame and from the last.</summary>
internal sealed class SmartCut(Workbench bench, JobPlan plan)
{
    // Where parts meet, one may hold back more frames than the other.
    private const string InOrder = "setts=pts=PTS:dts='max(DTS,PREV_OUTDTS+1)'";

    /// <summary>Writes the output; or warns why that is not safe, and returns null.</summary>
    public static async Task<Recipe?> TryAsync(Workbench bench, JobPlan plan)
    {
        try
        {
            return await new SmartCut(bench, plan).WriteAsync();
        }
        catch (UnsafeSplice obstacle)
        {
            bench.Warn($"re-encoding all of it, since {obstacle.Message}");
        }
        catch (MediaException failure) when (failure.Failure == MediaFailure.FfmpegFailed)
        {
            var reason = string.Join(": ", failure.Details.Take(1).Prepend(failure.Message));
            bench.Warn($"re-encoding all of it, since {reason}");
        }
        return null;
    }

    private async Task<Recipe> WriteAsync()
    {
        var video = bench.Target.HasVideo ? bench.Source.Video! : throw new UnsafeSplice("it has no video");
        if (bench.Excerpt.Frames is { Sizes.Count: > 1 } or { ChangesColours: true })
            throw new UnsafeSplice("its picture changes its format");
        var encoder = MatchingEncoder.For(video);
        if (!bench.Target.Container.Splices.Contains(video.Codec))
            throw new UnsafeSplice($"{bench.Target.Kind} cannot hold {video.Codec} in parts");
        var joints = await Joints.FindAsync(bench, plan);
        if (await FrameOrder.IsUnknownAsync(bench))
            throw new UnsafeSplice("its frames have the wrong times");
        var stills = Stills.Of(bench, plan);
        var grid = stills.AddedFrames == 0 ? FrameGrid.Of(video.Picture!, joints.Packets, plan) : null;
        var pieces = new Pieces(bench, encoder, grid);
        var added = await WritePiecesAsync(pieces, joints, stills);

        var recipe = await JoinAsync(pieces, video);
        var expected = joints.CountBetween(plan.Start, plan.End) + added;
        var counted = (await recipe.ReadBackAsync()).Packets.Count(packet => packet.Track == 0);
        if (counted != expected)
            throw new UnsafeSplice($"the joined parts had {counted} frames, not {expected}");
        return recipe;
    }

    /// <summary>Returns how many frames were added for still pictures.</summary>
    private async Task<int> WritePiecesAsync(Pieces pieces, Joints joints, Stills stills)
    {
        var (from, to) = (joints.Entry.Shown!.Value, joints.Exit?.Shown ?? plan.End);
        var start = stills.AtStart is null ? joints.FirstFrom(plan.Start) : plan.Start;
        var head = stills with { Length = from - start, AtEnd = null };
        if (start < from)
            await pieces.EncodeAsync("Encoding the start", bench.Excerpt.Entry.Seek, start, head);

        var timing = to == plan.End ? stills.From(from - plan.Start).TimingOfCopy() : null;
        await pieces.CopyAsync("Copying", joints.Entry, joints.Stop - joints.First, to - from, timing);

        var tail = stills.From(to - plan.Start);
        if (to < plan.End)
            await pieces.EncodeAsync("Encoding the end", joints.Exit!.Seek, to, tail);
        return head.AddedFrames + (to < plan.End ? tail.AddedFrames : 0);
    }

    private async Task<Recipe> JoinAsync(Pieces pieces, Track video)
    {
        var recipe = new Recipe(bench, plan) { KeepsTimestamps = true };
        recipe.ReadSource(plan.Start - AudioTracks.RunUp);
        var joined = recipe.Read(await pieces.JoinAsync(plan.Start));
        string[] range = video.Picture!.Range is { } stated ? ["-color_range", stated] : [];
        recipe.KeepFrom($"{joined}:0", video, ["-c", "copy", "-bsf", InOrder, .. range]);
        await AudioTracks.KeepAsync(recipe);
        await OtherTracks.AddAsync(recipe, copiesVideo: false);
        await recipe.WriteAsync("Joining", endsEarly: plan.End < bench.Source.Duration);
        return recipe;
    }
}
