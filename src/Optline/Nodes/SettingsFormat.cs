using Optline.Nodes;

namespace Optline.Extending;

/// <summary>
/// A format of settings files. It only turns a text into a tree, so every format gets the same keys, errors,
/// suggestions, limits and schema.
/// </summary>
public abstract class SettingsFormat
{
    /// <summary>JSON, with comments and trailing commas.</summary>
    public static SettingsFormat Json => field ??= new JsonFormat();

    /// <summary>What errors call the format, such as <c>TOML</c>.</summary>
    public abstract string Name { get; }

    /// <summary>Reads a whole file, without its byte-order mark. An empty one gives a null node.</summary>
    /// <exception cref="SettingsException">The text is not valid, or is beyond the limits.</exception>
    public abstract SettingsNode Read(string text);
}
