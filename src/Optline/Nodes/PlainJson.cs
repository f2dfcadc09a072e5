namespace Optline.Nodes;

/// <summary>
/// Reads the JSON that most settings files hold, and gives up on anything else: a comment, a fault, an exponent, or
/// an escape other than <c>\\</c>. Starting <c>Utf8JsonReader</c> takes longer than the rest of a parse.
/// </summary>
internal sealed class PlainJson(string text)
{
    // Such a text is within every limit of a tree.
    private const int MostCharacters = 100_000;
    private const int Deepest = 16;

    private int at;
    private int line = 1;

    /// <summary>The same nodes that <see cref="JsonText"/> gives; null if the text is not plain.</summary>
    public static SettingsNode? TryRead(string text)
    {
        var reader = new PlainJson(text) { at = text is ['\uFEFF', ..] ? 1 : 0 };
        reader.SkipSpace();
        var top = text.Length <= MostCharacters ? reader.ReadNode(reader.line, depth: 0) : null;
        reader.SkipSpace();
        return reader.at == text.Length ? top : null;
    }

    private SettingsNode? ReadNode(int start, int depth)
    {
        if (Take('"'))
            return ReadString() is { } content ? SettingsNode.FromText(content, start) : null;
        if (Take('{'))
            return ReadItems('}', depth + 1) is { } members ? SettingsNode.FromMembers(members, start) : null;
        if (Take('['))
            return ReadItems(']', depth + 1) is { } items ? SettingsNode.FromItems(items, start) : null;
        var literal = ReadLiteral();
        return literal is null ? null
            : literal == "null" ? SettingsNode.Null(start)
            : SettingsNode.FromLiteral(literal, start);
    }

    private List<SettingsNode>? ReadItems(char end, int depth)
    {
        var items = new List<SettingsNode>();
        while (!Take(end))
        {
            var item = depth > Deepest ? null : end == '}' ? ReadMember(depth) : ReadNode(line, depth);
            if (item is null)
                return null;
            items.Add(item);
            if (!Take(','))
                return Take(end) ? items : null;
        }
        return items;
    }

    private SettingsNode? ReadMember(int depth)
    {
        var start = line;
        return Take('"') && ReadString() is { } key && Take(':') ? ReadNode(start, depth)?.WithKey(key) : null;
    }

    private string? ReadString()
    {
        var (start, hasEscape) = (at, false);
        for (; at < text.Length && text[at] != '"'; at++)
        {
            if (text[at] < ' ' || char.IsSurrogate(text[at]))
                return null;
            if (text[at] != '\\')
                continue;
            hasEscape = true;
            if (++at == text.Length || text[at] != '\\')
                return null;
        }
        var content = at < text.Length ? text[start..at++] : null;
        return hasEscape ? content?.Replace(@"\\", @"\", StringComparison.Ordinal) : content;
    }

    private string? ReadLiteral()
    {
        var start = at;
        while (at < text.Length && text[at] is (>= 'a' and <= 'z') or (>= '0' and <= '9') or '-' or '.')
            at++;
        var literal = text[start..at];
        return literal is "true" or "false" or "null" || IsNumber(literal) ? literal : null;
    }

    private static bool IsNumber(string literal)
    {
        var first = literal is ['-', ..] ? 1 : 0;
        var point = EndOfDigits(literal, first);
        if (point == first || (literal[first] == '0' && point > first + 1))
            return false;
        var hasFraction = point + 1 < literal.Length && literal[point] == '.';
        return (hasFraction ? EndOfDigits(literal, point + 1) : point) == literal.Length;
    }

    private static int EndOfDigits(string literal, int from)
    {
        while (from < literal.Length && literal[from] is >= '0' and <= '9')
            from++;
        return from;
    }

    private bool Take(char sign)
    {
        SkipSpace();
        var isThere = at < text.Length && text[at] == sign;
        at += isThere ? 1 : 0;
        return isThere;
    }

    private void SkipSpace()
    {
        for (; at < text.Length && text[at] is ' ' or '\t' or '\n' or '\r'; at++)
        {
            var isOfPair = text[at] == '\n' && at > 0 && text[at - 1] == '\r';
            line += text[at] is '\n' or '\r' && !isOfPair ? 1 : 0;
        }
    }
}
