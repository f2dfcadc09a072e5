namespace Optline.Text;

/// <summary>
/// The async-local context. It serves the public members that are given no command, such as
/// <c>new OutputFile(path)</c>, <c>new Prompter()</c> and a parser's <c>Hint</c>.
/// </summary>
internal sealed class Ambient(Wording? wording, object? run, object? hostOverride)
{
    // Created lazily: a program with no wording, files or handler never needs it.
    private static AsyncLocal<Ambient?>? flow;

    public readonly Wording? Wording = wording;

    /// <summary>A <c>CommandRun</c>, typed as object because that class is in a higher layer.</summary>
    public readonly object? Run = run;

    /// <summary>A <c>HostOverride</c>, typed as object for the same reason.</summary>
    public readonly object? HostOverride = hostOverride;

    public static Ambient? Current
    {
        get => flow?.Value;
        set => (flow ?? Interlocked.CompareExchange(ref flow, new(), null) ?? flow).Value = value;
    }
}
