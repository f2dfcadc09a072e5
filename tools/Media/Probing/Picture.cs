using System.Globalization;
using System.Text.RegularExpressions;

namespace Optline.Media.Probing;

/// <summary>What the frames of a video track are like.</summary>
internal sealed partial record Picture(string PixelFormat)
{
    /// <summary>Longer than one frame of any moving picture.</summary>
    public static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private static readonly TimeSpan UsualFrame = TimeSpan.FromMilliseconds(40);

    public FrameSize Size { get; init; } = new(0, 0);

    /// <summary>Whether the decoder also gives frames of another size, or with other pixels or colours.</summary>
    public bool IsMixed { get; init; }

    public int Level { get; init; }

    /// <summary>How many frames the decoder holds back to put them in order.</summary>
    public int Reordering { get; init; }

    /// <summary>The parts of a second that its timestamps count.</summary>
    public int TicksPerSecond { get; init; }

    public double? FrameRate { get; init; }

    /// <summary>The same as a fraction; zeros if it is unknown.</summary>
    public (int Frames, int Seconds) ExactRate { get; init; }

    /// <summary>The frames in a second of the whole track, pauses included.</summary>
    public double? AverageRate { get; init; }

    /// <summary>Null where the picture is not interlaced.</summary>
    public bool? IsTopFieldFirst { get; init; }

    /// <summary>The colour's primaries; null unless they are stated.</summary>
    public string? Primaries { get; init; }

    /// <summary>Its transfer function; null unless it is stated.</summary>
    public string? Transfer { get; init; }

    /// <summary>The matrix that makes RGB of its YUV; null unless it is stated.</summary>
    public string? Matrix { get; init; }

    /// <summary><c>tv</c> or <c>pc</c>; null unless it is stated.</summary>
    public string? Range { get; init; }

    /// <summary>
    /// Whether any pixel can be seen through. A format with alpha does not tell: the frames are read.
    /// </summary>
    public bool IsTransparent { get; init; }

    public TimeSpan Frame => FrameRate is > 0 and <= 1000 and var rate ? TimeSpan.FromSeconds(1 / rate) : UsualFrame;

    public bool IsInterlaced => IsTopFieldFirst is not null;

    public bool IsHdr => Transfer is "smpte2084" or "arib-std-b67";

    /// <summary>Whether its brightness runs from 0 to 255 as a JPEG's does, and not from 16 to 235.</summary>
    public bool IsFullRange => Range == "pc" && !IsRgb;

    public bool IsRgb => RgbFormats().IsMatch(PixelFormat);

    public bool HasAlphaPlane => AlphaFormats().IsMatch(PixelFormat);

    public int Bits => DeepFormats().Match(PixelFormat) is { Success: true, Groups: [_, var bits] }
        ? Math.Min(int.Parse(bits.Value, CultureInfo.InvariantCulture), 16)
        : 8;

    [GeneratedRegex("^(yuva|gbrap|ya|pal8|argb|abgr|rgba|bgra|ayuv)")]
    private static partial Regex AlphaFormats();

    [GeneratedRegex("rgb|bgr|gbr|pal8|bayer|xyz")]
    private static partial Regex RgbFormats();

    [GeneratedRegex("(10|12|14|16|48|64)[lb]e$")]
    private static partial Regex DeepFormats();
}
