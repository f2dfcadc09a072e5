using Optline.Lifetime;
using Optline.Platform;
using Optline.Text;

namespace Optline.Streams;

/// <summary>
/// The stream of an input or an output: a path or <c>-</c> on a host. Its errors name the file. The end of the run
/// closes the real stream, and a later use reopens it at the same position. No property here opens anything.
/// </summary>
internal abstract partial class NamedFile(string path, CommandHost host) : Stream
{
    protected readonly object Gate = new();
    protected RunFiles? files;
    protected Stream? opened;
    protected volatile bool isClosed;

    private readonly CommandHost host = host ?? throw new ArgumentNullException(nameof(host));
    private Bookmark? released;

    public string Path => path;

    public CommandHost Host => host;

    public bool IsStandard => path == "-";

    public override bool CanSeek => opened?.CanSeek ?? !isClosed;

    public override long Length => opened?.Length ?? released?.Length ?? 0;

    public override long Position
    {
        get => opened?.Position ?? released?.Position ?? 0;
        set => Seek(value, SeekOrigin.Begin);
    }

    protected abstract bool IsOutput { get; }

    /// <summary>
    /// Whether the host overrides <c>OpenWrite</c> but not <c>OpenRead</c>, so the file cannot be read back.
    /// </summary>
    protected bool IsWriteOnly => IsOutput && host.Replaces(host.OpenWrite) && !host.Replaces(host.OpenRead);

    /// <summary>
    /// The host of a file that is given none. Released programs rely on a path being on the real disk.
    /// </summary>
    public static CommandHost UsualHostOf(string path) =>
        (path == "-" ? CommandRun.Current?.Host : null) ?? CommandHost.Process;

    /// <summary>
    /// The set that holds this file. A file that the program created itself joins the run that first uses it, or else a
    /// run of its own.
    /// </summary>
    public RunFiles Files() => files ?? JoinCurrent() ?? Join(RunFiles.Of(new CommandRun(host)), isOfLine: false);

    public RunFiles? JoinCurrent() =>
        CommandRun.Current is { } run && RunFiles.Of(run) is { WillEnd: true } others
            ? Join(others, isOfLine: false)
            : null;

    public void JoinLine(CommandRun run)
    {
        Join(RunFiles.Of(run), isOfLine: true);
        // So that files which the program creates later are checked against those of the line.
        run.MakeCurrent();
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        lock (Gate)
            return Opened().Seek(offset, origin);
    }

    /// <summary>Closes the real stream, unless it could not be reopened, as with a pipe or a deleted file.</summary>
    public void Release()
    {
        if (IsStandard || opened is DescriptorStream or not { CanSeek: true })
            return;
        lock (Gate)
        {
            if (opened is not { } stream)
                return;
            var onDisk = Disk.StatusOf(stream);
            if (onDisk is null && (Disk.Holds(stream) ? !Disk.IsPipeOrDevice(path) : IsWriteOnly))
                return;
            released = new Bookmark(onDisk, stream.Position, stream.Length);
            CloseOpened();
        }
    }

    /// <summary>Throws after <c>&lt;&amp;-</c> or <c>&gt;&amp;-</c>.</summary>
    public void CheckDescriptor()
    {
        if (Descriptor is { } descriptor && Descriptors.IsClosed(descriptor))
            throw new StreamFailure(Cannot(Messages.IsClosed), null);
    }

    public void Guard(Action work)
    {
        try
        {
            work();
        }
        catch (Exception failure) when (IsUnnamed(failure))
        {
            throw Failed(failure);
        }
    }

    protected static bool IsUnnamed(Exception failure) =>
        FileFailures.IsOfDevice(failure) && failure is not StreamFailure;

    protected Exception Failed(Exception cause) =>
        new StreamFailure(Cannot(FileFailures.Describe(cause, path, host)), cause);

    protected virtual RunFiles Join(RunFiles others, bool isOfLine)
    {
        (IsOfLine, NamedAt) = (isOfLine, isOfLine ? others.BegunAt : NamedAt);
        return files = others;
    }

    protected abstract Stream OpenFirst();

    /// <summary>Reopens a file that is not on disk, keeping its content.</summary>
    protected virtual Stream OpenAgain() => OpenOnHost();

    protected Stream Opened()
    {
        ObjectDisposedException.ThrowIf(isClosed && !IsStandard, this);
        if (opened is not null)
            return opened;
        opened = released is null ? OpenFirst() : Reopen(released);
        Files().NoteOpen(this, isOpen: true);
        return opened;
    }

    protected Stream OpenOnHost()
    {
        CheckDescriptor();
        try
        {
            if (IsStandard)
                return IsOutput ? host.OpenStandardOutput() : host.OpenStandardInput();
            return IsOutput ? host.OpenWrite(path) : host.OpenRead(path);
        }
        catch (Exception cause) when (FileFailures.Explains(cause))
        {
            var lacksFolder = cause is DirectoryNotFoundException && IsOutput;
            throw Unusable(lacksFolder ? Messages.NoFolderFor : FileFailures.Describe(cause, path, host), cause);
        }
    }

    protected void CloseOpened(bool forGood = false)
    {
        (var stream, opened) = (opened, null);
        released = forGood ? null : released;
        files?.NoteOpen(this, isOpen: false);
        Guard(() => stream?.Dispose());
    }

    protected Exception Unusable(Message reason, Exception? cause = null) =>
        new UsageException(Cannot(reason), cause) { IsOfFile = true };

    private Stream Reopen(Bookmark bookmark)
    {
        Stream? stream = null;
        Guard(() =>
        {
            if (bookmark.OnDisk is { } file && (file.Again() is not { } now || now.Id != file.Id))
                throw new FileNotFoundException();
            stream = bookmark.OnDisk is not { } same ? OpenAgain()
                : IsOutput ? Disk.OpenToGoOn(same) : same.Host.OpenRead(same.Path);
            stream.Position = bookmark.Position;
        });
        return stream!;
    }

    private string Cannot(Message reason)
    {
        // Without Run, only that hook can keep the failure to one line.
        ProcessHooks.Install();
        using var wordingScope = Wording.Use(Files().Run.Wording);
        Message stream = IsOutput ? Messages.StandardOutput : Messages.StandardInput;
        var label = IsStandard ? stream : Messages.Quoted.With(Phrases.Clip(path));
        return (IsOutput ? Messages.CannotWrite : Messages.CannotRead).Fill(label, reason);
    }

    private sealed record Bookmark(FileStatus? OnDisk, long Position, long Length);
}
