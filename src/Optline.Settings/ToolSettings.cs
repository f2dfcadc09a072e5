using System.Runtime.CompilerServices;
using Optline.Extending;

namespace Optline.Settings;

/// <summary>The settings of one command: which files a line reads, and the features that build on them.</summary>
internal sealed class ToolSettings(Command command, string fileName, SettingsFormat format, string optionName)
{
    private static readonly ConditionalWeakTable<Command, ToolSettings> Attached = [];

    public Command Command => command;

    public SettingsFormat Format => format;

    public Option<string> Named { get; } = new($"--{optionName} <file>", Sentences.ConfigOption)
    {
        Global = true,
        Sources = OptionSources.CommandLineOrEnvironment,
    };

    public Option<bool> None { get; } = new($"--no-{optionName}", Sentences.NoConfigOption)
    {
        Global = true,
        Sources = OptionSources.CommandLineOrEnvironment,
    };

    public Profiles? Profiles { get; set; }

    public Aliases? Aliases { get; set; }

    public Command? ConfigCommand { get; set; }

    public string ProgramName => RootOf(command).Name;

    /// <summary>The places for the host of the parse that is going on.</summary>
    public SettingsPlaces Places => new(command.Host, ProgramName, fileName);

    public static ToolSettings Of(Command command, string caller)
    {
        ArgumentNullException.ThrowIfNull(command);
        return Attached.TryGetValue(command, out var settings)
            ? settings
            : throw new DefinitionException($"{caller} needs settings files; call UseSettings on this command first.");
    }

    public Command Attach()
    {
        command.Add(Named, None)
            .UseSettingsFiles(Layers, ShownPaths())
            .TranslateDescriptions(Sentences.ConfigOption, Sentences.NoConfigOption, Sentences.ProfileOption);
        Attached.AddOrUpdate(command, this);
        return command;
    }

    public string Say(string sentence, params object[] arguments) => command.Translate(sentence, arguments);

    public SettingsFile Read(string path) => SettingsFile.Read(path, FormatOf(path), command.Host);

    /// <summary>The file that <c>--config</c> names, if it does.</summary>
    public string? NamedPath(ParseResult line) => line.Get(Named) is { } path ? Places.Expand(path) : null;

    /// <summary>The files that a line reads, the lowest first.</summary>
    /// <param name="line">Has <c>--config</c> and <c>--no-config</c>.</param>
    /// <param name="search">The parse that asks, which gets the warnings.</param>
    public List<SettingsFile> Files(ParseResult line, SettingsSearch? search = null)
    {
        var files = line.Get(None) ? [] : OwnFiles(search);
        if (NamedPath(line) is { } named)
            files.Add((search?.Read(named, FormatOf(named)) ?? Read(named)) with { PathsStartAtFile = true });
        else if (!line.Get(None) && Places.ExistingProject() is { } project && MayRead(project, search))
            files.Add(Read(project) with { IsTrusted = false, PathsStartAtFile = true });
        return files;
    }

    /// <summary>The system's file and the user's, as far as they exist.</summary>
    public List<SettingsFile> OwnFiles(SettingsSearch? search = null)
    {
        var (places, files) = (Places, new List<SettingsFile>());
        if (places.System is var system && command.Host.FileExists(system) && MayRead(system, search))
            files.Add(Read(system));
        if (command.Host.FileExists(places.User))
            files.Add(Read(places.User));
        return files;
    }

    private static Command RootOf(Command command) => command.Parent is { } parent ? RootOf(parent) : command;

    private SettingsFormat FormatOf(string path) =>
        path.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
        && !fileName.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            ? SettingsFormat.Json
            : format;

    private bool MayRead(string path, SettingsSearch? search)
    {
        if (!command.Host.BelongsToOthers(path))
            return true;
        search?.Warn(Say(Sentences.OtherOwner, path));
        return false;
    }

    private List<SettingsFile> Layers(SettingsSearch search)
    {
        var files = Files(search.Result, search);
        files = Profiles?.LaidOver(files, search) ?? files;
        Aliases?.WarnOfMisplaced(files, search);
        return files;
    }

    private IEnumerable<string> ShownPaths()
    {
        var own = ProgramName + "/" + Path.GetFileName(fileName);
        yield return "$XDG_CONFIG_DIRS/" + own;
        yield return "$XDG_CONFIG_HOME/" + own;
        yield return fileName;
    }
}
