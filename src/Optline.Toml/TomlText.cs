using System.Globalization;

namespace Optline.Toml;

/// <summary>Writes keys and values as TOML, on one line.</summary>
internal static class TomlText
{
    public static string Key(IEnumerable<string> path) => string.Join('.', path.Select(key =>
        key.Length > 0 && key.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_') ? key : Quoted(key)));

    /// <summary>Null if it is or holds a null, which TOML does not have.</summary>
    public static string? Of(SettingsNode node) => node.Kind switch
    {
        SettingsNodeKind.Null => null,
        SettingsNodeKind.Literal when IsLiteral(node.Text) => node.Text,
        SettingsNodeKind.List => Joined(node, Of) is { } items ? $"[{items}]" : null,
        SettingsNodeKind.Object => Joined(node, Member) is { } members ? $"{{ {members} }}" : null,
        _ => Quoted(node.Text),
    };

    private static string? Member(SettingsNode member) =>
        Of(member) is { } value ? $"{Key([member.Key])} = {value}" : null;

    private static string? Joined(SettingsNode node, Func<SettingsNode, string?> write) =>
        node.Items.Select(write).ToList() is var parts && parts.Contains(null) ? null : string.Join(", ", parts);

    // An integer of TOML has 64 bits.
    private static bool IsLiteral(string text) => SettingsNode.FromLiteral(text).ToString() == text
        && (!text.TrimStart('-').All(char.IsAsciiDigit) || long.TryParse(text, CultureInfo.InvariantCulture, out _));

    // JSON's escapes are TOML's too. A Windows path is easier to read in single quotes.
    private static string Quoted(string text)
    {
        var escaped = SettingsNode.FromText(text).ToString();
        var hasOnlyBackslashes = escaped == $"\"{text.Replace(@"\", @"\\", StringComparison.Ordinal)}\"";
        return hasOnlyBackslashes && text.Contains('\\') && !text.Contains('\'') ? $"'{text}'" : escaped;
    }
}
