using Optline.Conversion;
using Optline.Definition;
using Optline.Parsing;

namespace Optline.Sources;

/// <summary>An options file, wherever it is found.</summary>
internal abstract class FileLayer(Command owner) : Layer(SourceKind.File)
{
    protected Command Owner => owner;

    /// <summary>The places that it is looked for, as a manual would write them.</summary>
    public abstract string[] Places { get; }

    /// <summary>Reads the file if there is one. Only a file that the user named in so many words <paramref name="mustExist"/>.</summary>
    protected bool Read(Reading reading, Cell[] cells, FileReader files, string path, bool mustExist)
    {
        var host = owner.settled.Host;
        path = HomeFolder.Expand(path, host);
        if (!mustExist && !host.FileExists(path) && !host.DirectoryExists(path))
            return false;

        var first = reading.Count;
        if (files.ReadText(path, out var problem) is { } text)
        {
            new OptionsFileReader(reading, owner, path, text).Read();
        }
        else
        {
            reading.Findings.Add(ErrorKind.UnreadableSource, "cannot read this options file", problem, null, new Source(SourceKind.File) { Name = path });
            reading.Findings.IsIncomplete = true;
        }
        Converter.Convert(reading, cells, first);
        return true;
    }
}

internal sealed class FixedFileLayer(Command owner, string path) : FileLayer(owner)
{
    public override string[] Places => [path];

    protected override void Fill(Reading reading, Cell[] cells, FileReader files) => Read(reading, cells, files, path, mustExist: false);
}

/// <summary>The first that exists of the usual places for a program's options.</summary>
internal sealed class StandardFileLayer(Command owner) : FileLayer(owner)
{
    public override string[] Places => ["~/.options/" + Name, "$XDG_CONFIG_HOME/" + Name + ".options", "$XDG_CONFIG_DIRS/" + Name + ".options"];

    private string Name => Owner.ToString().Replace(' ', '-');

    protected override void Fill(Reading reading, Cell[] cells, FileReader files)
    {
        foreach (var path in Candidates(Owner.settled.Host))
        {
            if (Read(reading, cells, files, path, mustExist: false))
                return;
        }
    }

    private List<string> Candidates(CommandHost host)
    {
        var home = HomeFolder.Of(host);
        var folders = new List<string?> { Variable("XDG_CONFIG_HOME") is { } own && Path.IsPathRooted(own) ? own : home is null ? null : Path.Combine(home, ".config") };
        folders.AddRange((Variable("XDG_CONFIG_DIRS") ?? (OperatingSystem.IsWindows() ? "" : "/etc/xdg")).Split(Path.PathSeparator));
        folders.Add(Variable("APPDATA"));

        // The XDG rules ignore a relative folder, which would let the working folder configure the program.
        var paths = folders.FindAll(Path.IsPathRooted).ConvertAll(folder => Path.Combine(folder!, Name + ".options"));
        if (home is not null)
            paths.Insert(0, Path.Combine(home, ".options", Name));
        return paths;

        string? Variable(string name) => host.GetVariable(name) is { Length: > 0 } value ? value : null;
    }
}

/// <summary>The files that an option such as <c>--config</c> names.</summary>
internal sealed class NamedFileLayer(Command owner, Slot option) : FileLayer(owner)
{
    public override string[] Places => PathsIn(option.Parameter.defaultValue);

    protected override void Fill(Reading reading, Cell[] cells, FileReader files)
    {
        var given = cells[option.Index].Last > 0;
        reading.Findings.IsIncomplete |= reading.Findings.IsSpoiled(option);
        var paths = PathsIn(given ? cells[option.Index].Value : option.Parameter.computeDefault?.Invoke() ?? option.Parameter.defaultValue);
        for (var i = paths.Length - 1; i >= 0; i--)
            Read(reading, cells, files, paths[i], mustExist: given);
    }

    private static string[] PathsIn(object? value) => Array.ConvertAll(value as object[] ?? (value is null ? [] : [value]), path => path.ToString()!);
}
