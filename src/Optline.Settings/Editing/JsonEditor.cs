using System.Text;
using System.Text.Json;
using Optline.Extending;

namespace Optline.Settings;

/// <summary>Changes one value in the text of a JSON file.</summary>
internal sealed class JsonEditor : ISettingsEditor
{
    private static readonly JsonReaderOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    public string? SetValue(string text, IReadOnlyList<string> path, SettingsNode value)
    {
        if (Locate(text) is not { } found)
            return SetValue(Splicing.AppendLines(text, ["{}"]), path, value);
        var depth = 0;
        for (; depth < path.Count && found.Members?.Find(member => member.Key == path[depth]) is { } inner; depth++)
            found = inner;
        var rest = Splicing.Nested(path.Skip(depth), value);
        var layout = new Layout(text, found);
        if (depth == path.Count || text[found.ValueStart..found.End] == "null")
            return Splicing.Replace(text, found.ValueStart, found.End, layout.Value(rest, layout.Outer));
        return found.Members is null
            ? null
            : new Brackets(text, found, SkipComment).Insert(layout.Member(rest.Items[0], layout.Inner), layout.Inner);
    }

    public string? Remove(string text, IReadOnlyList<string> path) =>
        Locate(text)?.Find(path.SkipLast(1)) is { } outer && outer.Find([path[^1]]) is { } member
            ? new Brackets(text, outer, SkipComment).Remove(member)
            : null;

    private static int SkipComment(string text, int at) => text.AsSpan(at) switch
    {
        ['/', '/', ..] => Splicing.LineEnd(text, at),
        ['/', '*', ..] => text.IndexOf("*/", at + 2, StringComparison.Ordinal) + 2,
        _ => at,
    };

    /// <summary>Null if the file has no value at all.</summary>
    private static Span? Locate(string text)
    {
        // The number stands in for a missing value, which the reader would refuse.
        var bytes = Encoding.UTF8.GetBytes(text + "\n0");
        var reader = new Utf8JsonReader(bytes, Lenient);
        reader.Read();
        return reader.BytesConsumed == bytes.Length ? null : Read(ref reader, new Offsets(bytes), "", start: null);
    }

    private static Span Read(ref Utf8JsonReader reader, Offsets offsets, string key, int? start)
    {
        var valueStart = offsets.Of(reader.TokenStartIndex);
        List<Span>? members = reader.TokenType == JsonTokenType.StartObject ? [] : null;
        while (members is not null && reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var (name, nameStart) = (reader.GetString()!, offsets.Of(reader.TokenStartIndex));
            reader.Read();
            members.Add(Read(ref reader, offsets, name, nameStart));
        }
        reader.Skip();
        return new Span(key, start ?? valueStart, valueStart, offsets.Of(reader.BytesConsumed)) { Members = members };
    }

    /// <summary>Turns rising offsets in bytes into offsets in characters.</summary>
    private sealed class Offsets(byte[] bytes)
    {
        private int counted;
        private int characters;

        public int Of(long offset)
        {
            characters += Encoding.UTF8.GetCharCount(bytes, counted, (int)offset - counted);
            counted = (int)offset;
            return characters;
        }
    }

    /// <summary>Indents new text as the file does. An indent of null keeps it on one line.</summary>
    private sealed class Layout(string text, Span around)
    {
        private readonly string newLine = Splicing.NewLineOf(text);

        private readonly string step = text.Split('\n', '\r')
            .Select(line =>
                line[..^line.TrimStart(' ', '\t').Length] is var indent && line.Trim() is ['"', ..] ? indent : "")
            .FirstOrDefault(indent => indent.Length > 0) ?? "  ";

        public string? Outer => Splicing.IndentBefore(text, around.Start);

        public string? Inner => around.Members is [.., var last]
            ? Splicing.IndentBefore(text, last.Start)
            : Outer is null ? null : Outer + step;

        public string Member(SettingsNode member, string? indent) =>
            $"{SettingsNode.FromText(member.Key)}: {Value(member, indent)}";

        public string Value(SettingsNode node, string? indent)
        {
            if (indent is null || node is not { Kind: SettingsNodeKind.Object, Items.Count: > 0 })
                return node.ToString();
            var members = node.Items.Select(member => newLine + indent + step + Member(member, indent + step));
            return "{" + string.Join(',', members) + newLine + indent + "}";
        }
    }
}
