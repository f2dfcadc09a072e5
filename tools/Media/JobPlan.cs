namespace Optline.Media;

/// <summary>What a job is about to do.</summary>
/// <param name="Input">The file to read.</param>
/// <param name="Output">The file to write.</param>
/// <param name="Start">
/// Where in the input the output begins: for a copy, at a key frame.
/// That is before zero if the input hides the key frame and the output cannot.
/// Both ends lie on frames if the input or the output counts time in whole frames.
/// </param>
/// <param name="End">
/// Where in the input the output ends: at the input's own end at the latest, and for a copy after the last frame
/// that it needs.
/// </param>
public sealed record JobPlan(string Input, string Output, TimeSpan Start, TimeSpan End)
{
    /// <summary>How long the output should play.</summary>
    public TimeSpan Duration => End - Start;

    /// <summary>Whether a copy takes along frames from beyond the end that was asked for, which others need.</summary>
    public bool EndsWithLaterFrame { get; init; }
}
