namespace Optline.Platform;

/// <summary>
/// Looks through the <see cref="AggregateException"/> that <c>Parallel</c>, <c>Wait</c> and PLINQ throw.
/// </summary>
internal static class Failures
{
    /// <summary>
    /// The exceptions that were really thrown. Work that only stopped because other work failed is left out.
    /// </summary>
    public static List<Exception> Causes(Exception failure)
    {
        var causes = new List<Exception>();
        AddCauses(failure, causes);
        return causes.Count > 0 ? causes : [failure];
    }

    private static void AddCauses(Exception failure, List<Exception> causes)
    {
        if (failure is AggregateException { InnerExceptions: var inner })
        {
            for (var i = 0; i < inner.Count; i++)
                AddCauses(inner[i], causes);
        }
        else if (failure is not OperationCanceledException)
        {
            causes.Add(failure);
        }
    }
}
