namespace Optline.Media.Probing;

/// <summary>The size of a frame as it is stored, before any rotation.</summary>
/// <param name="Width">In pixels.</param>
/// <param name="Height">In pixels.</param>
/// <param name="PixelAspect">A pixel's width over its height.</param>
internal sealed record FrameSize(int Width, int Height, double PixelAspect = 1)
{
    public long Area => (long)Width * Height;

    /// <summary>Whether it is larger than a DVD's, which is how players guess the colours of unmarked video.</summary>
    public bool IsHighDefinition => Width >= 1280 || Height > 576;

    public override string ToString() =>
        PixelAspect == 1 ? $"{Width}x{Height}" : $"{Width}x{Height} shown as {(int)(Width * PixelAspect)}x{Height}";
}
