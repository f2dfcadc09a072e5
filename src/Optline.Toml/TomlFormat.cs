using Optline.Extending;
using Optline.Toml;

namespace Optline;

/// <summary>Settings files in TOML. A number or a date reaches the option's parser as it is written.</summary>
/// <example><code>
/// return new Command("cloud")
///     .Handle((int jobs = 1) => Console.WriteLine(jobs))
///     .UseSettings("cloud.toml", new TomlFormat())
///     .Run(args);
/// </code></example>
public sealed class TomlFormat : SettingsFormat, ISettingsEditor
{
    /// <inheritdoc/>
    public override string Name => "TOML";

    /// <inheritdoc/>
    public override SettingsNode Read(string text) =>
        new TomlTree(text).Build(TomlSyntax.Parse(text ?? throw new ArgumentNullException(nameof(text))));

    string? ISettingsEditor.SetValue(string text, IReadOnlyList<string> path, SettingsNode value) =>
        new TomlEditor(text).Set([.. path], value);

    string? ISettingsEditor.Remove(string text, IReadOnlyList<string> path) => new TomlEditor(text).Remove([.. path]);
}
