using Optline.Extending;

namespace Optline.Settings;

/// <summary>Has a format edit a file's text, and makes sure that the result means what was intended.</summary>
internal static class CheckedEdit
{
    /// <summary>The text with one value set, or removed if that is null. It is null if that cannot be done.</summary>
    public static string? Apply(SettingsFile file, List<string> path, SettingsNode? value)
    {
        var editor = file.Format == SettingsFormat.Json ? new JsonEditor() : file.Format as ISettingsEditor;
        var text = value is null ? editor?.Remove(file.Text, path) : editor?.SetValue(file.Text, path, value);
        var name = string.Concat(path.Select(Step));
        var intended = Leaves(file.Content, "")
            .Where(leaf => !leaf.StartsWith(name, StringComparison.Ordinal))
            .Concat(value is null ? [] : Leaves(value, name));
        try
        {
            return text is not null && IsSame(Leaves(file.Format.Read(text), ""), intended) ? text : null;
        }
        catch (SettingsException)
        {
            return null;
        }
    }

    private static bool IsSame(IEnumerable<string> some, IEnumerable<string> others) =>
        some.Order(StringComparer.Ordinal).SequenceEqual(others.Order(StringComparer.Ordinal));

    private static string Step(string key) => SettingsNode.FromText(key).ToString();

    /// <summary>
    /// Each value after the keys that lead to it. A null and an empty object give nothing, as in a file.
    /// </summary>
    private static IEnumerable<string> Leaves(SettingsNode node, string name) => node.Kind switch
    {
        SettingsNodeKind.Null => [],
        SettingsNodeKind.Object => node.Items.SelectMany(member => Leaves(member, name + Step(member.Key))),
        SettingsNodeKind.List =>
            node.Items.SelectMany((item, index) => Leaves(item, $"{name}[{index}]"))
                .Append($"{name}[{node.Items.Count}"),
        _ => [$"{name}={node.Text}"],
    };
}
