using System.Text.Json.Nodes;

namespace Optline.Media.Probing;

/// <summary>Reads ffprobe's JSON description of a file.</summary>
internal static class ProbeReport
{
    /// <summary>The sections that <see cref="Read"/> expects.</summary>
    public static readonly string[] Sections = ["-show_format", "-show_streams", "-show_chapters", "-show_programs"];

    /// <summary>The duration is zero if the file does not state it.</summary>
    public static Recording Read(string json, string path, string name)
    {
        var report = JsonNode.Parse(json)!;
        var format = report["format"]!;
        var origin = format.Time("start_time");
        var chapters = report.List("chapters").ConvertAll(chapter => ReadChapter(chapter, origin ?? default));
        var tracks = report.List("streams").ConvertAll(stream => ReadTrack(stream, origin ?? default));
        var (container, duration) = (format.Text("format_name").Split(',')[0], format.Time("duration") ?? default);
        return new(path, name, container, origin, duration, tracks)
        {
            Tags = Fields.Of([format["tags"], .. report.List("programs").Take(1).Select(program => program["tags"])]),
            Chapters = chapters,
        };
    }

    /// <summary>The video track, with what only its frames tell.</summary>
    public static Track WithFirstFrame(Track video, string json) => FirstFrame(json)?.Describe(video) ?? video;

    /// <summary>The first in a list of frames, with the time that its file stores.</summary>
    public static Frame? FirstFrame(string json) =>
        JsonNode.Parse(json)!.List("frames") is [var frame, ..] ? ReadFrame(frame, origin: default) : null;

    public static Frame ReadFrame(JsonNode frame, TimeSpan origin)
    {
        var isInterlaced = frame.Number("interlaced_frame") == 1;
        var fields = isInterlaced ? frame.Number("top_field_first") == 1 : (bool?)null;
        var time = frame.Time("best_effort_timestamp_time") - origin;
        return new(time, ReadPixels(frame) with { IsTopFieldFirst = fields }, ReadSideData(frame));
    }

    private static Chapter ReadChapter(JsonNode chapter, TimeSpan origin) =>
        new(chapter.Time("start_time") - origin ?? default, chapter.Time("end_time") - origin ?? default);

    private static Track ReadTrack(JsonNode stream, TimeSpan origin)
    {
        var marks = Fields.Of(stream["disposition"]).Where(mark => mark.Value == "1").Select(mark => mark.Key).ToList();
        var (kind, tags) = (KindOf(stream, marks), Fields.Of(stream["tags"]));
        var track = new Track(stream.Number("index"), kind, stream.Text("codec_name"), stream.Text("codec_tag_string"))
        {
            Tags = tags,
            Marks = marks,
            SideData = ReadSideData(stream),
            Start = stream.Time("start_time") - origin,
            End = (stream.Time("start_time") + stream.Time("duration") ?? MatroskaEnd(tags)) - origin,
            Picture = kind == TrackKind.Video ? ReadPicture(stream) : null,
            FrameCount = stream.Number("nb_frames"),
            ConfigurationBytes = stream.Number("extradata_size"),
            Profile = stream.Text("profile"),
            Channels = stream.Number("channels"),
            ChannelLayout = stream.Text("channel_layout"),
            LeadInSamples = stream.Number("initial_padding"),
            SampleRate = stream.Number("sample_rate"),
        };
        var bits = Math.Max(stream.Number("bits_per_raw_sample"), stream.Number("bits_per_sample"));
        return track.HasSampleDepth ? track with { SampleBits = bits } : track;
    }

    private static TrackKind KindOf(JsonNode stream, List<string> marks) => stream.Text("codec_type") switch
    {
        "video" => marks.Contains("attached_pic") ? TrackKind.Cover : TrackKind.Video,
        "audio" => TrackKind.Audio,
        "subtitle" => TrackKind.Subtitle,
        "attachment" => TrackKind.Attachment,
        _ => stream.Text("codec_tag_string") is "tmcd" or "text" ? TrackKind.Bookkeeping : TrackKind.Data,
    };

    // It has nanoseconds, which are more than a TimeSpan reads.
    private static TimeSpan? MatroskaEnd(Dictionary<string, string> tags) =>
        tags.GetValueOrDefault("DURATION") is { Length: >= 12 } text
        && TimeSpan.TryParse(text[..12], System.Globalization.CultureInfo.InvariantCulture, out var end)
            ? end
            : null;

    private static Picture ReadPicture(JsonNode stream) => ReadPixels(stream) with
    {
        Matrix = Stated(stream, "color_space"),
        Level = stream.Number("level"),
        Reordering = stream.Number("has_b_frames"),
        TicksPerSecond = (int)Math.Round(1 / Fields.Ratio(stream.Text("time_base")) ?? 0),
        FrameRate = Fields.Ratio(stream.Text("r_frame_rate")),
        ExactRate = Fields.Fraction(stream.Text("r_frame_rate")),
        AverageRate = Fields.Ratio(stream.Text("avg_frame_rate")),
    };

    /// <summary>What ffprobe says of a track and of a frame alike.</summary>
    private static Picture ReadPixels(JsonNode owner) => new(PixelFormat(owner))
    {
        Size = new(owner.Number("width"), owner.Number("height"), PixelAspect(owner)),
        Primaries = Stated(owner, "color_primaries"),
        Transfer = Stated(owner, "color_transfer"),
        Range = Stated(owner, "color_range"),
    };

    // After a change of range, the decoder of H.264 goes on naming the format that stands for the full one.
    private static string PixelFormat(JsonNode owner) => owner.Text("color_range") == "tv"
        ? owner.Text("pix_fmt").Replace("yuvj", "yuv", StringComparison.Ordinal)
        : owner.Text("pix_fmt");

    private static double PixelAspect(JsonNode owner) =>
        Fields.Ratio(owner.Text("sample_aspect_ratio").Replace(':', '/')) ?? 1;

    private static string? Stated(JsonNode owner, string name) =>
        owner.Text(name) is not ("" or "unknown" or "reserved") and var text ? text : null;

    private static List<SideData> ReadSideData(JsonNode owner) =>
        owner.List("side_data_list").ConvertAll(data => new SideData(data.Text("side_data_type"), Fields.Of(data)));
}
