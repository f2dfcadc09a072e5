namespace Optline.Tools.Tests;

/// <summary>Tests that each work in a fresh folder.</summary>
public abstract class FolderTest : IDisposable
{
    private protected TempFolder Folder { get; } = new();

    public virtual void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static TimeSpan At(double seconds) => TimeSpan.FromMilliseconds(Math.Round(seconds * 1000));

    private protected static int[] Frames(int first, int count) => [.. Enumerable.Range(first, count)];

    /// <summary>Checks that a job fails in the given way, and leaves the folder as it was.</summary>
    private protected async Task<MediaException> FailsAsync(MediaJob job, MediaFailure failure, string message)
    {
        var before = Folder.Names();
        var error = await Assert.ThrowsAsync<MediaException>(() => job.RunAsync());
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        Assert.Equal(failure, error.Failure);
        Assert.Equal(before, Folder.Names());
        return error;
    }
}
