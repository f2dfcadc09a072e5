using Optline.Media.Probing;

namespace Optline.Media.Formats;

/// <summary>The kinds of PCM that a container holds. Left alone, ffmpeg writes 16 bits into all of them.</summary>
/// <param name="ByteOrder"><c>le</c> or <c>be</c>, as a codec's name ends.</param>
/// <param name="MostBits">The depth of its deepest samples.</param>
internal sealed record PcmRange(string ByteOrder, int MostBits = 64)
{
    /// <summary>The encoder that keeps most of a track's depth; null if 16 bits keep all of it.</summary>
    public string? EncoderFor(Track track)
    {
        var isFloat = track.Codec.StartsWith("pcm_f", StringComparison.Ordinal);
        var sample = Math.Min(track.SampleBits, MostBits) switch
        {
            <= 16 => null,
            <= 24 => "s24",
            <= 32 => isFloat ? "f32" : "s32",
            _ => "f64",
        };
        return sample is null ? null : $"pcm_{sample}{ByteOrder}";
    }
}
