using Optline.Platform;

namespace Optline.Streams;

// Works out which file a path refers to, and whether two paths refer to the same file.
internal abstract partial class NamedFile
{
    private const int NotLookedUp = -1;

    private int? descriptor = NotLookedUp;
    private string? fullPath;

    /// <summary>The file as it was before any output of the run could change it.</summary>
    public FileStatus? Status { get; set; }

    /// <summary>Whether it is a parameter's value, and not a file that the program has named itself.</summary>
    public bool IsOfLine { get; private set; }

    public long NamedAt { get; private set; } = RunFiles.Now();

    /// <summary>
    /// The descriptor of this process that <c>-</c>, or a path such as <c>/dev/stderr</c>, stands for.
    /// </summary>
    public int? Descriptor => descriptor == NotLookedUp ? descriptor = FindDescriptor() : descriptor;

    public FileStatus? Examine()
    {
        if (IsStandard)
            return Descriptor is { } standard ? Descriptors.StatusOf(standard) : null;
        return FileStatus.Of(IsOutput && !host.Replaces(host.OpenWrite) ? CommandHost.Process : host, path);
    }

    /// <summary>The index keys under which other names of the same file are found.</summary>
    public string[] KeysWith(FileStatus? status) =>
        status is null ? [FullPath()] : [FullPath(), status.Path, status.Key];

    /// <summary>Whether two names refer to the same file; null if only writing to one of them can tell.</summary>
    public bool? IsSameAs(NamedFile other, FileStatus? status, FileStatus? others)
    {
        if (status is null || others is null)
            return false;
        if (status.Id is not null && others.Id is not null)
            return status.Id == others.Id && (status.IsOnDisk || host == other.Host);
        if (status.IsOnDisk && others.IsOnDisk ? status.Path == others.Path : HasPathOf(other))
            return true;
        return status.Key == others.Key ? null : false;
    }

    protected bool HasPathOf(NamedFile other) => !IsStandard && host == other.Host && FullPath() == other.FullPath();

    private string FullPath() => fullPath ??= IsStandard ? path : CommandHost.FullPathOf(path) ?? path;

    private int? FindDescriptor()
    {
        if (!IsStandard)
            return host.Replaces(IsOutput ? host.OpenWrite : host.OpenRead) ? null : Descriptors.NamedBy(path);
        if (host.Replaces(IsOutput ? host.OpenStandardOutput : host.OpenStandardInput))
            return null;
        return IsOutput ? Posix.StandardOutput : Posix.StandardInput;
    }
}
