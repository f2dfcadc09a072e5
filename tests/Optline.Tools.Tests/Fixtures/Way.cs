namespace Optline.Tools.Tests;

/// <summary>The four ways in which a recording becomes another.</summary>
public enum Way
{
    Encode,
    Copy,
    Smart,
    Stabilize,
}

static class Ways
{
    /// <summary>Cuts between two times, unless it stabilizes.</summary>
    public static Task<JobResult> RunAsync(this Way way, string input, string? output = null, double start = 3, double? end = 5)
    {
        output = output is null ? null : Path.Combine(Path.GetDirectoryName(input)!, output);
        MediaJob job = way == Way.Stabilize
            ? new StabilizeJob(input) { Output = output }
            : new TrimJob(input)
            {
                Start = TimeSpan.FromMilliseconds(Math.Round(start * 1000)),
                End = end is null ? null : TimeSpan.FromMilliseconds(Math.Round(end.Value * 1000)),
                Copy = way == Way.Copy,
                Smart = way == Way.Smart,
                Output = output,
            };
        return job.RunAsync();
    }

    /// <summary>The result, without the line that says why a smart cut re-encoded everything.</summary>
    public static JobResult SmartOrNot(this JobResult result) => result with
    {
        Warnings = [.. result.Warnings.Where(line => !line.StartsWith("re-encoding all", StringComparison.Ordinal))],
    };

    /// <summary>The result, without the line on a large zoom, which a test picture's own movement may cause.</summary>
    public static JobResult ZoomedOrNot(this JobResult result) => result with
    {
        Warnings = [.. result.Warnings.Where(line => !line.StartsWith("zooming all", StringComparison.Ordinal))],
    };

    /// <summary>The output of a job that has warned of nothing.</summary>
    public static string Whole(this JobResult result)
    {
        Assert.True(result.Warnings.Count == 0, string.Join('\n', result.Warnings));
        return result.Output;
    }

    /// <summary>The output of a job that has warned once, with these words.</summary>
    public static string Warning(this JobResult result, string pattern)
    {
        Assert.True(result.Warnings.Count == 1, string.Join('\n', result.Warnings.Prepend("Not one warning:")));
        Assert.Matches(pattern, result.Warnings[0]);
        return result.Output;
    }
}
