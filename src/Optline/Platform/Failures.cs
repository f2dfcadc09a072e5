namespace Optline.Platform;

/// <summary>Unwraps the <see cref="AggregateException"/> that <c>Parallel</c>, <c>Wait</c> and PLINQ throw.</summary>
internal static class Failures
{
    /// <summary>
    /// The exceptions that were really thrown. Work that only stopped because other work failed is left out.
    /// </summary>
    public static Exception[] Causes(Exception failure)
    {
        // A list of exceptions would add 3 KiB to a native program.
        Exception[] causes = [];
        AddCauses(failure, ref causes);
        return causes.Length > 0 ? causes : [failure];
    }

    public static bool AllCauses(Exception failure, Predicate<Exception> fits) =>
        Array.TrueForAll(Causes(failure), fits);

    public static void Append(ref Exception[] failures, Exception failure)
    {
        Array.Resize(ref failures, failures.Length + 1);
        failures[^1] = failure;
    }

    private static void AddCauses(Exception failure, ref Exception[] causes)
    {
        if (failure is AggregateException { InnerExceptions: var inner })
        {
            for (var i = 0; i < inner.Count; i++)
                AddCauses(inner[i], ref causes);
        }
        else if (failure is not OperationCanceledException)
        {
            Append(ref causes, failure);
        }
    }
}
