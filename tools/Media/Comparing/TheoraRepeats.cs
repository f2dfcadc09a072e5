using Optline.Media.Probing;

namespace Optline.Media.Comparing;

/// <summary>Theora stores no packet for a frame that repeats the one before it, unless a key frame is due.</summary>
internal static class TheoraRepeats
{
    public const string Reason = "ffmpeg does not store Theora's last frames if they only repeat a picture";

    // ffmpeg's encoder writes a key frame this often.
    private const int KeyInterval = 12;

    /// <summary>A track's coverage, with the repeats that lie between its packets.</summary>
    public static Coverage? AddTo(Coverage? stored, Track copy) =>
        stored is not null && copy is { Codec: "theora", Picture.Frame: var frame } && copy.End - copy.Start is { } span
            ? stored with { Count = Math.Max(stored.Count, (int)Math.Round(span / frame)) }
            : stored;

    /// <summary>Whether a track ends early by no more than the repeats after its last key frame.</summary>
    public static bool Shorten(Track? copy, TimeSpan planned) =>
        copy is { Codec: "theora", Picture.Frame: var frame }
        && (planned - copy.End) / frame is > 0.5 and < KeyInterval;
}
