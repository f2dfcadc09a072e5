using Optline.Settings;

namespace Optline.Yaml;

/// <summary>A value of a YAML file, and where and how it is written.</summary>
internal sealed record YamlSpan(SettingsNode Node, int At, int Until) : Span("", At, At, Until)
{
    /// <summary>The character after its key.</summary>
    public int KeyEnd { get; init; }

    /// <summary>Whether its indent shapes it, and not brackets or quotes.</summary>
    public bool IsBlock { get; init; }

    /// <summary>Whether an anchor or a tag starts its text.</summary>
    public bool HasProperties { get; init; }
}
