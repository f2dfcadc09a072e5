namespace Optline.Media.Processes;

/// <summary>Runs ffmpeg's passes, and asks what this ffmpeg can do.</summary>
internal sealed class Ffmpeg(FfmpegLogLevel level, JobObserver observer, CancellationToken cancellation)
{
    private const string PositionKey = "out_time_us=";

    // All that it writes is in the staging folder.
    private static readonly string[] Unattended = ["-hide_banner", "-nostdin", "-y"];

    private readonly ExternalProgram program = new("ffmpeg", observer, cancellation);

    // Whoever asks for more than warnings is looking for something, and gets every line.
    private readonly Action<string> show =
        level < FfmpegLogLevel.Warning ? observer.OnLog : new RepeatFilter(observer.OnLog).Add;

    /// <summary>
    /// Runs one pass in <paramref name="folder"/>, reporting progress towards <paramref name="duration"/>.
    /// </summary>
    public async Task RunPassAsync(string pass, TimeSpan duration, IEnumerable<string> arguments, string folder)
    {
        var log = new FfmpegLog(level, show);
        string[] reporting = ["-nostats", "-loglevel", log.Option, "-progress", "pipe:1"];
        string[] all = [.. Unattended, .. reporting, .. arguments];
        observer.OnProgress(pass, 0);
        var exitCode = await program.RunAsync(all, line => ReportProgress(line, pass, duration), log.Add, folder);
        if (exitCode != 0 || log.LostOutput)
            throw Failure(exitCode, log.Errors);
        observer.OnProgress(pass, 1);
    }

    /// <summary>Runs a step that is too short for progress, and returns what it printed.</summary>
    public async Task<List<string>> RunStepAsync(IEnumerable<string> arguments, string? folder = null)
    {
        List<string> lines = [];
        var log = new FfmpegLog(FfmpegLogLevel.Quiet, _ => { });
        string[] all = [.. Unattended, "-loglevel", log.Option, .. arguments];
        var exitCode = await program.RunAsync(all, lines.Add, log.Add, folder);
        return exitCode == 0 && !log.LostOutput ? lines : throw Failure(exitCode, log.Errors);
    }

    /// <summary>What ffmpeg and its filters say as they start on these arguments, which name no output.</summary>
    public async Task<List<string>> ReadRemarksAsync(IEnumerable<string> arguments, string folder)
    {
        List<string> remarks = [];
        var log = new FfmpegLog(FfmpegLogLevel.Info, remarks.Add);
        string[] all = [.. Unattended, "-loglevel", log.Option, .. arguments, "-frames:v", "1", "-f", "null", "-"];
        var exitCode = await program.RunAsync(all, _ => { }, log.Add, folder);
        return exitCode == 0 ? remarks : throw Failure(exitCode, log.Errors);
    }

    /// <summary>How many frames these arguments, which name no output, would write.</summary>
    public async Task<int> CountFramesAsync(IEnumerable<string> arguments) =>
        (await RunStepAsync([.. arguments, "-f", "framecrc", "-"])).Count(line => line is not ['#', ..]);

    public async Task<bool> HasFilterAsync(string filter) => (await ListAsync("-filters")).Contains(filter);

    public async Task<bool> HasEncoderAsync(string encoder) => (await ListAsync("-encoders")).Contains(encoder);

    public async Task<bool> HasDecoderAsync(string decoder) => (await ListAsync("-decoders")).Contains(decoder);

    public async Task RequireFiltersAsync(params string[] filters)
    {
        var present = await ListAsync("-filters");
        if (filters.FirstOrDefault(filter => !present.Contains(filter)) is { } missing)
            throw ExternalProgram.NotInstalled($"this ffmpeg was built without the {missing} filter");
    }

    public async Task<bool> CanWriteAsync(string format) => (await ListAsync("-muxers")).Contains(format);

    private async Task<HashSet<string>> ListAsync(string listing)
    {
        HashSet<string> names = [];
        List<string> errors = [];
        var exitCode = await program.RunAsync(
            ["-hide_banner", listing], line => names.UnionWith(NameIn(line)), errors.Add);
        return exitCode == 0 ? names : throw Failure(exitCode, errors);
    }

    // Each line of a listing is flags, a name and a description.
    private static IEnumerable<string> NameIn(string line) =>
        line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(1).Take(1);

    // A pass is whole only once ffmpeg has exited well, so its own reports stop short of 1.
    private void ReportProgress(string line, string pass, TimeSpan duration)
    {
        if (!line.StartsWith(PositionKey, StringComparison.Ordinal))
            return;
        if (long.TryParse(line.AsSpan(PositionKey.Length), out var microseconds) && microseconds > 0)
            observer.OnProgress(pass, Math.Min(microseconds / duration.TotalMicroseconds, 0.99));
    }

    private static MediaException Failure(int exitCode, IReadOnlyList<string> reason)
    {
        var message = exitCode == 0 ? "ffmpeg could not finish the file" : $"ffmpeg failed with exit code {exitCode}";
        return new(MediaFailure.FfmpegFailed, message, reason);
    }
}
