using Optline.Extending;
using Optline.Settings;

namespace Optline;

/// <summary>Gives a tool the settings files, profiles, aliases and <c>config</c> command that users expect.</summary>
public static class SettingsExtensions
{
    /// <summary>
    /// Reads options from the system's file, the user's, and the nearest project file from the working folder upwards.
    /// It adds the options <c>--config</c> and <c>--no-config</c>.
    /// </summary>
    /// <param name="command">The command whose options, and whose subcommands' options, the files give.</param>
    /// <param name="fileName">The project file's name, such as <c>cloud.json</c> or <c>.cloud/config.json</c>.</param>
    /// <param name="format">How the files are written, if that is not JSON.</param>
    /// <param name="optionName">Another name for the two options, such as <c>settings</c>.</param>
    /// <example><code>
    /// return new Command("cloud")
    ///     .Handle((int jobs = 1) => Console.WriteLine(jobs))
    ///     .UseSettings("cloud.json").UseProfiles().AddConfigCommand()
    ///     .Run(args);
    /// </code></example>
    public static Command UseSettings(
        this Command command, string fileName, SettingsFormat? format = null, string optionName = "config")
    {
        ArgumentNullException.ThrowIfNull(command);
        ArgumentException.ThrowIfNullOrEmpty(fileName);
        ArgumentException.ThrowIfNullOrEmpty(optionName);
        if (format is null && Path.GetExtension(fileName) is ".toml" or ".yaml" or ".yml")
            throw new DefinitionException($"'{fileName}' is no JSON file; pass new TomlFormat() or new YamlFormat().");
        if (Path.IsPathRooted(fileName) || fileName[0] == '~')
            throw new DefinitionException($"UseSettings finds the folders; for '{fileName}', call UseSettingsFile.");
        return new ToolSettings(command, fileName, format ?? SettingsFormat.Json, optionName).Attach();
    }

    /// <summary>
    /// Adds <c>--profile NAME</c>, which lays each file's <c>profiles.NAME</c> over that file. Its variable has the
    /// command's <c>EnvPrefix</c>, or else the program's name.
    /// </summary>
    /// <param name="command">A command that has called <see cref="UseSettings"/>.</param>
    /// <param name="spec">The option's spec.</param>
    public static Command UseProfiles(this Command command, string spec = "--profile <name>")
    {
        ArgumentNullException.ThrowIfNull(spec);
        var settings = ToolSettings.Of(command, nameof(UseProfiles));
        return (settings.Profiles = new Profiles(settings, spec)).Attach();
    }

    /// <summary>
    /// Makes a command of each entry of <c>aliases</c> in the user's file, such as <c>big = "show --jobs 9"</c>. An
    /// alias never hides a command, and never runs a shell.
    /// </summary>
    /// <param name="command">The program's root command, which has called <see cref="UseSettings"/>.</param>
    public static Command UseAliases(this Command command)
    {
        var settings = ToolSettings.Of(command, nameof(UseAliases));
        return (settings.Aliases = new Aliases(settings)).Attach();
    }

    /// <summary>
    /// Adds the subcommand <c>config</c>, with <c>get</c>, <c>list</c>, <c>path</c>, <c>set</c> and <c>unset</c>.
    /// </summary>
    /// <param name="command">A command that has called <see cref="UseSettings"/>.</param>
    /// <param name="name">The subcommand's name.</param>
    public static Command AddConfigCommand(this Command command, string name = "config")
    {
        ArgumentNullException.ThrowIfNull(name);
        var settings = ToolSettings.Of(command, nameof(AddConfigCommand));
        return command.Add(settings.ConfigCommand = ConfigCommand.Create(settings, name));
    }
}
