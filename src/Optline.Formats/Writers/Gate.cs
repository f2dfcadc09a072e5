namespace Optline.Formats;

/// <summary>
/// A lock that is taken for every row and is almost never contended. It costs one atomic operation, where
/// <c>lock</c> would add a tenth to the time of a row.
/// </summary>
internal sealed class Gate
{
    private int owner;

    public bool IsHeldByThisThread => Volatile.Read(ref owner) == Environment.CurrentManagedThreadId;

    public void Enter()
    {
        if (!TryEnter())
            TryEnter(Timeout.Infinite);
    }

    public bool TryEnter(int milliseconds) => SpinWait.SpinUntil(TryEnter, milliseconds);

    public void Exit() => Volatile.Write(ref owner, 0);

    private bool TryEnter() => Interlocked.CompareExchange(ref owner, Environment.CurrentManagedThreadId, 0) == 0;
}
