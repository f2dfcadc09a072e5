namespace Optline.Media.Formats;

/// <summary>A kind of output file: what it holds, and the encoders that suit it.</summary>
/// <param name="Format">ffprobe's name for it.</param>
/// <param name="Video">The usual video encoder; null if it holds no video.</param>
/// <param name="Audio">The usual audio encoder; null if it holds no audio.</param>
internal sealed record Container(string Format, Encoder? Video, SoundEncoder? Audio)
{
    private static readonly SoundEncoder Aac = SoundEncoder.Aac;

    private static readonly Container Mp4 = new("mov", Encoder.H264, Aac)
    {
        Muxer = "mp4",
        Subtitles = "mov_text",
        Covers = ["mjpeg", "png", "bmp"],
        Splices = ["h264", "hevc", "vp9"],
    };

    private static readonly Container Matroska = new("matroska", Encoder.H264, Aac)
    {
        Subtitles = "srt",
        HoldsFiles = true,
        Transparent = Encoder.Vp9WithAlpha,
        Splices = Mp4.Splices,
    };

    private static readonly Container WebM = new("matroska", Encoder.Vp9, SoundEncoder.Opus)
    {
        Subtitles = "webvtt",
        Transparent = Encoder.Vp9WithAlpha,
        Splices = ["vp9"],
        NeedsUsualLayout = true,
    };

    private static readonly Container TransportStream = new("mpegts", Encoder.H264, Aac) { Splices = ["h264", "hevc"] };

    private static readonly Container Ogg = new("ogg", Encoder.Theora, SoundEncoder.Vorbis) { NeedsUsualLayout = true };

    private static readonly string[] AnyPicture = [.. Mp4.Covers, "gif", "webp", "tiff"];

    /// <summary>The name to give to -f.</summary>
    public string Muxer { get; private init; } = Format;

    /// <summary>The options that overrule the muxer that ffmpeg would pick for its extension.</summary>
    public string[] MuxerOptions { get; private init; } = [];

    /// <summary>The encoder for subtitles that come as text from another kind of file.</summary>
    public string? Subtitles { get; private init; }

    /// <summary>The codecs that it holds as cover art.</summary>
    public string[] Covers { get; private init; } = [];

    /// <summary>Whether it holds attached files, which is also how it holds a cover.</summary>
    public bool HoldsFiles { get; private init; }

    public bool HoldsOneAudio { get; private init; }

    /// <summary>Null unless its usual sound is PCM.</summary>
    public PcmRange? Pcm { get; private init; }

    /// <summary>Whether its audio codecs know only one arrangement for each number of channels.</summary>
    public bool NeedsUsualLayout { get; private init; }

    /// <summary>The encoder for a picture that can be seen through.</summary>
    public Encoder? Transparent { get; private init; }

    /// <summary>The video codecs that it holds with parts from different encoders in one track.</summary>
    public string[] Splices { get; private init; } = [];

    /// <summary>Whether it says when each frame is shown. The others leave the order to the decoder.</summary>
    public bool StatesFrameTimes => Format is not ("avi" or "asf" or "h264" or "264" or "hevc" or "h265" or "265");

    public bool HoldsHevc => Splices.Contains("hevc");

    /// <summary>Null for an extension that needs no choices of ours, or that ffmpeg does not know.</summary>
    public static Container? ForExtension(string extension) => extension.ToLowerInvariant() switch
    {
        ".mp4" => Mp4,
        ".m4v" => Mp4 with { MuxerOptions = Branded("M4V ") },
        ".3gp" => Mp4 with { Covers = [], Splices = ["h264"] },
        ".mov" => Mp4 with { Covers = [], Transparent = Encoder.ProRes, Splices = TransportStream.Splices },
        ".mkv" => Matroska,
        ".webm" => WebM,
        ".ts" or ".mts" or ".m2ts" => TransportStream,
        ".flv" => new("flv", Encoder.H264, Aac) { HoldsOneAudio = true },
        ".ogv" => Ogg,
        ".gif" => ForFormat("gif"),
        ".m4a" or ".m4b" => Mp4 with { Video = null, MuxerOptions = Branded("M4A ") },
        ".mka" => Matroska with { Video = null },
        ".mp3" => ForFormat("mp3"),
        ".flac" => Sound("flac") with { Covers = AnyPicture },
        ".ogg" => Ogg with { Video = null },
        ".oga" => Ogg with { Video = null, Audio = SoundEncoder.Usual },
        ".opus" => Ogg with { Video = null, Audio = SoundEncoder.Opus },
        ".wav" => ForFormat("wav"),
        ".aif" or ".aiff" => ForFormat("aiff"),
        ".aac" => Sound("aac", Aac),
        ".wma" => new("asf", null, SoundEncoder.Wma),
        ".wmv" => ForFormat("asf"),
        ".mpg" or ".mpeg" or ".vob" => new("mpeg", Encoder.Mpeg2, SoundEncoder.Usual),
        ".avi" => ForFormat("avi"),
        _ => null,
    };

    public static Container ForFormat(string format) => format switch
    {
        "mov" => Mp4,
        "matroska" => Matroska,
        "mpegts" => TransportStream,
        "gif" => new(format, Encoder.Gif, null) { Transparent = Encoder.Gif },
        "apng" => new(format, Encoder.Png, null) { Transparent = Encoder.Png },
        "h264" or "hevc" => new(format, new(), null),
        "ogg" => Ogg,
        "avi" => new(format, Encoder.Older, SoundEncoder.Mp3),
        "asf" => new(format, Encoder.Older, SoundEncoder.Wma),
        "mp3" => Sound(format, SoundEncoder.Mp3) with { Covers = AnyPicture },
        "ac3" or "eac3" => Sound(format, SoundEncoder.Ac3),
        "wav" or "w64" => Sound(format) with { Pcm = new("le") },
        "aiff" or "au" or "caf" => Sound(format) with { Pcm = new("be") },
        "mp2" or "wv" or "tta" or "amr" => Sound(format),
        "mxf" => new(format, Encoder.Older, SoundEncoder.Usual) { Pcm = new("le", MostBits: 24) },
        _ => new(format, Encoder.Older, SoundEncoder.Usual),
    };

    /// <summary>
    /// The options for a filter of packets that reckons in seconds; none if there is no filter, or the file's ticks are
    /// not known. ffmpeg 5 misleads such a filter unless the track has those ticks from the start.
    /// </summary>
    /// <param name="filter">The filter.</param>
    /// <param name="ownTicks">The track's ticks in a second, which an MP4 keeps if they are fine enough.</param>
    public string[] Timing(string? filter, int ownTicks = 0)
    {
        int? ticks = Format switch
        {
            "mov" => ownTicks >= 10_000 ? ownTicks : 90_000,
            "mpegts" or "mpeg" => 90_000,
            "matroska" or "flv" or "asf" => 1000,
            "gif" => 100,
            _ => null,
        };
        return filter is null || ticks is null ? [] : ["-time_base", $"1/{ticks}", "-bsf", filter];
    }

    // For Apple's extensions, ffmpeg would take a muxer that holds only what an iPod plays.
    private static string[] Branded(string brand) => ["-f", "mp4", "-brand", brand];

    private static Container Sound(string format, SoundEncoder? encoder = null) =>
        new(format, null, encoder ?? SoundEncoder.Usual) { HoldsOneAudio = true };
}
