namespace Optline.Tools.Tests;

/// <summary>Keeps what a job reports.</summary>
sealed class RecordingObserver : JobObserver
{
    public List<string> Log { get; } = [];

    public List<(string Pass, double Fraction)> Progress { get; } = [];

    /// <summary>Runs when ffmpeg first says something.</summary>
    public Action? WhileRunning { get; set; }

    public override void OnProgress(string pass, double fraction) => Progress.Add((pass, fraction));

    public override void OnLog(string line)
    {
        Log.Add(line);
        WhileRunning?.Invoke();
        WhileRunning = null;
    }
}
