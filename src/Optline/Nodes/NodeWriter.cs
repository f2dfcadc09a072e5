using System.Globalization;
using System.Text;
using Optline.Text;

namespace Optline.Nodes;

/// <summary>Writes a node as JSON on one line.</summary>
internal static class NodeWriter
{
    public static string ToJson(SettingsNode node) => Append(new StringBuilder(), node).ToString();

    private static StringBuilder Append(StringBuilder json, SettingsNode node) => node.Kind switch
    {
        SettingsNodeKind.Null => json.Append("null"),
        SettingsNodeKind.List => AppendItems(json.Append('['), node).Append(']'),
        SettingsNodeKind.Object => AppendItems(json.Append('{'), node).Append('}'),
        SettingsNodeKind.Literal when node.Text is "true" or "false" || IsNumber(node.Text) => json.Append(node.Text),
        _ => json.Append(Quoted(node.Text)),
    };

    private static StringBuilder AppendItems(StringBuilder json, SettingsNode node)
    {
        for (var i = 0; i < node.Items.Count; i++)
        {
            json.Append(i > 0 ? ", " : "");
            if (node.Kind == SettingsNodeKind.Object)
                json.Append(Quoted(node.Items[i].Key)).Append(": ");
            Append(json, node.Items[i]);
        }
        return json;
    }

    private static string Quoted(string text) =>
        "\"" + Printable.Escape(text.Replace("\\", "\\\\").Replace("\"", "\\\""), Escaped) + "\"";

    private static string Escaped(char c) => c switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ => @"\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture),
    };

    /// <summary>Whether it is a number as JSON writes one.</summary>
    public static bool IsNumber(string text)
    {
        var at = text is ['-', ..] ? 1 : 0;
        bool Skip(string marks) => at < text.Length && marks.Contains(text[at]) && ++at > 0;
        bool SkipDigits()
        {
            var start = at;
            while (at < text.Length && char.IsAsciiDigit(text[at]))
                at++;
            return at > start;
        }
        if (!(Skip("0") || SkipDigits()) || (Skip(".") && !SkipDigits()))
            return false;
        if (!Skip("eE"))
            return at == text.Length;
        Skip("+-");
        return SkipDigits() && at == text.Length;
    }
}
