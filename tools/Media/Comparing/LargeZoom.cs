using System.Globalization;
using System.Text.RegularExpressions;
using Optline.Media.Probing;

namespace Optline.Media.Comparing;

/// <summary>Finds out whether vid.stab zooms far in. It takes one zoom for a whole video, by its worst jolt.</summary>
internal static partial class LargeZoom
{
    // In percent. Between these two, a zoom is no surprise if the video shakes that much throughout.
    private const double MostUnremarkable = 15;
    private const double MostExpected = 30;

    // A zoom of more than this many times what most frames need comes from a jolt.
    private const double JoltRatio = 3;

    // Under its option "debug", vidstabtransform writes each frame's movement into this file.
    private const string Movements = "global_motions.trf";

    /// <summary>The warning; null if the zoom is one to expect.</summary>
    /// <param name="bench">The job, after its first pass.</param>
    /// <param name="transforming">Options whose last filter is vidstabtransform with its option "debug".</param>
    public static async Task<string?> FindAsync(Workbench bench, IEnumerable<string> transforming)
    {
        var remarks = await bench.Ffmpeg.ReadRemarksAsync(transforming, bench.Staged.Folder);
        if (remarks.Select(line => FinalZoom().Match(line)).LastOrDefault(match => match.Success) is not { } found)
            return null;
        var zoom = Math.Round(Number(found.Groups[1]));
        var usual = UsualNeed(Path.Combine(bench.Staged.Folder, Movements), bench.Source.Video!.Picture!.Size);
        if (zoom <= Math.Clamp(usual * JoltRatio, MostUnremarkable, MostExpected))
            return null;
        return $"zooming all of the video in by {zoom}% to hide the borders at its worst jolt: " +
            "a smaller --zoom keeps more of the picture";
    }

    /// <summary>The zoom that hides the median frame's shake. A steady pan is no shake, so changes count.</summary>
    private static double UsualNeed(string file, FrameSize size)
    {
        var moves = (File.Exists(file) ? File.ReadLines(file) : [])
            .Select(line => Movement().Match(line))
            .Where(match => match.Success)
            .Select(match => (X: Number(match.Groups[1]) / size.Width, Y: Number(match.Groups[2]) / size.Height))
            .ToList();
        var shakes = moves.Zip(moves.Skip(1), (one, next) => double.MaxMagnitude(next.X - one.X, next.Y - one.Y));
        // A border may show on either side.
        return 2 * 100 * shakes.Select(Math.Abs).Order().ElementAtOrDefault(moves.Count / 2);
    }

    private static double Number(Group text) => double.Parse(text.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"Final zoom: ([0-9]+(?:\.[0-9]+)?)")]
    private static partial Regex FinalZoom();

    [GeneratedRegex(@"^0 (-?[0-9.]+) (-?[0-9.]+) ")]
    private static partial Regex Movement();
}
