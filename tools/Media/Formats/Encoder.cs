namespace Optline.Media.Formats;

/// <summary>A way to encode video.</summary>
/// <param name="Options">Names and values in turn, with no stream named.</param>
internal sealed record Encoder(params string[] Options)
{
    // A time base of 1/frame rate, the default, would drop the frames of a variable-rate recording
    // that come close together.
    private static readonly string[] FineTiming = ["-enc_time_base", "1/90000"];

    // Left alone, ffmpeg's older encoders aim at 200 kbit/s whatever the picture's size.
    public static Encoder Older { get; } = new("-q", "3");

    public static Encoder H264 { get; } = new(["-c", "libx264", "-crf", "23", "-preset", "fast", .. FineTiming])
    {
        KeepsFields = true,
        StatesRange = true,
    };

    public static Encoder Hevc { get; } =
        new(["-c", "libx265", "-crf", "23", "-preset", "fast", .. FineTiming]) { StatesRange = true };

    public static Encoder Vp9 { get; } =
        new(["-c", "libvpx-vp9", "-crf", "32", "-b", "0", "-cpu-used", "4", "-row-mt", "1", .. FineTiming])
        {
            StatesRange = true,
        };

    public static Encoder Vp9WithAlpha { get; } = Vp9 with { Pixels = "yuva420p" };

    public static Encoder ProRes { get; } =
        new(["-c", "prores_ks", "-profile", "4444", .. FineTiming]) { Pixels = "yuva444p10le", KeepsFields = true };

    public static Encoder Mpeg2 { get; } = new(["-c", "mpeg2video", .. Older.Options]) { KeepsFields = true };

    public static Encoder Theora { get; } = new("-q", "7");

    public static Encoder Gif { get; } = new("-enc_time_base", "1/100") { Pixels = "bgra" };

    public static Encoder Png { get; } = new() { Pixels = "rgba" };

    /// <summary>The pixel formats to give it. Unless set, 4:2:0 colour, which every player shows.</summary>
    public string Pixels { get; private init; } = "yuv420p|yuvj420p|yuv420p10le";

    /// <summary>Whether it can encode an interlaced picture as such.</summary>
    public bool KeepsFields { get; private init; }

    /// <summary>Whether it can say that a picture has the full range of brightness.</summary>
    public bool StatesRange { get; private init; }

    /// <summary>Whether it keeps each frame's time. Otherwise it rounds that to a frame, or to a GIF's tick.</summary>
    public bool KeepsTimes => Options.Contains(FineTiming[^1]);

    public bool IsYuv => Pixels.StartsWith("yuv", StringComparison.Ordinal);

    public bool NeedsEvenSize => Pixels.Contains("420", StringComparison.Ordinal);
}
