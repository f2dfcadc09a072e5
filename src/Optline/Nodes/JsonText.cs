using System.Text;
using System.Text.Json;
using Optline.Extending;
using Optline.Text;

namespace Optline.Nodes;

/// <summary>Turns the text of a JSON file into nodes, as leniently as editors of settings do.</summary>
internal sealed class JsonText
{
    private const int Deepest = SettingsNode.MaxDepth;

    private static readonly JsonReaderOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        MaxDepth = Deepest,
    };

    private readonly byte[] bytes;
    private int counted;
    private int nodes;

    // The reader counts only line feeds, and no string may hold a raw carriage return.
    public JsonText(string text) => bytes = Encoding.UTF8.GetBytes(
        text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'));

    /// <summary>The line that was reached; after a failure, the line of the fault.</summary>
    private int Line { get; set; } = 1;

    /// <summary>A fault's message quotes none of the text, since any of it may be a secret.</summary>
    public SettingsNode Read()
    {
        var reader = new Utf8JsonReader(bytes, Lenient);
        try
        {
            reader.Read();
            var top = ReadNode(ref reader, LineOf(ref reader));
            reader.Read();
            return top;
        }
        catch (JsonException) when (reader.TokenType == JsonTokenType.None && IsEmpty())
        {
            return SettingsNode.Null();
        }
        catch (JsonException failure)
        {
            Line = (int)failure.LineNumber!.Value + 1;
            var cause = Explain((int)failure.BytePositionInLine!.Value, reader.TokenType, reader.CurrentDepth);
            throw new SettingsException(cause.ToString(), Line);
        }
        catch (InvalidOperationException)
        {
            // An escape that stands for half of a surrogate pair.
            throw new SettingsException(Messages.JsonBackslash.Said(), LineOf(ref reader));
        }
    }

    /// <summary>Whether it holds only white space and comments, so that a value after it would be the first.</summary>
    private bool IsEmpty()
    {
        var reader = new Utf8JsonReader([.. bytes, .. "\n0"u8], Lenient);
        try
        {
            return reader.Read() && reader.TokenStartIndex > bytes.Length;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private SettingsNode ReadNode(ref Utf8JsonReader reader, int line) => reader.TokenType switch
    {
        _ when ++nodes > SettingsNode.MaxCount => throw SettingsException.TooMany(line),
        JsonTokenType.Null => SettingsNode.Null(line),
        JsonTokenType.StartArray => SettingsNode.FromItems(ReadItems(ref reader), line),
        JsonTokenType.StartObject => SettingsNode.FromMembers(ReadItems(ref reader), line),
        JsonTokenType.String => SettingsNode.FromText(reader.GetString()!, line),
        _ => SettingsNode.FromLiteral(Encoding.UTF8.GetString(reader.ValueSpan), line),
    };

    private List<SettingsNode> ReadItems(ref Utf8JsonReader reader)
    {
        var items = new List<SettingsNode>();
        while (reader.Read() && reader.TokenType is not (JsonTokenType.EndArray or JsonTokenType.EndObject))
        {
            var line = LineOf(ref reader);
            var key = reader.TokenType == JsonTokenType.PropertyName ? reader.GetString() : null;
            if (key is not null)
                reader.Read();
            var item = ReadNode(ref reader, line);
            items.Add(key is null ? item : item.WithKey(key));
        }
        return items;
    }

    private int LineOf(ref Utf8JsonReader reader)
    {
        for (; counted < reader.TokenStartIndex; counted++)
            Line += bytes[counted] == '\n' ? 1 : 0;
        return Line;
    }

    /// <param name="column">Where in <see cref="Line"/> the reader stopped.</param>
    /// <param name="last">The last token that it read.</param>
    /// <param name="depth">That token's depth.</param>
    private Message Explain(int column, JsonTokenType last, int depth)
    {
        var start = 0;
        for (var line = 1; line < Line; line++)
            start = Array.IndexOf(bytes, (byte)'\n', start) + 1;
        var at = Math.Min(start + column, bytes.Length);
        var followsValue = last is not (JsonTokenType.None or JsonTokenType.PropertyName)
            and not (JsonTokenType.StartArray or JsonTokenType.StartObject);
        if (HasLoneBackslash(start, at))
            return Messages.JsonBackslash;
        return (at < bytes.Length ? (char)bytes[at] : '\0') switch
        {
            '\0' => Messages.JsonUnclosed,
            '\n' when bytes.AsSpan(start..at).Count((byte)'"') % 2 == 1 => Messages.UnclosedQuoteOnLine,
            '[' or '{' when depth >= Deepest - 1 => Messages.JsonTooDeep.With(Deepest),
            '"' or '[' or '{' when followsValue && !FollowsComma(at) => Messages.JsonComma,
            _ => Messages.FormOfJson,
        };
    }

    /// <summary>
    /// Whether the reader stopped at an escape, or after a path that has swallowed its closing quote.
    /// </summary>
    private bool HasLoneBackslash(int start, int at)
    {
        var before = Encoding.UTF8.GetString(bytes, start, at - start).Replace(@"\\", "", StringComparison.Ordinal);
        var lastEscape = before.LastIndexOf('\\');
        var isInEscape = before.EndsWith('\\')
            || (lastEscape >= 0 && before[lastEscape..] is [_, 'u', ..] and { Length: < 6 });
        return isInEscape || before.Contains(@":\", StringComparison.Ordinal);
    }

    private bool FollowsComma(int at) => bytes.AsSpan(..at).TrimEnd(" \t\n"u8) is [.., (byte)','];
}
