namespace Optline.Shell.Tests;

/// <summary>Keeps shells open for the tests of one class, as starting one takes far longer than a Tab press.</summary>
public sealed class ShellFixture : IDisposable
{
    readonly Dictionary<string, ShellSession> sessions = [];

    internal Workplace Place { get; } = new();

    internal T With<T>(ShellKind shell, string setUp, Func<ShellSession, T> use)
    {
        var session = sessions.Remove(setUp, out var open) ? open : new ShellSession(shell, Place, setUp);
        try
        {
            var outcome = use(session);
            sessions[setUp] = session;
            return outcome;
        }
        catch
        {
            // It may be stuck in the middle of a line, which would fail the next test too.
            session.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        foreach (var session in sessions.Values)
            session.Dispose();
        Place.Dispose();
    }
}
