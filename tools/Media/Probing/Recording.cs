using Optline.Media.Processes;

namespace Optline.Media.Probing;

/// <summary>What a media file holds.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Name">What the user called it.</param>
/// <param name="Format">The first of ffmpeg's names for its container.</param>
/// <param name="Origin">The timestamp at which it starts; null for a raw stream, which has none.</param>
/// <param name="Duration">How long it plays.</param>
/// <param name="Tracks">Its streams.</param>
internal sealed record Recording(
    string Path, string Name, string Format, TimeSpan? Origin, TimeSpan Duration, IReadOnlyList<Track> Tracks)
{
    public required IReadOnlyDictionary<string, string> Tags { get; init; }

    public required IReadOnlyList<Chapter> Chapters { get; init; }

    /// <summary>The options that make ffmpeg look far enough into it to know its tracks and times.</summary>
    public string[] Probing { get; init; } = [];

    /// <summary>The arguments that open it, in ffmpeg and in ffprobe.</summary>
    public string[] Input => [.. Probing, "-i", Argument.File(Path)];

    /// <summary>The main video.</summary>
    public Track? Video => Of(TrackKind.Video).FirstOrDefault();

    public IEnumerable<Track> Audio => Of(TrackKind.Audio);

    /// <summary>Whether the file's own figure can be used.</summary>
    public bool StatesDuration => Duration > TimeSpan.Zero && !MayStateEndTime;

    /// <summary>ffmpeg also reads still images, and shows any text as ANSI art.</summary>
    public bool IsAudioOrVideo =>
        (Video is not null || Audio.Any())
        && Format is not ("tty" or "bin" or "xbin" or "adf" or "idf" or "image2")
        && !Format.EndsWith("_pipe", StringComparison.Ordinal);

    /// <summary>Whether its timestamps may jump, as those of a broadcast or a DVD do.</summary>
    public bool IsBroadcast => Format is "mpegts" or "mpeg";

    /// <summary>Whether its frames have no timestamps, so that only a filter can move them in time.</summary>
    public bool IsRawVideo => Origin is null && Video is not null;

    // An MP4 or Matroska file that starts late may state its end time in place of its duration.
    private bool MayStateEndTime => Format is "mov" or "matroska" && Origin > TimeSpan.FromSeconds(0.5);

    public IEnumerable<Track> Of(TrackKind kind) => Tracks.Where(track => track.Kind == kind);

    /// <summary>The same recording, with more known of one track.</summary>
    public Recording With(Track track) =>
        this with { Tracks = [.. Tracks.Select(old => old.Index == track.Index ? track : old)] };
}

/// <summary>A chapter, timed from the start of its recording.</summary>
internal sealed record Chapter(TimeSpan Start, TimeSpan End);
