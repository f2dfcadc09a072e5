using Optline.Media.Probing;
using Optline.Media.Processes;
using Optline.Media.Splicing;
using Optline.Media.Writing;

namespace Optline.Media;

/// <summary>Cuts a part out of an audio or video file, by default into <c>trim.NAME</c> beside it.</summary>
/// <param name="input">The file to read.</param>
public sealed class TrimJob(string input) : MediaJob(input)
{
    private const string Pass = "Trimming";

    /// <summary>Where the part begins. A frame at exactly this time is kept.</summary>
    public TimeSpan Start { get; init; }

    /// <summary>
    /// Where the part ends. A frame at exactly this time is left out.
    /// Null, or a time past the file's end, means the file's end.
    /// </summary>
    public TimeSpan? End { get; init; }

    /// <summary>
    /// Whether to copy from the key frame at or before <see cref="Start"/> instead of re-encoding:
    /// fast and lossless, but not exact.
    /// </summary>
    public bool Copy { get; init; }

    /// <summary>
    /// Whether to re-encode only up to the first key frame and from the last, and copy all between: exact, and nearly
    /// lossless. Where that is not safe, all is re-encoded, and a warning says why.
    /// </summary>
    public bool Smart { get; init; }

    private protected override string OutputPrefix => "trim.";

    private protected override void CheckSettings()
    {
        if (Copy && Smart)
            throw Refusal("a cut is either a copy or smart, not both");
        if (Start < TimeSpan.Zero)
            throw Refusal($"the start, {Timecode.Format(Start)}, is negative");
        if (End is { } end && end <= Start)
            throw Refusal($"the end, {Timecode.Format(end)}, is not after the start, {Timecode.Format(Start)}");
    }

    private protected override async Task<Recipe> WriteAsync(Workbench bench)
    {
        var length = bench.Source.Duration;
        if (Start >= length)
            throw StartsTooLate(length);
        if (Copy && Start > TimeSpan.Zero && bench.Target.HasVideo && bench.Source.IsRawVideo)
            throw Refusal($"'{Input}' cannot be cut by copying: it has no timed key frames");

        var asked = new Interval(Start, End < length ? End.Value : length);
        if (Copy)
            return bench.Target.HasVideo ? await CopyVideoAsync(bench, asked) : await CopySoundAsync(bench, asked);
        bench = await bench.LookingAtAsync(asked, copies: false);
        var part = WholeFrames.Of(asked, bench);
        var plan = bench.Announce(part.From, part.To);
        var spliced = Smart ? await SmartCut.TryAsync(bench, plan) : null;
        return spliced ?? await EncodeAsync(new(bench, plan));
    }

    private async Task<Recipe> CopyVideoAsync(Workbench bench, Interval asked)
    {
        bench = bench with { Target = await VideoHome.ChooseAsync(bench) };
        bench = await (bench with { Source = FrameOrder.WithTimes(bench) }).LookingAtAsync(asked, copies: true);
        await FrameOrder.RequireAsync(bench);
        var part = CopiedPart.Of(asked, bench);
        var recipe = new Recipe(bench, bench.Announce(part.Start, part.End, part.Last >= asked.To));
        recipe.ReadSource(SeekFor(recipe));
        await VideoCopy.AddAsync(recipe, part);
        await AudioTracks.CopyAsync(recipe);
        return await MediaException.CatchFailureAsync(FinishAsync(recipe)) is { } failure
            ? throw await VideoHome.ExplainAsync(failure, bench)
            : recipe;
    }

    private async Task<Recipe> CopySoundAsync(Workbench bench, Interval asked)
    {
        bench = await bench.LookingAtAsync(asked, copies: true);
        var recipe = new Recipe(bench, bench.Announce(asked.From, asked.To));
        recipe.ReadSource(SeekFor(recipe));
        await AudioTracks.CopyAsync(recipe);
        return await FinishAsync(recipe);
    }

    // Two steps: jump to a key frame, then decode and discard up to the start.
    // With one, MPEG streams lose all up to the next key frame.
    private async Task<Recipe> EncodeAsync(Recipe recipe)
    {
        var (bench, plan) = (recipe.Bench, recipe.Plan);
        recipe.ReadSource(SeekFor(recipe));
        if (bench.Target.HasVideo)
        {
            var stills = Stills.Of(bench, plan);
            var encoding = await VideoEncoding.ChooseAsync(bench.Source.Video!, bench);
            var start = Argument.Seconds(plan.Start);
            string[] shift = bench.Source.IsRawVideo ? [$"setpts=PTS-round({start}/TB)"] : [];
            var cutting = stills.Cutting(startsLate: plan.Start > TimeSpan.Zero, endsEarly: EndsEarly(bench));
            encoding.AddTo(recipe, [.. shift, .. cutting], stills.OptionsFor(bench.Target.Container));
        }
        await AudioTracks.EncodeAsync(recipe);
        return await FinishAsync(recipe);
    }

    private async Task<Recipe> FinishAsync(Recipe recipe)
    {
        await OtherTracks.AddAsync(recipe, copiesVideo: Copy);
        await recipe.WriteAsync(Pass, EndsEarly(recipe.Bench));
        return recipe;
    }

    private bool EndsEarly(Workbench bench) => End <= bench.Source.Duration;

    private static TimeSpan SeekFor(Recipe recipe)
    {
        var (forVideo, forSound) = (recipe.Bench.Excerpt.Entry.Seek, recipe.Plan.Start - AudioTracks.RunUp);
        return forVideo < forSound ? forVideo : forSound;
    }

    private MediaException StartsTooLate(TimeSpan length)
    {
        var (start, end) = (Timecode.Format(Start), Timecode.Format(length));
        return Refusal($"the start, {start}, is not before the end of '{Input}', which is {end} long");
    }
}
