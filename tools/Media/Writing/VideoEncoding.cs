using System.Globalization;
using Optline.Media.Formats;
using Optline.Media.Probing;

namespace Optline.Media.Writing;

/// <summary>How the main video track is encoded anew, so that it keeps as much as the output can hold.</summary>
internal sealed record VideoEncoding(Track Video, Encoder Encoder, Target Target)
{
    /// <summary>Makes each frame whole that is not, at the same rate.</summary>
    public const string Deinterlace = "bwdif=mode=send_frame:deint=interlaced";

    /// <summary>Whether the job's filters make ordinary video of HDR.</summary>
    public bool MapsTones { get; init; }

    private Picture Picture => Video.Picture!;

    private bool KeepsFields => Picture.IsInterlaced && Encoder.KeepsFields;

    private ColourMatrix? Matrix => Encoder.IsYuv ? ColourMatrix.For(Picture, Encoder) : null;

    /// <summary>Chooses the encoder for a track, which is the source's or what the job's filters make of it.</summary>
    public static async Task<VideoEncoding> ChooseAsync(Track video, Workbench bench)
    {
        var (picture, container) = (video.Picture!, bench.Target.Container);
        if (picture.IsTransparent && container.Transparent is { } transparent)
            return new(video, transparent, bench.Target);
        // Few players show H.264 of ten bits.
        var wantsHevc = picture.Bits > 8 && (picture.IsHdr || video.Codec == "hevc") && container.HoldsHevc;
        var isHevc = wantsHevc && await bench.Ffmpeg.HasEncoderAsync("libx265");
        return new(video, isHevc ? Encoder.Hevc : container.Video!, bench.Target);
    }

    /// <summary>4:2:0 colour needs an even size, in each field.</summary>
    public static string EvenSize(bool hasFields = false) =>
        hasFields ? "crop=trunc(iw/2)*2:trunc(ih/4)*4:0:0" : "crop=trunc(iw/2)*2:trunc(ih/2)*2:0:0";

    /// <summary>Adds the track to the output, after the job's own filters.</summary>
    public void AddTo(Recipe recipe, IEnumerable<string> filters, params string[] more)
    {
        var chain = string.Join(',', [.. Conforming.Filters(recipe.Bench), .. filters, .. Fitting()]);
        string[] settings = ["-fps_mode", "vfr", .. Encoder.Options, .. Particulars(), .. more];
        if (Video.SideData.Any(data => data.IsDolbyVision || (MapsTones && data.IsOfHdr)))
            recipe.Add(Detached(chain, settings));
        else
            recipe.Keep(Video, ["-filter", chain, .. settings]);
        recipe.Reasons.IsTurned = !Picture.IsMixed;
        recipe.Reasons.ForPicture ??= Encoder == Encoder.Older
            ? $"ffmpeg's usual encoder for {Target.Kind} does not keep it"
            : $"ffmpeg cannot encode it into {Target.Kind}";
    }

    /// <summary>
    /// The track, without the container's marks, which would be untrue of the new frames. Before version 7.1, ffmpeg
    /// copies them to whatever it makes of one stream alone, so the graph gets a second input that it ignores.
    /// </summary>
    private OutputTrack Detached(string chain, string[] settings)
    {
        var (input, marks) = ($"[0:{Video.Index}]", Video.Marks is [] ? "0" : string.Join('+', Video.Marks));
        return new(Video, "[video]", [.. settings, "-disposition", marks])
        {
            Graph = $"{input}{chain}[video];{input}nullsink",
        };
    }

    private List<string> Fitting()
    {
        List<string> filters = Picture.IsInterlaced && !KeepsFields ? [Deinterlace] : [];
        if (Encoder.NeedsEvenSize)
            filters.Add(EvenSize(KeepsFields));
        if (KeepsFields)
            filters.Add(Picture.IsTopFieldFirst == true ? "setfield=tff" : "setfield=bff");
        if (Scaling() is [_, ..] scaling)
            filters.Add("scale=" + string.Join(':', scaling));
        filters.Add("format=" + Encoder.Pixels);
        if (Matrix is { } matrix)
            filters.Add(matrix.Marking);
        if (Encoder == Encoder.Gif)
            filters.Add(Palette());
        return filters;
    }

    /// <summary>What the scaler must know, in case it has to change the pixel format.</summary>
    private List<string> Scaling()
    {
        List<string> options = KeepsFields ? ["interl=1"] : [];
        // A player takes the range for the limited one unless the codec can say otherwise.
        if (Picture.IsFullRange && Encoder.IsYuv)
            options.Add($"in_range=pc:out_range={(Encoder.StatesRange ? "pc" : "tv")}");
        if (Matrix is { } matrix)
            options.Add(matrix.Scaling);
        return options;
    }

    // Each frame gets its own best colours. Those of a GIF all fit, so it needs no dots between them.
    private string Palette()
    {
        var reserve = Picture.IsTransparent ? 1 : 0;
        var dither = Video.Codec == "gif" ? "none" : "sierra2_4a";
        return string.Create(
            CultureInfo.InvariantCulture,
            $"split[a][b];[a]palettegen=stats_mode=single:reserve_transparent={reserve}[p];" +
            $"[b][p]paletteuse=new=1:dither={dither}");
    }

    private string[] Particulars()
    {
        if (Encoder != Encoder.Hevc)
            return KeepsFields ? ["-flags", "+ilme+ildct"] : [];
        // Apple's players take HEVC under no other tag.
        string[] tag = Target.Container.Format == "mov" ? ["-tag", "hvc1"] : [];
        return ["-x265-params", X265.Parameters(Video), .. tag];
    }
}
