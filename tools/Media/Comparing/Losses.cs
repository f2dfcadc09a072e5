using Optline.Media.Probing;
using Optline.Media.Writing;

namespace Optline.Media.Comparing;

/// <summary>
/// Enforces the rule that what the input holds is in the output, or a warning names it. It compares all that ffprobe
/// says of the two, so that a kind of track or tag that nothing here knows of is noticed too.
/// </summary>
internal sealed class Losses(Recipe recipe, Written output)
{
    private readonly Recording source = recipe.Bench.Source;
    private readonly Reasons reasons = recipe.Reasons;
    private readonly TagLosses tags = new(recipe, output.Recording);
    private readonly List<Loss> ofTracks = [];

    private string Unwritten => $"ffmpeg does not write that into {recipe.Bench.Target.Kind}";

    public List<string> Find()
    {
        var kinds = Enum.GetValues<TrackKind>().Where(kind => kind != TrackKind.Bookkeeping);
        var pairs = kinds.SelectMany(Pair).ToList();
        var shortfalls = new Shortfalls(recipe, output, pairs);
        foreach (var (track, copy) in pairs)
            Compare(track, copy, shortfalls.Of(track));
        return [.. OfTracks(), .. OfFile(), .. Departures.Find(recipe, output)];
    }

    /// <summary>Finds each track's copy in the output, and notes those that have none.</summary>
    private List<(Track Source, Track Copy)> Pair(TrackKind kind)
    {
        List<(Track, Track)> pairs = [];
        var copies = new Queue<Track>(output.Recording.Of(kind));
        var toCome = source.Of(kind).Count(track => !reasons.ForTracks.ContainsKey(track.Index));
        foreach (var track in source.Of(kind))
        {
            if (reasons.ForTracks.TryGetValue(track.Index, out var reason))
            {
                if (reason is not null)
                    ofTracks.Add(new(track, Part: null, reason));
                continue;
            }
            // Most containers drop a track that got no packet, and the next one takes its place.
            var wasDropped = copies.Count < toCome-- && HasNothingInPlan(track);
            if (!wasDropped && copies.TryDequeue(out var copy))
                pairs.Add((track, copy));
            else
                ofTracks.Add(new(track, Part: null, "ffmpeg wrote nothing of it"));
        }
        return pairs;
    }

    private bool HasNothingInPlan(Track track) => !recipe.Bench.Excerpt.All.Of(track)
        .Exists(packet => packet.Time >= recipe.Plan.Start && packet.Time < recipe.Plan.End);

    private void Compare(Track track, Track copy, string? shortfall)
    {
        var isMain = track.Index == source.Video?.Index;
        if (shortfall is not null)
            ofTracks.Add(new(track, shortfall, ReasonForShortfall(track, copy, isMain)));
        foreach (var trait in Traits.Lost(track, copy, isTurned: isMain && reasons.IsTurned))
            ofTracks.Add(new(track, trait, ReasonFor(trait, isMain)));
        if (tags.Missing(track.Tags) is { } missing)
            ofTracks.Add(new(track, missing, Unwritten));
    }

    private string ReasonFor(string trait, bool isMain) =>
        trait == Traits.DolbyVision ? "only a copy into a .mp4 or .mkv file keeps it"
        : (isMain ? reasons.ForPicture : null) ?? Unwritten;

    private string ReasonForShortfall(Track track, Track copy, bool isMain)
    {
        if (track.Kind == TrackKind.Video && !isMain)
            return "a copy of it must start at a key frame of its own";
        if (isMain && recipe.Bench.Excerpt is { Entry.Key: null, Video.Packets: [{ IsKey: false }, ..] })
            return "the input begins between two key frames";
        if (!recipe.Copies(track) && TheoraRepeats.Shorten(copy, recipe.Plan.Duration))
            return TheoraRepeats.Reason;
        if (isMain && !recipe.Copies(track) && HasCloserFramesThan(copy))
            return $"they come closer together than the frame rate of {recipe.Bench.Target.Kind} allows";
        if (!recipe.Copies(track))
            return "ffmpeg could not decode or write that much, so the input may be damaged";
        return isMain
            ? "a copy cannot be decoded without earlier frames, or the input is damaged"
            : "a copy holds only whole packets, or the input is damaged";
    }

    private bool HasCloserFramesThan(Track copy) =>
        !recipe.Bench.Target.Container.Video!.KeepsTimes
        && recipe.Bench.Excerpt.Video.ShortestStep() < output.Scan.Only(copy).ShortestStep() * 0.97;

    /// <summary>One sentence for all the tracks of a kind that lose the same thing for the same reason.</summary>
    private IEnumerable<string> OfTracks() =>
        from loss in ofTracks
        group loss.Track by (loss.Track.Kind, loss.Part, loss.Reason) into same
        let tracks = same.ToList()
        select same.Key.Part is { } part
            ? $"left out {part} of {TrackNames.Of(tracks, source)}: {same.Key.Reason}"
            : $"left out {TrackNames.InFull(tracks, source)}: {same.Key.Reason}";

    private IEnumerable<string> OfFile()
    {
        var unmended = recipe.Bench.Unmended.Select(TrackNames.Unnumbered);
        if (unmended.Any())
            yield return $"left out {string.Join(", ", unmended)}: ffmpeg cannot mend its timestamps";
        var ofHidden = source.Of(TrackKind.Bookkeeping)
            .SelectMany(track => track.Tags)
            .Where(tag => tag.Key == "reel_name");
        if (tags.Missing([.. source.Tags, .. ofHidden]) is { } missing)
            yield return $"left out {missing}: {Unwritten}";
        if (output.Recording.Chapters.Count < ChaptersInPlan())
            yield return $"left out chapters: {Unwritten}";
    }

    private int ChaptersInPlan()
    {
        // An ending by a few milliseconds is no chapter of the cut.
        var slack = TimeSpan.FromMilliseconds(50);
        var (start, end) = (recipe.Plan.Start + slack, recipe.Plan.End - slack);
        return source.Chapters.Count(chapter => chapter.End > start && chapter.Start < end);
    }

    /// <summary>A part of a track that is not in the output; or, with no part, the whole track.</summary>
    private sealed record Loss(Track Track, string? Part, string Reason);
}
