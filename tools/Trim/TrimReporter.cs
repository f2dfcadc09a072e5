using Optline.FrontEnd;
using Optline.Media;
using static Optline.Media.Timecode;

namespace Optline.Trim;

/// <summary>Says what will be cut, and where that is not quite what was asked for.</summary>
internal sealed class TrimReporter(Command command, TrimJob job) : Reporter(command)
{
    public override void OnPlanned(JobPlan plan)
    {
        if (job.End > plan.End)
            Warn($"the file ends at {Format(plan.End)}, before {Format(job.End.Value)}");
        var shift = job.Copy && plan.Start < job.Start
            ? $", starting at the key frame before {Format(job.Start)}"
            : "";
        var overrun = plan.EndsWithLaterFrame ? ", ending with a later frame that the earlier ones need" : "";
        var part = $"from {Format(plan.Start)} to {Format(plan.End)} (duration {Format(plan.Duration)})";
        Say($"Cutting '{plan.Input}' {part}{shift}{overrun}");
    }
}
