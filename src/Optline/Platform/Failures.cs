namespace Optline.Platform;

/// <summary>Looks through the <see cref="AggregateException"/> that <c>Parallel</c>, <c>Wait</c> and PLINQ throw.</summary>
internal static class Failures
{
    /// <summary>The exceptions that were really thrown. Work that only stopped because other work failed is left out.</summary>
    public static List<Exception> Causes(Exception failure)
    {
        if (failure is not AggregateException several)
            return [failure];
        var causes = new List<Exception>();
        foreach (var inner in several.InnerExceptions)
            causes.AddRange(Causes(inner));
        causes.RemoveAll(cause => cause is OperationCanceledException);
        return causes.Count > 0 ? causes : [failure];
    }
}
