using Optline.Extending;
using Tomlyn.Syntax;

namespace Optline.Toml;

/// <summary>Gathers the tables and dotted keys of a valid document into one tree.</summary>
internal sealed class TomlTree(string text)
{
    public SettingsNode Build(DocumentSyntax document)
    {
        var root = new Table(line: 1, depth: 1);
        foreach (var pair in document.KeyValues)
            Add(root, pair);
        foreach (var header in document.Tables)
        {
            var table = Open(root, header);
            foreach (var pair in header.Items)
                Add(table, pair);
        }
        return root.ToNode();
    }

    private static Table Open(Table root, TableSyntaxBase header)
    {
        var (keys, line) = (TomlSyntax.KeysOf(header.Name!), TomlSyntax.LineOf(header.Name!));
        var table = root;
        for (var i = 0; i < keys.Count; i++)
            table = table.Enter(keys[i], line, addsItem: i == keys.Count - 1 && header is TableArraySyntax);
        return table;
    }

    private void Add(Table table, KeyValueSyntax pair)
    {
        var (keys, line) = (TomlSyntax.KeysOf(pair.Key!), TomlSyntax.LineOf(pair.Key!));
        for (var i = 0; i < keys.Count - 1; i++)
            table = table.Enter(keys[i], line, addsItem: false);
        table.Add(keys[^1], NodeOf(pair.Value!), line);
    }

    private SettingsNode NodeOf(ValueSyntax value)
    {
        var line = TomlSyntax.LineOf(value);
        switch (value)
        {
            case StringValueSyntax quoted:
                return SettingsNode.FromText(quoted.Value ?? "", line);
            case ArraySyntax array:
                return SettingsNode.FromItems(array.Items.Select(item => NodeOf(item.Value!)), line);
            case InlineTableSyntax inline:
                var table = new Table(line, depth: 1);
                foreach (var item in inline.Items)
                    Add(table, item.KeyValue!);
                return table.ToNode();
            default:
                return SettingsNode.FromLiteral(text[TomlSyntax.StartOf(value)..TomlSyntax.EndOf(value)], line);
        }
    }

    /// <summary>A table that later lines may still add to. A member is a node, a table, or a list of tables.</summary>
    private sealed class Table(int line, int depth)
    {
        private readonly List<(string Key, int Line)> order = [];
        private readonly Dictionary<string, object> members = [];

        public void Add(string key, object member, int at)
        {
            if (!members.TryAdd(key, member))
                throw new SettingsException(Sentences.Repeated, at);
            order.Add((key, at));
        }

        public Table Enter(string key, int at, bool addsItem)
        {
            var added = depth < SettingsNode.MaxDepth ? new Table(at, depth + 1) : throw SettingsException.TooDeep(at);
            if (!members.ContainsKey(key))
                Add(key, addsItem ? new List<Table>() : added, at);
            if (addsItem && members[key] is List<Table> items)
                items.Add(added);
            return members[key] as Table
                ?? (members[key] as List<Table>)?[^1]
                ?? throw new SettingsException(Sentences.Repeated, at);
        }

        public SettingsNode ToNode() =>
            SettingsNode.FromMembers(
                order.Select(each => NodeOf(members[each.Key]).WithKey(each.Key, each.Line)), line);

        private static SettingsNode NodeOf(object member) => member switch
        {
            Table table => table.ToNode(),
            List<Table> items => SettingsNode.FromItems(items.Select(item => item.ToNode())),
            _ => (SettingsNode)member,
        };
    }
}
