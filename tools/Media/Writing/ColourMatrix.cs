using Optline.Media.Formats;
using Optline.Media.Probing;

namespace Optline.Media.Writing;

/// <summary>
/// Turns RGB into YUV. Left alone, ffmpeg takes the matrix of BT.601 and does not say so, though players take an
/// unmarked HD picture for BT.709.
/// </summary>
/// <param name="Name">What a frame's mark calls it.</param>
/// <param name="NameInScaler">What the scaler calls it.</param>
internal sealed record ColourMatrix(string Name, string NameInScaler)
{
    private static readonly ColourMatrix Bt601 = new("smpte170m", "smpte170m");
    private static readonly ColourMatrix Bt709 = new("bt709", "bt709");
    private static readonly ColourMatrix Bt2020 = new("bt2020nc", "bt2020");

    /// <summary>The scaler's options.</summary>
    public string Scaling => $"out_color_matrix={NameInScaler}:out_range=tv";

    /// <summary>The filter that marks the converted frames.</summary>
    public string Marking => $"setparams=colorspace={Name}:range=tv";

    /// <summary>The one that a player would guess, since some codecs hold no mark; null unless it is RGB.</summary>
    public static ColourMatrix? For(Picture picture, Encoder encoder) =>
        !picture.IsRgb ? null
        : encoder == Encoder.Theora ? Bt601
        : picture.Primaries == "bt2020" && encoder.StatesRange ? Bt2020
        : picture.Size.IsHighDefinition ? Bt709
        : Bt601;
}
