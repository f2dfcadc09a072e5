namespace Optline.Text;

/// <summary>
/// What flows with the work from thread to thread. It serves the public members that are given no command, such as
/// <c>new OutputFile(path)</c>, <c>new Prompter()</c> and a parser's <c>Hint</c>.
/// </summary>
internal sealed class Ambient(Wording? wording, object? run, object? hostOverride)
{
    // A program that has no wording, files or handler never makes this.
    private static AsyncLocal<Ambient?>? flow;

    public readonly Wording? Wording = wording;

    /// <summary>A <c>CommandRun</c>, which is of a higher layer.</summary>
    public readonly object? Run = run;

    /// <summary>A <c>HostOverride</c>, likewise.</summary>
    public readonly object? HostOverride = hostOverride;

    public static Ambient? Current
    {
        get => flow?.Value;
        set => (flow ?? Interlocked.CompareExchange(ref flow, new(), null) ?? flow).Value = value;
    }
}
