using Optline.Extending;
using Optline.Yaml;

namespace Optline;

/// <summary>
/// Settings files in YAML. A value such as <c>no</c> or <c>1.10</c> reaches the option's parser as it is written.
/// </summary>
/// <example><code>
/// return new Command("cloud")
///     .Handle((int jobs = 1) => Console.WriteLine(jobs))
///     .UseSettings("cloud.yaml", new YamlFormat())
///     .Run(args);
/// </code></example>
public sealed class YamlFormat : SettingsFormat, ISettingsEditor
{
    /// <inheritdoc/>
    public override string Name => "YAML";

    /// <inheritdoc/>
    public override SettingsNode Read(string text) =>
        YamlReader.Read(text ?? throw new ArgumentNullException(nameof(text)))?.Node ?? SettingsNode.Null();

    string? ISettingsEditor.SetValue(string text, IReadOnlyList<string> path, SettingsNode value) =>
        new YamlEditor(text).Set(path, value);

    string? ISettingsEditor.Remove(string text, IReadOnlyList<string> path) => new YamlEditor(text).Remove(path);
}
