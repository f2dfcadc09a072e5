using Optline.Settings;

namespace Optline.Yaml;

/// <summary>Changes one value in the text of a YAML file, at the places that the parser's events give.</summary>
internal sealed class YamlEditor(string text)
{
    private readonly YamlSpan? top = YamlReader.Read(text);

    public string? Set(IReadOnlyList<string> path, SettingsNode value)
    {
        if (top is null or { Node.Kind: SettingsNodeKind.Null })
            return Splicing.AppendLines(text, YamlText.Block(path, value, indent: ""));
        var (outer, found, depth) = (top, top, 0);
        for (; depth < path.Count && found.Find([path[depth]]) is YamlSpan inner; depth++)
            (outer, found) = (found, inner);
        var rest = path.Skip(depth).ToList();
        if (rest.Count == 0)
            return Replace(found, value);
        if (found is { IsBlock: true, Members: [.., var last] })
            return Splicing.InsertLines(text, found.End, YamlText.Block(rest, value, IndentOf(last)));
        var isEmpty = found.Node.Kind == SettingsNodeKind.Null || found.Members is [];
        if (isEmpty && found != top && outer.IsBlock)
            return Open(found, YamlText.Block(rest, value, IndentOf(found) + YamlText.Step));
        var nested = Splicing.Nested(rest, value);
        return found.Members is not null ? BracketsOf(found).Insert(YamlText.Member(nested.Items[0]), indent: null)
            : isEmpty ? Replace(found, nested)
            : null;
    }

    public string? Remove(IReadOnlyList<string> path)
    {
        if (top?.Find(path.SkipLast(1)) is not YamlSpan outer || outer.Find([path[^1]]) is not YamlSpan member)
            return null;
        if (!outer.IsBlock)
            return BracketsOf(outer).Remove(member);
        if (ColonAfter(member) is not { } colon)
            return null;
        var isBelow = member.ValueStart > Splicing.LineEnd(text, colon) && member.End > member.ValueStart;
        var without = isBelow
            ? Splicing.Remove(Splicing.Remove(text, member.ValueStart, member.End), member.Start, colon)
            : Splicing.Remove(text, member.Start, Math.Max(member.End, colon));
        // Without its last member, an object would turn into a null.
        return outer.Members!.Count > 1 || outer == top || outer.HasProperties ? without
            : ColonAfter(outer) is { } own ? without.Insert(own, " {}")
            : null;
    }

    private Brackets BracketsOf(Span outer) => new(text, outer, Brackets.SkipHashComment);

    private string IndentOf(Span member) => new(' ', member.Start - Splicing.LineStart(text, member.Start));

    /// <summary>The character after the colon of a member; null if its key is written in another way.</summary>
    private int? ColonAfter(YamlSpan member) =>
        text.AsSpan(member.KeyEnd).TrimStart(" \t") is [':', ..] rest ? text.Length - rest.Length + 1 : null;

    private string? Replace(YamlSpan member, SettingsNode value)
    {
        if (member.HasProperties || ColonAfter(member) is not { } colon)
            return null;
        var written = YamlText.Flow(value);
        if (member.End <= member.ValueStart)
            return text.Insert(colon, " " + written);
        if (!member.IsBlock || member.Node.Kind == SettingsNodeKind.Text)
            return Splicing.Replace(text, member.ValueStart, member.End, written);
        // The span of a list that is not indented starts after its first dash.
        var start = text.AsSpan(0, member.ValueStart).TrimEnd(' ') is [.., '-'] before
            ? before.Length - 1
            : member.ValueStart;
        if (member.Node.Kind != SettingsNodeKind.List || value is not { Kind: SettingsNodeKind.List, Items.Count: > 0 })
            return Splicing.Remove(text, start, member.End).Insert(colon, " " + written);
        var between = Splicing.NewLineOf(text) + Splicing.IndentBefore(text, start);
        return Splicing.Replace(
            text, start, member.End, string.Join(between, value.Items.Select(item => "- " + YamlText.Flow(item))));
    }

    /// <summary>Turns a null or <c>{}</c> into a block of these lines.</summary>
    private string? Open(YamlSpan member, IEnumerable<string> lines)
    {
        if (member.HasProperties || ColonAfter(member) is not { } colon)
            return null;
        var end = Math.Max(member.End, colon);
        return text.AsSpan(colon..end).Contains('#')
            ? null
            : Splicing.Replace(Splicing.InsertLines(text, end, lines), colon, end, "");
    }
}
