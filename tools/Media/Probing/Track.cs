namespace Optline.Media.Probing;

internal enum TrackKind
{
    Video,
    Audio,
    Subtitle,
    Cover,
    Attachment,
    Data,

    /// <summary>How MP4 stores its timecode and chapters. ffmpeg writes these anew.</summary>
    Bookkeeping,
}

/// <summary>One stream of a recording.</summary>
/// <param name="Index">ffmpeg's number for it.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Codec">ffmpeg's name for its codec.</param>
/// <param name="CodecTag">The container's four letters for that.</param>
internal sealed record Track(int Index, TrackKind Kind, string Codec, string CodecTag)
{
    public required IReadOnlyDictionary<string, string> Tags { get; init; }

    /// <summary>Its dispositions: <c>default</c>, <c>forced</c>.</summary>
    public required IReadOnlyList<string> Marks { get; init; }

    /// <summary>What goes with it or with its first frame, such as a rotation or HDR's mastering data.</summary>
    public required IReadOnlyList<SideData> SideData { get; init; }

    /// <summary>When it starts, from the start of its recording.</summary>
    public TimeSpan? Start { get; init; }

    /// <summary>When it ends, from the start of its recording.</summary>
    public TimeSpan? End { get; init; }

    /// <summary>Null unless it is video.</summary>
    public Picture? Picture { get; init; }

    /// <summary>Zero unless the container states it.</summary>
    public int FrameCount { get; init; }

    /// <summary>Whether this ffmpeg has a decoder for its codec.</summary>
    public bool HasDecoder { get; init; } = true;

    /// <summary>The size of the decoder's configuration, as far as ffmpeg has read it from the container.</summary>
    public int ConfigurationBytes { get; init; }

    public string Profile { get; init; } = "";

    public int Channels { get; init; }

    public string ChannelLayout { get; init; } = "";

    public int SampleRate { get; init; }

    /// <summary>How many samples a decoder is to skip at its start.</summary>
    public int LeadInSamples { get; init; }

    /// <summary>The bits of a sample of lossless audio; otherwise zero.</summary>
    public int SampleBits { get; init; }

    /// <summary>Whether it is announced, but ffmpeg has found nothing of it that tells its format.</summary>
    public bool IsBlank => Kind switch
    {
        TrackKind.Video => Picture!.Size.Area == 0,
        TrackKind.Audio => Channels == 0 || SampleRate == 0,
        _ => false,
    };

    /// <summary>What to call its codec: by the container's letters, if ffmpeg has no better name.</summary>
    public string CodecName => (Codec == "" || Kind == TrackKind.Data) && !CodecTag.Contains('[') ? CodecTag : Codec;

    public bool IsLosslessAudio => Codec is "alac" or "flac" || Codec.StartsWith("pcm_", StringComparison.Ordinal);

    /// <summary>Whether its samples have a depth of their own. Some of these codecs ffmpeg can only decode.</summary>
    public bool HasSampleDepth =>
        IsLosslessAudio
        || Codec is "wavpack" or "tta" or "ape" or "tak" or "truehd" or "mlp" or "wmalossless" or "s302m";

    /// <summary>Whether it is a kind of data that ffmpeg can write into a transport stream.</summary>
    public bool IsBroadcastData => Codec is "klv" or "timed_id3" or "bin_data";

    public bool IsTextSubtitle => Codec is "subrip" or "ass" or "ssa" or "webvtt" or "mov_text" or "text";

    public SideData? SideDataOf(string type) =>
        SideData.FirstOrDefault(data => data.Type.Contains(type, StringComparison.OrdinalIgnoreCase));
}
