using Optline.Definition;
using Optline.Extending;

namespace Optline.Sources;

/// <summary>
/// A file that a <see cref="SettingsFormat"/> reads, or one section of it, such as <c>Tools:Build</c>.
/// </summary>
internal sealed class TreeFormat(SettingsFormat format, string section) : FileFormat
{
    public override string JsonSection => section;

    public static string[] KeysOf(string? section) =>
        section is null or "" ? [] : section.Split(':', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Sections are found in any case, as <c>IConfiguration</c> finds them.</summary>
    public static List<SettingsNode> Sections(SettingsNode node, string name) =>
        node.Items.FindAll(each => each.Key.Equals(name, StringComparison.OrdinalIgnoreCase));

    public override void Read(SourceMatches matches, FileLayer layer, CommandModel owner, string path, FileText text)
    {
        var file = new SettingsFile(path, format, text);
        if (!text.IsReported)
            file.Report(matches);
        text.IsReported = true;
        bool IsOtherSection(string key, List<CommandModel> readers) => readers.Exists(reader =>
            reader.Layers.Exists(other => other != layer && layer.ReadsSameFile(other) && LeadsTo(other, key)));
        new SettingsReader(matches, file) { IsOtherSection = IsOtherSection }.Read(owner, KeysOf(section));
    }

    private bool LeadsTo(Layer other, string key)
    {
        var start = string.Join(':', [.. KeysOf(section), key, ""]);
        return string.Join(':', [.. KeysOf(other.JsonSection), ""])
            .StartsWith(start, StringComparison.OrdinalIgnoreCase);
    }
}
