using System.Text;
using CliWrap;
using Optline.Media.Processes;

namespace Optline.Media.Probing;

/// <summary>Asks ffprobe about files.</summary>
internal sealed class Ffprobe(JobObserver observer, CancellationToken cancellation)
{
    // A minute, or 200 MB. Left alone, ffmpeg gives up after five seconds.
    private static readonly string[] LongProbe = ["-analyzeduration", "60M", "-probesize", "200M"];

    // With so few frames to go by, ffprobe would look far ahead as it opens the file, and keep the colours found there.
    private static readonly string[] KeysOnly = ["-skip_frame", "nokey", "-analyzeduration", "300k"];

    private readonly ExternalProgram program = new("ffprobe", observer, cancellation);

    /// <summary>Describes an audio or video file with its real video first, and refuses any other file.</summary>
    public async Task<Recording> ReadAsync(string path, string name)
    {
        var recording = await DescribeAsync(path, name);
        return recording.IsAudioOrVideo && recording.Duration > TimeSpan.Zero
            ? MainVideo.PutFirst(recording)
            : throw NotMedia(name, []);
    }

    public async Task<Recording> DescribeAsync(string path, string name)
    {
        var recording = await ReportAsync(path, name, []);
        // A broadcast may begin long before its first key frame, or before one of its tracks does.
        if (recording.IsBroadcast && recording.Tracks.Any(track => track.IsBlank))
        {
            var closer = await ReportAsync(path, name, LongProbe);
            if (closer.Tracks.Count(track => !track.IsBlank) > recording.Tracks.Count(track => !track.IsBlank))
                recording = closer;
        }
        var needsMeasuring = recording.IsAudioOrVideo && !recording.StatesDuration;
        return needsMeasuring ? recording with { Duration = await MeasureAsync(recording) } : recording;
    }

    public async Task<Packet?> ReadFirstPacketAsync(string path) =>
        (await ScanAsync(["-read_intervals", "%+#1", Argument.File(path)], default)).Packets.FirstOrDefault();

    /// <summary>All the packets of a file, with the times that it stores. Nothing is decoded.</summary>
    public Task<PacketScan> ReadPacketsAsync(string path) => ScanAsync([Argument.File(path)], default);

    /// <summary>The packets of all tracks in about that part.</summary>
    public Task<PacketScan> ReadPacketsAsync(Recording recording, Interval part) =>
        ScanAsync(["-read_intervals", part.In(recording), .. recording.Input], recording.Origin);

    /// <summary>
    /// The packets of all subtitles up to a time. One that shows then may have begun at any time before.
    /// </summary>
    public async Task<List<Packet>> ReadSubtitlePacketsAsync(Recording recording, TimeSpan to)
    {
        string[] selection = ["-select_streams", "s", "-read_intervals", new Interval(default, to).In(recording)];
        return (await ScanAsync([.. selection, .. recording.Input], recording.Origin)).Packets;
    }

    /// <summary>All the packets of a broadcast, and whether further tracks turn up in it.</summary>
    public Task<PacketScan> ReadBroadcastAsync(Recording recording) =>
        ScanAsync([.. PacketReader.CountingTracks, .. recording.Input], default);

    /// <summary>The same for some of its bytes, which need not be in one piece.</summary>
    public Task<PacketScan> ReadBroadcastAsync(string format, PipeSource bytes) =>
        ScanAsync([.. PacketReader.CountingTracks, "-f", format, "pipe:0"], default, bytes);

    /// <summary>Decodes the main video in some intervals, and delivers each frame that comes of it.</summary>
    public Task DecodeAsync(Recording recording, string intervals, bool onlyKeys, Action<Frame> onFrame)
    {
        var reader = new FrameReader(recording.Origin ?? default, onFrame);
        string[] selection = ["-select_streams", $"{recording.Video!.Index}", "-read_intervals", intervals];
        string[] decoding = onlyKeys ? ["-threads", "0", .. KeysOnly] : ["-threads", "0"];
        string[] asking = ["-loglevel", "quiet", "-show_frames", "-of", "json"];
        return program.RunAsync([.. asking, .. selection, .. decoding, .. recording.Input], reader.Add, _ => { });
    }

    /// <summary>The times that the packets of some frames state, in the order in which a decoder shows them.</summary>
    public async Task<List<TimeSpan?>> ReadShownTimesAsync(Recording recording, TimeSpan from)
    {
        List<string> lines = [];
        var interval = new Interval(from, from + TimeSpan.FromSeconds(2)).In(recording);
        string[] selection = ["-select_streams", $"{recording.Video!.Index}", "-read_intervals", interval];
        string[] asking = ["-loglevel", "quiet", "-show_entries", "frame=pts_time", "-of", "default=nw=1:nk=1"];
        await program.RunAsync([.. asking, .. selection, .. recording.Input], lines.Add, _ => { });
        return lines.ConvertAll(Argument.ReadSeconds);
    }

    /// <summary>ffprobe's JSON for the frames that the first packets of a file's first video give.</summary>
    public async Task<string> ReadFirstFramesAsync(string path, int packets)
    {
        var json = new StringBuilder();
        string[] selection = ["-select_streams", "V:0", "-read_intervals", $"%+#{packets}"];
        string[] arguments = ["-loglevel", "quiet", .. selection, "-show_frames", "-of", "json", Argument.File(path)];
        var exitCode = await program.RunAsync(arguments, line => json.AppendLine(line), _ => { });
        return exitCode == 0 ? json.ToString() : "{}";
    }

    private async Task<Recording> ReportAsync(string path, string name, string[] probing)
    {
        var json = new StringBuilder();
        List<string> remarks = [];
        var exitCode = await program.RunAsync(
            ["-loglevel", "level+warning", .. probing, .. ProbeReport.Sections, "-of", "json", Argument.File(path)],
            line => json.AppendLine(line),
            remarks.Add);
        if (exitCode != 0)
        {
            var log = new FfmpegLog(FfmpegLogLevel.Quiet, _ => { });
            remarks.ForEach(log.Add);
            throw exitCode == 1 ? NotMedia(name, log.Errors) : Failure(exitCode, log.Errors);
        }
        return ProbeRemarks.Apply(remarks, ProbeReport.Read(json.ToString(), path, name)) with { Probing = probing };
    }

    // Browsers and interrupted recorders write no duration, and a guess from the bit rate can be minutes out.
    private async Task<TimeSpan> MeasureAsync(Recording recording)
    {
        var scan = await ScanAsync(recording.Input, recording.Origin);
        return scan.Packets.Max(packet => packet.Time + packet.Duration) ?? default;
    }

    private async Task<PacketScan> ScanAsync(string[] arguments, TimeSpan? origin, PipeSource? input = null)
    {
        var (reader, isIntact) = (new PacketReader(origin ?? default), true);
        string[] asking = ["-loglevel", "error", "-show_entries", Packet.Entries, "-of", "csv", .. arguments];
        var exitCode = await program.RunAsync(asking, reader.Add, _ => isIntact = false, input: input);
        return reader.Finish(isIntact && exitCode == 0);
    }

    private static MediaException Failure(int exitCode, IReadOnlyList<string> reason) =>
        new(MediaFailure.FfmpegFailed, $"ffprobe failed with exit code {exitCode}", reason);

    private static MediaException NotMedia(string name, IReadOnlyList<string> reason) =>
        new(MediaFailure.BadInput, $"'{name}' is not audio or video that ffmpeg can read", reason);
}
