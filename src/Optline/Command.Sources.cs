using Optline.Definition;
using Optline.Extending;
using Optline.Sources;

namespace Optline;

public sealed partial class Command
{
    /// <summary>
    /// Gives each option an environment variable, unless it has an <c>Env</c> of its own. With <c>APP</c>,
    /// <c>--dry-run</c> reads <c>APP_DRY_RUN</c>, and <c>--force</c> of the subcommand <c>push</c> reads
    /// <c>APP_PUSH_FORCE</c>.
    /// </summary>
    public string? EnvPrefix
    {
        get => draft.EnvPrefix(asShown: false);
        set => OpenForLayers().Own.EnvPrefix = value;
    }

    /// <summary>
    /// Reads options from a config file that has one <c>name = value</c> on each line, if it exists. A file that is
    /// added later wins over an earlier one.
    /// </summary>
    /// <param name="path">
    /// The file; <c>~</c> is the home folder. With none, the first that exists of the standard places.
    /// </param>
    public Command UseOptionsFile(string? path = null) =>
        AddLayer(path is null ? new StandardFileLayer() : new FixedFileLayer(path, new OptionsFileFormat()));

    /// <summary>
    /// Reads options from the file or files that <paramref name="option"/> names, such as <c>--config &lt;file&gt;</c>.
    /// It adds the option if need be.
    /// </summary>
    public Command UseOptionsFileFrom(Parameter option) => UseFileFrom(option, new OptionsFileFormat());

    /// <summary>
    /// Reads options from a JSON config file, if it exists. A key is an option's name, as in <c>dry-run</c> or
    /// <c>dryRun</c>. The command line wins over the file, and a file that is added later wins over an earlier one.
    /// </summary>
    /// <param name="path">The file; <c>~</c> is the home folder.</param>
    /// <param name="section">The only object to read, such as <c>App</c> or <c>Tools:Build</c>.</param>
    /// <example><code>
    /// [Command]
    /// partial record Serve([Option] int Port = 80)
    /// {
    ///     static partial void Configure(Command command) => command.UseJsonFile("serve.json");
    /// }
    /// </code></example>
    public Command UseJsonFile(string path, string? section = null) =>
        UseSettingsFile(path, SettingsFormat.Json, section);

    /// <summary>
    /// Reads options from the JSON file or files that an option names. It adds the option if need be.
    /// </summary>
    /// <param name="option">Such as <c>--config &lt;file&gt;</c>.</param>
    /// <param name="section">The only object to read, such as <c>App</c> or <c>Tools:Build</c>.</param>
    public Command UseJsonFileFrom(Parameter option, string? section = null) =>
        UseSettingsFileFrom(option, SettingsFormat.Json, section);

    /// <summary>
    /// Reads options from a variable, which is split into words as a shell would split it, but
    /// keeps a Windows path whole.
    /// </summary>
    public Command UseOptionsVariable(string name) => AddLayer(new OptionsVariableLayer(name));

    /// <summary>
    /// Reads options from any store of settings. For an <c>IConfiguration</c>, give a section of your own, as in
    /// <c>key => configuration["App:" + key]</c>:
    /// its top level may hold every variable, and <c>PATH</c> is not <c>--path</c>.
    /// </summary>
    /// <param name="lookup">
    /// Is asked for <c>dry-run</c> and <c>DryRun</c>; for an array's items as <c>tag:0</c>;
    /// and for a subcommand's options as <c>push:force</c>.
    /// </param>
    public Command UseConfiguration(Func<string, string?> lookup) => AddLayer(new ConfigurationLayer(lookup));

    private Command UseFileFrom(Parameter option, FileFormat format)
    {
        ArgumentNullException.ThrowIfNull(option);
        var added = draft.Open().Parameters.Find(option) ?? draft.Add(option);
        if (added.ItemType != typeof(string) && added.ItemType != typeof(FileInfo))
            throw DefinitionException.In(added.Spec, "it names an options file, so make it a string or a FileInfo");
        (added.NamesOptionsFile, added.JsonSection) = (true, format.JsonSection);
        static object? DefaultIn(Parsing.ValueTable values, Slot slot) => slot.Parameter.defaultNeedsResult
            ? new ParseResult(values).ValueOf(slot)
            : slot.Parameter.computeDefault?.Invoke(null) ?? slot.Parameter.defaultValue;
        return AddLayer(new NamedFileLayer(draft.Parameters.All.IndexOf(added), added.Parameter, DefaultIn, format));
    }

    private Command AddLayer(Layer layer)
    {
        (OpenForLayers().Layers ??= []).Add(layer);
        return this;
    }

    private CommandDraft OpenForLayers()
    {
        draft.Open().UsesLayers = Feature.Layers.On;
        return draft;
    }
}
