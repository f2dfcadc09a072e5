using Optline.Conversion;
using Optline.Definition;
using Optline.Parsing;
using Optline.Platform;
using Optline.Text;

namespace Optline.Sources;

/// <summary>A file of settings, wherever it is found.</summary>
internal abstract class FileLayer(FileFormat format) : SourceLayer(SourceKind.File)
{
    /// <summary>When a file that cannot be read is skipped without an error.</summary>
    protected enum Skip
    {
        Never,
        IfMissing,
        IfMissingOrUnreadable,
    }

    public override string? JsonSection => format.JsonSection;

    /// <summary>Whether there was a file to read.</summary>
    protected bool Read(SourceMatches matches, CommandModel owner, FileReader files, string path, Skip skip)
    {
        path = HomeFolder.Expand(path, owner.Host);
        if (skip != Skip.Never && !owner.Host.FileExists(path) && !owner.Host.DirectoryExists(path))
            return false;
        var file = files.ReadOnce(path);
        if (file.CannotOpen && skip == Skip.IfMissingOrUnreadable)
            return false;
        format.Read(matches, this, owner, path, file);
        return true;
    }
}

internal sealed class FixedFileLayer(string path, FileFormat format) : FileLayer(format)
{
    public override object File => path;

    public override string[] Files(CommandModel owner) => [path];

    protected override ValueTable Fill(SourceMatches matches, CommandModel owner, FileReader files)
    {
        Read(matches, owner, files, path, Skip.IfMissing);
        return matches.Finish();
    }
}

/// <summary>The first options file that exists in the standard locations.</summary>
internal sealed class StandardFileLayer() : FileLayer(new OptionsFileFormat())
{
    public override string[] Files(CommandModel owner)
    {
        var name = NameOf(owner);
        return ["~/.options/" + name, "$XDG_CONFIG_HOME/" + name + ".options", "$XDG_CONFIG_DIRS/" + name + ".options"];
    }

    protected override ValueTable Fill(SourceMatches matches, CommandModel owner, FileReader files)
    {
        foreach (var candidate in Candidates(owner.Host, NameOf(owner)))
        {
            if (Read(matches, owner, files, candidate.Path, candidate.Skip))
                break;
        }
        return matches.Finish();
    }

    private static string NameOf(CommandModel owner) =>
        string.Join('-', owner.Path().ConvertAll(command => command.Name));

    private static List<Candidate> Candidates(CommandHost host, string name)
    {
        var candidates = new List<Candidate>();
        var home = HomeFolder.Of(host);
        if (home is not null)
            candidates.Add(new Candidate(Path.Combine(home, ".options", name), Skip.IfMissing));

        var own = host.GetVariable("XDG_CONFIG_HOME");
        Add(Path.IsPathRooted(own) || home is null ? own : Path.Combine(home, ".config"), Skip.IfMissing);
        // As the XDG rules say, a shared file that this user cannot read is passed over.
        foreach (var folder in SharedFolders(host))
            Add(folder, Skip.IfMissingOrUnreadable);
        Add(host.GetVariable("APPDATA"), Skip.IfMissing);
        return candidates;

        // The XDG rules also ignore a relative folder, which would let the working folder configure the program.
        void Add(string? folder, Skip skip)
        {
            if (Path.IsPathRooted(folder))
                candidates.Add(new Candidate(Path.Combine(folder, name + ".options"), skip));
        }
    }

    private static string[] SharedFolders(CommandHost host)
    {
        if (host.GetVariable("XDG_CONFIG_DIRS") is { Length: > 0 } folders)
            return folders.Split(Path.PathSeparator);
        return OperatingSystem.IsWindows() ? [] : ["/etc/xdg"];
    }

    private sealed record Candidate(string Path, Skip Skip);
}

/// <summary>The files that an option such as <c>--config</c> names.</summary>
/// <param name="position">That option's index among its command's parameters.</param>
/// <param name="named">That option.</param>
/// <param name="defaultIn">Computes its default, which may depend on the values so far.</param>
/// <param name="format">The files' format.</param>
internal sealed class NamedFileLayer(
    int position, Parameter named, Func<ValueTable, Slot, object?> defaultIn, FileFormat format) : FileLayer(format)
{
    public override object File { get; } = named.spec;

    public override string[] Files(CommandModel owner) => PathsIn(owner.Slots.All[position].Parameter.defaultValue);

    protected override ValueTable Fill(SourceMatches matches, CommandModel owner, FileReader files)
    {
        var (values, findings, option) = (matches.Above, matches.Findings, owner.Slots.All[position]);
        if (findings.WasAttempted(option))
            findings.NoteIncomplete();
        var isNamed = values.Has(option);
        var named = isNamed ? values.ValueOf(option) : DefaultOf(option, values, files, findings);
        if (!isNamed && option.Parameter.computeDefault is not null)
            values = values.WithUsedDefault(option, named);
        var paths = PathsIn(named);
        for (var i = paths.Length - 1; i >= 0; i--)
        {
            var file = new SourceMatches(values, findings);
            Read(file, owner, files, paths[i], isNamed ? Skip.Never : Skip.IfMissing);
            values = file.Finish();
        }
        return values;
    }

    /// <summary>
    /// Computes the option's default. If it depends on other values, it sees all other layers, as it would in the
    /// result.
    /// </summary>
    private object? DefaultOf(Slot option, ValueTable above, FileReader files, Findings findings)
    {
        var values = option.Parameter.defaultNeedsResult
            ? FillAll(above, files, new Findings(isTrial: true), skips: layer => layer is NamedFileLayer)
            : above;
        try
        {
            return defaultIn(values, option);
        }
        catch (Exception failure) when (Refusal.Explains(failure) && (findings.HasErrors || IsAnythingMissing(values)))
        {
            // The missing or invalid value that caused this gets its own error.
            return null;
        }
        catch (UsageException refusal)
        {
            findings.Add(ErrorKind.Usage, Message.Verbatim(refusal.Message));
            return null;
        }
    }

    private static bool IsAnythingMissing(ValueTable values) =>
        values.Command.Chain.Exists(slot => slot.IsRequired && !values.Has(slot) && slot.AppliesTo(values.Command));

    private static string[] PathsIn(object? value) =>
        value is null ? [] : Array.ConvertAll(value as object[] ?? [value], path => path.ToString()!);
}
