namespace Optline.Settings;

/// <summary>Makes and searches the trees of settings files.</summary>
internal static class Nodes
{
    /// <summary>The members of each object that stands under this key.</summary>
    public static IEnumerable<SettingsNode> MembersOf(this SettingsNode node, string key) =>
        node.Items.Where(member => member.Key == key && member.Kind == SettingsNodeKind.Object)
            .SelectMany(member => member.Items);

    public static SettingsNode? At(this SettingsNode node, IEnumerable<string> path) =>
        path.Aggregate((SettingsNode?)node, (outer, key) => outer?[key]);
}
