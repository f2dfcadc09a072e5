namespace Optline.Media;

/// <summary>What a job did.</summary>
/// <param name="Plan">What it set out to do.</param>
/// <param name="Duration">How long the output plays: less than planned if the input is damaged.</param>
/// <param name="InputBytes">The size of the input.</param>
/// <param name="OutputBytes">The size of the output.</param>
/// <param name="Elapsed">How long the job took.</param>
public sealed record JobResult(JobPlan Plan, TimeSpan Duration, long InputBytes, long OutputBytes, TimeSpan Elapsed)
{
    /// <summary>The file that was written.</summary>
    public string Output => Plan.Output;

    /// <summary>
    /// Each thing that ffprobe finds in the input and not in the output, with the reason; where the output departs
    /// from the plan; why a smart cut was not made; and a large zoom that was not asked for.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
