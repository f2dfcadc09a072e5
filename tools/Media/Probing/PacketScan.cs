namespace Optline.Media.Probing;

/// <summary>The packets of a part of a file, in the order in which they are stored.</summary>
/// <param name="Packets">Those that could be read.</param>
/// <param name="IsIntact">Whether they were read without errors.</param>
internal sealed record PacketScan(List<Packet> Packets, bool IsIntact)
{
    public static PacketScan Empty => new([], IsIntact: true);

    /// <summary>Whether tracks turned up on the way. ffprobe shows none of their packets.</summary>
    public bool HasUnreadTracks { get; init; }

    /// <summary>Whether any packet does not say when it is shown.</summary>
    public bool HasUntimed => Packets.Exists(packet => packet.Shown is null);

    public List<Packet> Of(Track track) => Packets.FindAll(packet => packet.Track == track.Index);

    public PacketScan Only(Track track) => this with { Packets = Of(track) };

    public List<Packet> KeysUpTo(TimeSpan time) => Packets.FindAll(packet => packet.IsKey && packet.Time <= time);

    /// <summary>The least time from one frame to the next; null if there are not two.</summary>
    public TimeSpan? ShortestStep()
    {
        var times = Packets.Select(packet => packet.Time).Distinct().Order().ToList();
        return times.Zip(times.Skip(1), (one, next) => next - one).Min();
    }

    /// <summary>When the last frame before a time is shown.</summary>
    public TimeSpan? Before(TimeSpan time) => Packets.Where(packet => packet.Time < time).Max(packet => packet.Time);

    /// <summary>When the first frame at or after a time is shown, if the scan got that far.</summary>
    public TimeSpan? From(TimeSpan time) => Packets.Where(packet => packet.Time >= time).Min(packet => packet.Time);
}
