namespace Optline.Media;

/// <summary>What a job is about to do.</summary>
/// <param name="Input">The file to read.</param>
/// <param name="Output">The file to write.</param>
/// <param name="Start">Where in the input the output begins: for a copy, at a key frame.</param>
/// <param name="End">Where in the input the output ends: never past the input's own end.</param>
public sealed record JobPlan(string Input, string Output, TimeSpan Start, TimeSpan End)
{
    /// <summary>How long the output should play.</summary>
    public TimeSpan Duration => End - Start;
}
