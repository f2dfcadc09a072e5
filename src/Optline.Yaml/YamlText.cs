namespace Optline.Yaml;

/// <summary>Writes keys and values as YAML that every version of it reads alike.</summary>
internal static class YamlText
{
    public const string Step = "  ";

    /// <summary>One line for each key, the last with the value.</summary>
    public static IEnumerable<string> Block(IReadOnlyList<string> path, SettingsNode value, string indent) =>
        path.Select((key, depth) => indent + string.Concat(Enumerable.Repeat(Step, depth)) + Text(key) + ":"
            + (depth == path.Count - 1 ? " " + Flow(value) : ""));

    public static string Member(SettingsNode member) => $"{Text(member.Key)}: {Flow(member)}";

    public static string Flow(SettingsNode node) => node.Kind switch
    {
        SettingsNodeKind.Text => Text(node.Text),
        SettingsNodeKind.List => $"[{string.Join(", ", node.Items.Select(Flow))}]",
        SettingsNodeKind.Object => $"{{{string.Join(", ", node.Items.Select(Member))}}}",
        _ => node.ToString(),
    };

    // JSON's escapes are YAML's too, but YAML forbids three more characters.
    private static string Text(string text) => IsPlain(text)
        ? text
        : SettingsNode.FromText(text).ToString()
            .Replace("\uFEFF", @"\ufeff", StringComparison.Ordinal)
            .Replace("\uFFFE", @"\ufffe", StringComparison.Ordinal)
            .Replace("\uFFFF", @"\uffff", StringComparison.Ordinal);

    private static bool IsPlain(string text) =>
        text is [var first, ..] && (char.IsAsciiLetter(first) || first is '_' or '/')
        && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_' or '.' or '/')
        && text.ToUpperInvariant() is not ("Y" or "N" or "YES" or "NO" or "ON" or "OFF" or "TRUE" or "FALSE" or "NULL");
}
