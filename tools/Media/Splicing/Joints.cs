using Optline.Media.Probing;

namespace Optline.Media.Splicing;

/// <summary>The key frames at which a smart cut begins and stops to copy.</summary>
/// <param name="Packets">The video's packets in and around the cut, in decoding order.</param>
/// <param name="First">The index of the first packet that is copied.</param>
/// <param name="Stop">The index after the last.</param>
internal sealed record Joints(List<Packet> Packets, int First, int Stop)
{
    // A stream that has none this near to either end of the cut has few at all.
    private const int MostTried = 4;

    public Packet Entry => Packets[First];

    /// <summary>Null where the copy runs to the end of the file.</summary>
    public Packet? Exit => Packets.ElementAtOrDefault(Stop);

    /// <exception cref="UnsafeSplice">No part of the cut can be copied.</exception>
    public static async Task<Joints> FindAsync(Workbench bench, JobPlan plan)
    {
        var (packets, intact) = bench.Excerpt.Video;
        if (!intact || bench.Excerpt.Video.HasUntimed)
            throw new UnsafeSplice(intact ? "its frames are not all timed" : "the file is damaged");
        var keys = Enumerable.Range(0, packets.Count)
            .Where(i => packets[i].IsKey && packets[i].Shown >= plan.Start && packets[i].Shown <= plan.End)
            .ToList();
        var endsInside = packets.TrueForAll(packet => packet.Shown < plan.End);
        if (keys.Count < (endsInside ? 1 : 2))
            throw new UnsafeSplice("the cut holds no whole stretch from one key frame to the next");

        var first = await FirstCleanAsync(bench, packets, keys);
        var stop = endsInside ? packets.Count : await FirstCleanAsync(bench, packets, keys.AsEnumerable().Reverse());
        return first < stop
            ? new(packets, first.Value, stop.Value)
            : throw new UnsafeSplice("its frames refer across key frames (open GOPs)");
    }

    /// <summary>When the first frame at or after a time is shown.</summary>
    public TimeSpan FirstFrom(TimeSpan time) =>
        Packets.Select(packet => packet.Shown!.Value).Where(shown => shown >= time).Min();

    public int CountBetween(TimeSpan from, TimeSpan to) =>
        Packets.Count(packet => packet.Shown >= from && packet.Shown < to);

    private static async Task<int?> FirstCleanAsync(Workbench bench, List<Packet> packets, IEnumerable<int> keys)
    {
        foreach (var key in keys.Where(key => PartsTheOrder(packets, key)).Take(MostTried))
        {
            if (await ResetsDecoderAsync(bench, packets[key]))
                return key;
        }
        return null;
    }

    /// <summary>Whether all that is stored before a packet is shown before it, and all after it later.</summary>
    private static bool PartsTheOrder(List<Packet> packets, int key)
    {
        const int Near = 32;
        var around = Enumerable.Range(key - Near, Near * 2).Where(i => i >= 0 && i < packets.Count);
        return around.All(i => i < key == packets[i].Shown < packets[key].Shown);
    }

    // Containers also call a frame "key" that only helps a decoder to recover. An IDR frame has a type of its own.
    private static async Task<bool> ResetsDecoderAsync(Workbench bench, Packet key)
    {
        var types = bench.Source.Video!.Codec switch { "h264" => "5", "hevc" => "19|20", _ => null };
        if (types is null)
            return true;
        string[] thatFrame = [.. Pieces.CopyingFrom(bench.Source, key), "-t", "0.001"];
        string[] onlyOfThatType = ["-bsf:v", $"noise=drop=n,filter_units=pass_types={types}"];
        return await bench.Ffmpeg.CountFramesAsync([.. thatFrame, .. onlyOfThatType]) == 1;
    }
}
