using Optline.Media.Probing;
using Optline.Media.Processes;

namespace Optline.Media.Formats;

/// <summary>The output's name and format.</summary>
internal sealed class Target(Recording source, string name, Container container, params string[] muxerOptions)
{
    public string Name => name;

    public Container Container => container;

    public string[] MuxerOptions => muxerOptions is [] ? container.MuxerOptions : muxerOptions;

    public bool HasVideo => source.Video is not null && container.Video is not null;

    public bool HasAudio => source.Audio.Any() && container.Audio is not null;

    /// <summary>Whether it is the source's own kind of file, so that the source's tracks are likely to fit.</summary>
    public bool IsLikeSource =>
        container.Format == source.Format && (muxerOptions is not [] || SameExtension(name, source.Name));

    /// <summary>How a sentence names its format.</summary>
    public string Kind => muxerOptions is [] ? $"a {Path.GetExtension(name).ToLowerInvariant()} file" : "this format";

    /// <summary>The same name in the formats that the source may really have, if its extension is the same.</summary>
    public IEnumerable<Target> AsSourceMayBe()
    {
        if (!SameExtension(name, source.Name))
            return [];
        var own = Container.ForFormat(source.Format);
        // ffprobe has one name for MP4 and QuickTime.
        return new[] { own.Muxer, own.Format }.Distinct().Select(muxer => new Target(source, name, own, "-f", muxer));
    }

    /// <summary>
    /// Picks the format by the extension of <paramref name="output"/>, or else takes the source's own.
    /// </summary>
    public static async Task<Target> ChooseAsync(Recording source, string? output, string prefix, Ffmpeg ffmpeg)
    {
        var name = output ?? Path.Join(Path.GetDirectoryName(source.Name), prefix + Path.GetFileName(source.Name));
        var target = (output is null ? ByExtensionOfSource(source, name) : ByExtension(source, name))
            ?? await ByContentAsync(source, name, mayRename: output is null, ffmpeg);
        if (target.HasVideo || target.HasAudio)
            return target;
        throw new MediaException(
            MediaFailure.BadRequest, $"'{name}' names a format that can hold no track of '{source.Name}'");
    }

    // Nobody asked for the video to go just because the source has the extension of an audio file, as .ogg videos do.
    private static Target? ByExtensionOfSource(Recording source, string name)
    {
        if (Container.ForExtension(Path.GetExtension(source.Name)) is not { } container)
            return null;
        var losesVideo = source.Video is not null && container.Video is null;
        return losesVideo ? null : new(source, name, container);
    }

    private static Target? ByExtension(Recording source, string name)
    {
        var extension = Path.GetExtension(name).ToLowerInvariant();
        if (Container.ForExtension(extension) is { } container)
            return new(source, name, container);
        var namesAnotherFormat = extension != "" && !SameExtension(name, source.Name);
        return namesAnotherFormat ? new(source, name, Container.ForFormat(extension[1..])) : null;
    }

    // ffmpeg reads many more formats than it writes; Matroska holds anything.
    private static async Task<Target> ByContentAsync(Recording source, string name, bool mayRename, Ffmpeg ffmpeg)
    {
        var container = Container.ForFormat(source.Format);
        if (await ffmpeg.CanWriteAsync(container.Muxer))
            return new(source, name, container, "-f", container.Muxer);
        if (mayRename)
            return new(source, name + ".mkv", Container.ForFormat("matroska"));
        throw new MediaException(
            MediaFailure.BadRequest,
            $"ffmpeg cannot write '{name}' as {source.Format}",
            "End the name in .mkv, or another format's extension.");
    }

    private static bool SameExtension(string one, string other) =>
        Path.GetExtension(one).Equals(Path.GetExtension(other), StringComparison.OrdinalIgnoreCase);
}
