using System.Globalization;
using Optline.Media.Comparing;
using Optline.Media.Writing;

namespace Optline.Media;

/// <summary>
/// Steadies a shaky video with ffmpeg's vid.stab filters, by default into <c>stabilized_NAME</c> beside it.
/// </summary>
/// <param name="input">The video to read.</param>
public sealed class StabilizeJob(string input) : MediaJob(input)
{
    /// <summary>The least <see cref="Shake"/>.</summary>
    public const int MinShake = 1;

    /// <summary>The greatest <see cref="Shake"/>.</summary>
    public const int MaxShake = 10;

    /// <summary>The <see cref="Shake"/> of a job that sets none.</summary>
    public const int DefaultShake = 5;

    /// <summary>The least <see cref="Zoom"/>: at -100 no picture would be left.</summary>
    public const double MinZoom = -99;

    /// <summary>The greatest <see cref="Zoom"/>.</summary>
    public const double MaxZoom = 100;

    // Relative to the staging folder, in which ffmpeg runs: no name of the user's ever enters a filter argument.
    private const string Transforms = "transforms.trf";

    // Given a mix of shared and unshared frames, vid.stab overwrites the decoder's:
    // https://github.com/georgmartius/vid.stab/issues/144
    private const string OwnFrames = "copy";

    private const string LightSharpen = "unsharp=5:5:0.8:3:3:0.4";

    private const string ToneMap =
        "zscale=t=linear:npl=100,format=gbrpf32le,zscale=p=bt709,tonemap=hable:desat=0,zscale=t=bt709:m=bt709:r=tv," +
        "format=yuv420p,sidedata=delete";

    /// <summary>How shaky the video is, from 1 (a little) to 10 (very).</summary>
    public int Shake { get; init; } = DefaultShake;

    /// <summary>
    /// The percentage to zoom in, or out if negative; null for just enough to hide the moving borders.
    /// </summary>
    public double? Zoom { get; init; }

    private protected override string OutputPrefix => "stabilized_";

    private string Detect =>
        string.Create(CultureInfo.InvariantCulture, $"vidstabdetect=result={Transforms}:shakiness={Shake}");

    // A zoom is added to the computed one unless optzoom is off.
    private string Transform => Zoom is { } zoom
        ? string.Create(CultureInfo.InvariantCulture, $"vidstabtransform=input={Transforms}:optzoom=0:zoom={zoom}")
        : $"vidstabtransform=input={Transforms}:optzoom=1";

    private protected override void CheckSettings()
    {
        if (Shake is < MinShake or > MaxShake)
            throw Refusal($"the shake must be {MinShake} to {MaxShake}, not {Shake}");
        if (Zoom is not (null or (>= MinZoom and <= MaxZoom)))
            throw Refusal($"the zoom must be {MinZoom} to {MaxZoom} percent, not {Zoom}");
    }

    private protected override async Task<Recipe> WriteAsync(Workbench bench)
    {
        var (source, target) = (bench.Source, bench.Target);
        if (source.Video is null)
            throw new MediaException(MediaFailure.BadInput, $"'{Input}' has no video");
        if (!target.HasVideo)
            throw Refusal($"'{target.Name}' names a format that holds no video");
        await bench.Ffmpeg.RequireFiltersAsync("vidstabdetect", "vidstabtransform", "unsharp");

        var plan = bench.Announce(TimeSpan.Zero, source.Duration);
        bench = await bench.LookingAtAsync(new(plan.Start, plan.End), copies: false);
        var picture = bench.Source.Video!.Picture!;
        var mapsTones = picture.IsHdr && await bench.Ffmpeg.HasFilterAsync("zscale");
        string[] analyzing = [.. Filtering(bench, Detect), "-f", "null", "-"];
        await bench.RunPassAsync("Pass 1 of 2: analyzing", plan.Duration, analyzing);
        // The zoom is settled before the first frame, so the user hears of it before the long pass.
        if (Zoom is null && await LargeZoom.FindAsync(bench, Filtering(bench, Transform + ":debug=1")) is { } warning)
            bench.Warn(warning);
        return await SteadyAsync(new(bench, plan), mapsTones);
    }

    /// <summary>vid.stab takes whole frames of 8 bits.</summary>
    private static IEnumerable<string> Preparing(Workbench bench, bool mapsTones)
    {
        var picture = bench.Source.Video!.Picture!;
        var matrix = mapsTones ? null : ColourMatrix.For(picture, bench.Target.Container.Video!);
        if (picture.IsInterlaced)
            yield return VideoEncoding.Deinterlace;
        yield return VideoEncoding.EvenSize();
        if (mapsTones)
            yield return ToneMap;
        else if (picture.IsFullRange)
            yield return "scale=in_range=pc:out_range=pc";
        else if (matrix is not null)
            yield return "scale=" + matrix.Scaling;
        yield return picture.IsTransparent ? "format=yuva420p" : "format=yuv420p";
        if (matrix is not null)
            yield return matrix.Marking;
    }

    /// <summary>The options that put the video through one of vid.stab's filters, with no output named.</summary>
    private static string[] Filtering(Workbench bench, string filter)
    {
        var source = bench.Source;
        string[] reading = [.. Recipe.Reading(source, default, default), "-map", $"0:{source.Video!.Index}"];
        var chain = string.Join(',', [.. Conforming.Filters(bench), .. Preparing(bench, mapsTones: false), filter]);
        return [.. reading, "-vf", chain, "-fps_mode", "vfr"];
    }

    private async Task<Recipe> SteadyAsync(Recipe recipe, bool mapsTones)
    {
        var video = recipe.Bench.Source.Video!;
        var picture = video.Picture!;
        var range = picture.IsFullRange && !mapsTones ? "pc" : "tv";
        var prepared = picture with { PixelFormat = "yuv420p", IsTopFieldFirst = null, Range = range };
        if (picture.IsInterlaced || picture.Bits > 8)
            recipe.Reasons.ForPicture = "vid.stab works on whole frames of 8 bits";
        recipe.ReadSource(TimeSpan.Zero);
        var encoding = await VideoEncoding.ChooseAsync(video with { Picture = prepared }, recipe.Bench);
        string[] filters = [.. Preparing(recipe.Bench, mapsTones), OwnFrames, Transform, LightSharpen];
        (encoding with { MapsTones = mapsTones }).AddTo(recipe, filters);
        await AudioTracks.KeepAsync(recipe);
        await OtherTracks.AddAsync(recipe, copiesVideo: false);
        await recipe.WriteAsync("Pass 2 of 2: steadying", endsEarly: false);
        return recipe;
    }
}
