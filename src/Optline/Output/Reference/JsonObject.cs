using System.Collections;
using System.Globalization;
using System.Text;
using Optline.Text;

namespace Optline.Output.Reference;

/// <summary>
/// Just enough JSON to write a document, in ASCII. Values are strings, numbers, booleans, lists and further objects.
/// </summary>
internal sealed class JsonObject
{
    private readonly List<string> names = [];
    private readonly List<object> values = [];

    public bool IsEmpty => names.Count == 0;

    /// <summary>Adds a member, unless its value is null, false, or an empty string or list.</summary>
    public JsonObject With(string name, object? value) =>
        value is null or false or "" or ICollection { Count: 0 } ? this : Always(name, value);

    public JsonObject Always(string name, object value)
    {
        names.Add(name);
        values.Add(value);
        return this;
    }

    /// <summary>The members as a list of objects, each with a name and a value.</summary>
    public List<JsonObject> AsPairs()
    {
        var pairs = new List<JsonObject>();
        for (var i = 0; i < names.Count; i++)
            pairs.Add(new JsonObject().Always("name", names[i]).Always("value", values[i]));
        return pairs;
    }

    public override string ToString() => Write(this, "\n");

    private static string Write(object value, string lineStart) => value switch
    {
        string text => Quote(text),
        bool flag => flag ? "true" : "false",
        Raw raw => raw.Json.ReplaceLineEndings(lineStart),
        JsonObject { IsEmpty: true } => "{}",
        JsonObject members => "{" + Indented(members.values, members.names, lineStart) + "}",
        IList { Count: 0 } => "[]",
        IList items => "[" + Indented(items, null, lineStart) + "]",
        _ => Invariant.Text(value),
    };

    private static string Indented(IList items, List<string>? names, string lineStart)
    {
        var json = new StringBuilder();
        var inner = lineStart + "  ";
        for (var i = 0; i < items.Count; i++)
        {
            var label = names is null ? "" : Quote(names[i]) + ": ";
            json.Append(i > 0 ? "," : "").Append(inner).Append(label).Append(Write(items[i]!, inner));
        }
        return json.Append(lineStart).ToString();
    }

    // A round trip through UTF-8 replaces unpaired surrogates, which JSON readers refuse.
    private static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var c in Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)))
        {
            quoted.Append(c switch
            {
                '"' or '\\' => "\\" + c.ToString(),
                '\n' => @"\n",
                < ' ' or > '~' => @"\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture),
                _ => c.ToString(),
            });
        }
        return quoted.Append('"').ToString();
    }

    /// <summary>A value that is JSON already.</summary>
    public sealed record Raw(string Json);
}
