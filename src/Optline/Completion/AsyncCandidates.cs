namespace Optline.Completion;

/// <summary>Runs a program's asynchronous completion function, so that it cannot hang the user's shell.</summary>
internal static class AsyncCandidates
{
    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(3);

    /// <summary>How long a function that has been cancelled may take to return what it has so far.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.25);

    public static IEnumerable<string> Of(Parameter parameter, ParseResult line, string typed)
    {
        // It is not disposed, because a function that ignores the deadline may still use the token.
        var token = new CancellationTokenSource(Deadline).Token;
        // On another thread, so that a function that blocks, or a sequence that is slow to read, is bounded too.
        var work = Task.Run(
            async () => new List<string>(await parameter.CompleteAsync!(line, typed, token).ConfigureAwait(false)),
            CancellationToken.None);
        Task.WaitAny([work], Deadline + Grace);
        return work.IsCompletedSuccessfully ? work.Result : [];
    }
}
