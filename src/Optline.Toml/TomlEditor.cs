using Optline.Settings;
using Tomlyn.Syntax;

namespace Optline.Toml;

/// <summary>Changes one value in the text of a TOML file, at the places that the syntax tree gives.</summary>
internal sealed class TomlEditor
{
    private readonly string text;

    /// <summary>The top level, each table with a header, and each inline table.</summary>
    private readonly List<Block> blocks = [];

    public TomlEditor(string text)
    {
        this.text = text;
        var document = TomlSyntax.Parse(text);
        Add([], document.KeyValues, null);
        foreach (var table in document.Tables.OfType<TableSyntax>())
            Add(TomlSyntax.KeysOf(table.Name!), table.Items, table.Name);
        FirstHeader = document.Tables.FirstOrDefault() is { } first ? TomlSyntax.StartOf(first) : null;
    }

    private int? FirstHeader { get; }

    public string? Set(List<string> path, SettingsNode value)
    {
        if (TomlText.Of(value) is not { } written)
            return null;
        if (Find(path) is var (_, pair))
            return Splicing.Replace(text, pair.Span.ValueStart, pair.Span.End, written);
        var block = blocks.Where(each => each.Path.Count < path.Count && StartsWith(path, each.Path))
            .MaxBy(each => each.Path.Count)!;
        var rest = path[block.Path.Count..];
        var line = $"{TomlText.Key(rest)} = {written}";
        if (block.Owner is InlineTableSyntax)
            return BracketsOf(block).Insert(line, indent: null);
        // A table that dotted keys have begun can have no header.
        if (rest.Count == 1 || block.Pairs.Exists(each => each.Path[block.Path.Count] == rest[0]))
            return AddLine(block, line);
        string[] lines = [$"[{TomlText.Key(path[..^1])}]", $"{TomlText.Key([path[^1]])} = {written}"];
        return Splicing.AppendLines(text, string.IsNullOrWhiteSpace(text) ? lines : ["", .. lines]);
    }

    public string? Remove(List<string> path) => Find(path) is not var (block, pair) ? null
        : block.Owner is InlineTableSyntax ? BracketsOf(block).Remove(pair.Span)
        : Splicing.Remove(text, pair.Span.Start, pair.Span.End);

    private static bool StartsWith(List<string> path, List<string> start) =>
        path.Take(start.Count).SequenceEqual(start);

    private void Add(List<string> path, IEnumerable<KeyValueSyntax> pairs, SyntaxNode? owner)
    {
        var block = new Block(path, owner, []);
        blocks.Add(block);
        foreach (var pair in pairs)
        {
            List<string> inner = [.. path, .. TomlSyntax.KeysOf(pair.Key!)];
            block.Pairs.Add(new Pair(inner, SpanOf(pair.Key!, pair.Value!)));
            if (pair.Value is InlineTableSyntax inline)
                Add(inner, inline.Items.Select(item => item.KeyValue!), inline);
        }
    }

    private static Span SpanOf(SyntaxNode key, SyntaxNode value) =>
        new("", TomlSyntax.StartOf(key), TomlSyntax.StartOf(value), TomlSyntax.EndOf(value));

    private (Block, Pair)? Find(List<string> path)
    {
        foreach (var block in blocks)
        {
            if (block.Pairs.Find(pair => pair.Path.SequenceEqual(path)) is { } found)
                return (block, found);
        }
        return null;
    }

    private Brackets BracketsOf(Block block) => new(
        text,
        SpanOf(block.Owner!, block.Owner!) with { Members = block.Pairs.ConvertAll(pair => pair.Span) },
        Brackets.SkipHashComment);

    private string AddLine(Block block, string line)
    {
        if (block.Pairs is [.., var last])
            return Splicing.InsertLines(text, last.Span.End, [Splicing.IndentBefore(text, last.Span.Start) + line]);
        if (block.Owner is { } header)
            return Splicing.InsertLines(text, TomlSyntax.EndOf(header), [line]);
        var newLine = Splicing.NewLineOf(text);
        return FirstHeader is { } first
            ? text.Insert(StartOfComments(Splicing.LineStart(text, first)), line + newLine + newLine)
            : Splicing.AppendLines(text, [line]);
    }

    /// <summary>The comments directly above a header belong to it, unless one tells an editor of the schema.</summary>
    private int StartOfComments(int at)
    {
        while (at > 0)
        {
            var above = Splicing.LineStart(text, at - (text.AsSpan(0, at).EndsWith("\r\n") ? 2 : 1));
            if (text[above..at].TrimStart() is not ['#', not ':', ..])
                break;
            at = above;
        }
        return at;
    }

    private sealed record Block(List<string> Path, SyntaxNode? Owner, List<Pair> Pairs);

    private sealed record Pair(List<string> Path, Span Span);
}
