using Optline.Extending;

namespace Optline.Settings;

/// <summary>The named variants of each file, of which <c>--profile</c> chooses one.</summary>
internal sealed class Profiles(ToolSettings settings, string spec)
{
    public const string Key = "profiles";

    private const string Schema = """{ "type": ["object", "null"], "additionalProperties": { "$ref": "#" } }""";

    /// <summary>It is made late, since its variable depends on a name and a prefix that may still change.</summary>
    public Option<string> Option => field ??= new(spec, Sentences.ProfileOption)
    {
        Global = true,
        Sources = OptionSources.CommandLineOrEnvironment,
        Env = settings.Command.EnvPrefix is null ? Variable(settings.ProgramName + "_profile") : null,
        Complete = (line, _) => NamesIn(settings.Files(line)),
    };

    public static List<string> NamesIn(List<SettingsFile> files) =>
        [.. files.SelectMany(In).Select(profile => profile.Key).Distinct()];

    public Command Attach() => settings.Command.ReserveKey(Key, Schema).Defer(command => command.Add(Option));

    /// <summary>Each file, followed by its part for the chosen profile.</summary>
    public List<SettingsFile> LaidOver(List<SettingsFile> files, SettingsSearch search)
    {
        foreach (var file in files)
        {
            if (file.Content[Key] is { Kind: not (SettingsNodeKind.Object or SettingsNodeKind.Null) } wrong)
                search.Warn($"{file.Path}:{wrong.Line}: {settings.Say(Sentences.ExpectedNames, Key)}");
        }
        if (search.Result.Get(Option) is not { } name)
            return files;
        // "config set" may be about to create it.
        if (search.Result.Command.Parent is not { } parent || parent != settings.ConfigCommand)
        {
            if (Fault(files, search.Result) is var (summary, hint))
                search.Refuse(Option, summary, hint);
        }
        return [.. files.SelectMany(file => In(file)
            .Where(profile => profile.Key == name)
            .Select(profile => file with { Content = profile })
            .Prepend(file))];
    }

    /// <summary>What to tell the user if no file has the profile that the line chooses.</summary>
    public (string Summary, string Hint)? Fault(List<SettingsFile> files, ParseResult line)
    {
        var names = NamesIn(files);
        var isTurnedOff = files.Count == 0 && line.Get(settings.None)
            && line.SourceOf(Option).Kind == SourceKind.Environment;
        if (line.Get(Option) is not { } name || names.Contains(name) || isTurnedOff)
            return null;
        if (files.Exists(file => file.Error is not null))
            return null;
        var hint = TerminalText.Nearest(name, names) is { } nearest ? settings.Say(Sentences.DidYouMean, nearest)
            : names.Count > 0 ? settings.Say(Sentences.KnownProfiles, string.Join(", ", names))
            : settings.Say(Sentences.NoProfiles);
        return (settings.Say(Sentences.UnknownProfile, name), hint);
    }

    private static IEnumerable<SettingsNode> In(SettingsFile file) => file.Content.MembersOf(Key);

    private static string Variable(string name) =>
        new(Array.ConvertAll(name.ToUpperInvariant().ToCharArray(), c => char.IsLetterOrDigit(c) ? c : '_'));
}
