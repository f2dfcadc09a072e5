using Optline.Media.Files;
using Optline.Media.Formats;
using Optline.Media.Probing;
using Optline.Media.Processes;
using Optline.Media.Writing;

namespace Optline.Media;

/// <summary>The checked files and the programs that one run of a job works with.</summary>
internal sealed record Workbench(
    Recording Source, Target Target, StagedOutput Staged, Ffmpeg Ffmpeg, Ffprobe Ffprobe, JobObserver Observer)
{
    public List<string> Warnings { get; } = [];

    /// <summary>What the source holds in the part that is written, once that has been looked at.</summary>
    public Excerpt Excerpt { get; private init; } = Excerpt.None;

    /// <summary>The input's tracks that the source lacks, because it is a mended copy.</summary>
    public IReadOnlyList<Track> Unmended { get; init; } = [];

    public JobPlan Announce(TimeSpan start, TimeSpan end, bool endsWithLaterFrame = false)
    {
        var plan = new JobPlan(Source.Name, Target.Name, start, end) { EndsWithLaterFrame = endsWithLaterFrame };
        Observer.OnPlanned(plan);
        return plan;
    }

    public void Warn(string message)
    {
        Warnings.Add(message);
        Observer.OnWarning(message);
    }

    /// <summary>The same, with an excerpt of one part, and with the video described as it is in that part.</summary>
    /// <param name="part">What is to be written.</param>
    /// <param name="copies">Whether the video will be copied.</param>
    public async Task<Workbench> LookingAtAsync(Interval part, bool copies)
    {
        var reader = new ExcerptReader(Source, part, Ffprobe);
        if (!Target.HasVideo)
            return this with { Excerpt = await reader.ReadSoundAsync() };
        var video = Source.Video!;
        if (copies ? CopyTrial.LosesConfiguration(video, Source) : !video.HasDecoder)
            throw Undecodable(video);
        var excerpt = await reader.ReadAsync(copies);
        var source = Source.With(copies ? excerpt.Frames.AsCopied(video) : excerpt.Frames.AsEncoded(video));
        source = await Transparency.ReadAsync(source, part.From, part.To, Ffmpeg);
        return this with { Excerpt = excerpt, Source = source };
    }

    /// <summary>Runs ffmpeg in the staging folder.</summary>
    public Task RunPassAsync(string pass, TimeSpan duration, IEnumerable<string> arguments) =>
        Ffmpeg.RunPassAsync(pass, duration, arguments, Staged.Folder);

    /// <summary>The same, for a step that is too short for progress.</summary>
    public Task RunStepAsync(IEnumerable<string> arguments) => Ffmpeg.RunStepAsync(arguments, Staged.Folder);

    private MediaException Undecodable(Track video)
    {
        var obstacle = video.HasDecoder ? "finds no frame in" : "has no decoder for";
        return new(MediaFailure.FfmpegFailed, $"ffmpeg {obstacle} the video of '{Source.Name}' ({video.CodecName})");
    }
}
