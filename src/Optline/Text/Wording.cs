namespace Optline.Text;

/// <summary>A program's replacements for sentences of <see cref="Messages"/>.</summary>
/// <param name="replace">Gives null for a sentence that it leaves as it is.</param>
internal sealed class Wording(Func<string, string?> replace)
{
    public static Wording? Current => Ambient.Current?.Wording;

    /// <summary>Makes a wording current until the result is disposed. Returns null if nothing changes.</summary>
    public static IDisposable? Use(Wording? wording)
    {
        // As with a Feature, this test keeps the rest out of a native program that has no wording.
        object? either = wording ?? Current;
        return either is Wording && wording != Current ? new Turn(wording) : null;
    }

    public string? Replace(string sentence) => replace(sentence);

    /// <summary>
    /// This wording, falling back on <paramref name="earlier"/> for sentences that it does not replace.
    /// </summary>
    public Wording Over(Wording? earlier) =>
        earlier is null ? this : new(sentence => replace(sentence) ?? earlier.Replace(sentence));

    private sealed class Turn : IDisposable
    {
        private readonly Wording? before = Current;

        public Turn(Wording? wording) =>
            Ambient.Current = new(wording, Ambient.Current?.Run, Ambient.Current?.HostOverride);

        public void Dispose() => Ambient.Current = new(before, Ambient.Current?.Run, Ambient.Current?.HostOverride);
    }
}
