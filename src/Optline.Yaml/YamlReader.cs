using Optline.Extending;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Optline.Yaml;

/// <summary>
/// Builds a tree from YamlDotNet's events. An alias shares its anchor's node, which counts towards the limits each
/// time.
/// </summary>
internal sealed class YamlReader(string text)
{
    private const string CoreTags = "tag:yaml.org,2002:";

    private readonly Parser parser = new(new StringReader(text));
    private readonly Dictionary<AnchorName, SettingsNode> anchors = [];
    private int count;
    private int line = 1;

    /// <summary>Null if the text has no document.</summary>
    public static YamlSpan? Read(string text)
    {
        var reader = new YamlReader(text);
        try
        {
            return reader.ReadStream();
        }
        catch (YamlException failure)
        {
            var isEscape = failure.Message.Contains("escape", StringComparison.Ordinal)
                || failure.Message.Contains("hexadecimal", StringComparison.Ordinal);
            throw new SettingsException(isEscape ? Sentences.Backslash : Sentences.Form, reader.LineOf(failure));
        }
        catch (Exception failure) when (failure is InvalidOperationException or ArgumentException)
        {
            // The scanner throws these for some broken texts.
            throw new SettingsException(Sentences.Form, reader.line);
        }
    }

    // The scanner gives no position for some faults, such as a tab in the indentation.
    private int LineOf(YamlException failure)
    {
        if (failure.End.Line > 1)
            return (int)failure.End.Line;
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        var tabbed = Array.FindIndex(lines, Math.Min(line, lines.Length), each => each.TrimStart(' ').StartsWith('\t'));
        return tabbed >= 0 ? tabbed + 1 : line;
    }

    private YamlSpan? ReadStream()
    {
        parser.Consume<StreamStart>();
        YamlSpan? top = null;
        while (parser.TryConsume<DocumentStart>(out var start))
        {
            var next = ReadValue(depth: 0);
            if (top is { Node.Kind: not SettingsNodeKind.Null } && next.Node.Kind != SettingsNodeKind.Null)
                throw new SettingsException(Sentences.SecondDocument, (int)start.Start.Line);
            top = top is null or { Node.Kind: SettingsNodeKind.Null } ? next : top;
            parser.Consume<DocumentEnd>();
        }
        parser.Consume<StreamEnd>();
        return top;
    }

    private YamlSpan ReadValue(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        line = (int)start.Start.Line;
        if (++count > SettingsNode.MaxCount * 2)
            throw SettingsException.TooMany(line);
        if (depth > SettingsNode.MaxDepth)
            throw SettingsException.TooDeep(line);
        if (start is AnchorAlias alias)
        {
            var node = anchors.GetValueOrDefault(alias.Value)
                ?? throw new SettingsException(Sentences.UnknownAnchor, line);
            return new YamlSpan(node.WithKey("", line), (int)start.Start.Index, (int)start.End.Index);
        }
        var value = start as NodeEvent ?? throw new SettingsException(Sentences.Form, line);
        if (!value.Tag.IsEmpty && !value.Tag.Value.StartsWith(CoreTags, StringComparison.Ordinal))
            throw new SettingsException(Sentences.UnknownTag, line);
        var span = value switch
        {
            Scalar scalar => ReadScalar(scalar),
            SequenceStart list => ReadList(list, depth),
            _ => ReadObject((MappingStart)value, depth),
        };
        if (!value.Anchor.IsEmpty)
            anchors[value.Anchor] = span.Node;
        return span with { HasProperties = !value.Anchor.IsEmpty || !value.Tag.IsEmpty };
    }

    private YamlSpan ReadScalar(Scalar scalar)
    {
        var isPlain = scalar.Style == ScalarStyle.Plain && (scalar.Tag.IsEmpty || scalar.Tag.Value != CoreTags + "str");
        var node = !isPlain ? SettingsNode.FromText(scalar.Value, line)
            : scalar.Value is "" or "~" or "null" or "Null" or "NULL" ? SettingsNode.Null(line)
            : SettingsNode.FromLiteral(scalar.Value, line);
        var (start, end) = ((int)scalar.Start.Index, Math.Min((int)scalar.End.Index, text.Length));
        var isBlock = scalar.Style is ScalarStyle.Literal or ScalarStyle.Folded;
        // A block's text ends with the line breaks after it.
        while (isBlock && end > start && text[end - 1] is ' ' or '\r' or '\n')
            end--;
        return new YamlSpan(node, start, end) { IsBlock = isBlock };
    }

    private YamlSpan ReadList(SequenceStart start, int depth)
    {
        var (items, end) = (new List<SettingsNode>(), 0);
        while (!parser.Accept<SequenceEnd>(out _))
        {
            var item = ReadValue(depth + 1);
            items.Add(item.Node);
            end = item.End;
        }
        return Close(
            start, SettingsNode.FromItems(items, (int)start.Start.Line), start.Style == SequenceStyle.Block, end);
    }

    private YamlSpan ReadObject(MappingStart start, int depth)
    {
        var members = new List<YamlSpan>();
        while (!parser.Accept<MappingEnd>(out _))
        {
            var (key, value) = (ReadValue(depth + 1), ReadValue(depth + 1));
            if (key.Node.Kind is SettingsNodeKind.List or SettingsNodeKind.Object)
                throw new SettingsException(Sentences.KeyIsNoText, key.Node.Line);
            var name = key.Node.Kind == SettingsNodeKind.Null ? text[key.Start..key.End] : key.Node.Text;
            var node = value.Node.WithKey(name, key.Node.Line);
            members.Add(value with { Node = node, Key = name, Start = key.Start, KeyEnd = key.End });
        }
        var whole = SettingsNode.FromMembers(Merged(members), (int)start.Start.Line);
        var end = members is [.., var last] ? Math.Max(last.End, last.KeyEnd) : 0;
        return Close(start, whole, start.Style == MappingStyle.Block, end) with { Members = [.. members] };
    }

    /// <summary>The event that ends a block stands at the next token, so the block ends with its last item.</summary>
    private YamlSpan Close(NodeEvent start, SettingsNode node, bool isBlock, int endOfItems)
    {
        var closing = parser.Consume<ParsingEvent>();
        var end = isBlock ? endOfItems : Math.Min((int)closing.Start.Index + 1, text.Length);
        return new YamlSpan(node, (int)start.Start.Index, end) { IsBlock = isBlock };
    }

    /// <summary>The members, and those that <c>&lt;&lt;</c> brings in for the keys that are still free.</summary>
    private IEnumerable<SettingsNode> Merged(List<YamlSpan> members)
    {
        bool IsMerge(YamlSpan member) => member.Key == "<<" && text[member.Start] == '<';
        var own = members.FindAll(member => !IsMerge(member)).ConvertAll(member => member.Node);
        if (own.Count == members.Count)
            return own;
        var taken = own.Select(node => node.Key).ToHashSet();
        var sources = members.Where(IsMerge)
            .SelectMany(merge => merge.Node.Kind == SettingsNodeKind.List ? merge.Node.Items : [merge.Node]);
        return own.Concat(sources.SelectMany(MembersToMerge).Where(node => taken.Add(node.Key)));
    }

    private IReadOnlyList<SettingsNode> MembersToMerge(SettingsNode source)
    {
        if ((count += source.Items.Count) > SettingsNode.MaxCount * 2)
            throw SettingsException.TooMany(source.Line);
        return source.Kind == SettingsNodeKind.Object
            ? source.Items
            : throw new SettingsException(Sentences.BadMerge, source.Line);
    }
}
