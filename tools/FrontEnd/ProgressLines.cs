namespace Optline.FrontEnd;

/// <summary>Progress for a log file or a pipe: a plain line for each further tenth.</summary>
internal sealed class ProgressLines(TextWriter writer) : IProgressView
{
    private (string Pass, int Tenths)? last;

    public void Show(string pass, double fraction)
    {
        var tenths = (int)(fraction * 10);
        if (pass == last?.Pass && tenths <= last?.Tenths)
            return;
        last = (pass, tenths);
        writer.WriteLine($"{pass} {tenths * 10}%");
    }

    public void WriteLine(string line) => writer.WriteLine(line);

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;
}
