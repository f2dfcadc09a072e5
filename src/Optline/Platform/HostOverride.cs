using Optline.Text;

namespace Optline.Platform;

/// <summary>A host that replaces the program's own for one parse or run.</summary>
/// <param name="program">Identifies the tree of commands that the override applies to.</param>
/// <param name="host">The host.</param>
internal sealed class HostOverride(object program, CommandHost host)
{
    private readonly object program = program;
    private readonly CommandHost host = host ?? throw new ArgumentNullException(nameof(host));
    private readonly HostOverride? outer = Ambient.Current?.HostOverride as HostOverride;

    public CommandHost? For(object other) => other == program ? host : outer?.For(other);

    /// <summary>Makes this override current until the result is disposed.</summary>
    public IDisposable Enter() => new Turn(this);

    private sealed class Turn : IDisposable
    {
        private readonly object? before = Ambient.Current?.HostOverride;

        public Turn(HostOverride entered) => Set(entered);

        public void Dispose() => Set(before);

        private static void Set(object? value) => Ambient.Current = new(Wording.Current, Ambient.Current?.Run, value);
    }
}
