using Optline.Nodes;
using Optline.Platform;

namespace Optline.Sources;

/// <summary>Reads a JSON file for the fast path, which reports nothing and leaves any doubt to the engine.</summary>
internal static class PlainFile
{
    /// <summary>The members of the section, of which a missing file has none; null if it is for the engine.</summary>
    public static IReadOnlyList<SettingsNode>? Read(string path, string section)
    {
        var host = CommandHost.Process;
        path = HomeFolder.Expand(path, host);
        if (!host.FileExists(path))
            return host.DirectoryExists(path) ? null : [];
        // A pipe reads as empty here, which is not plain, so its content is still there for the engine.
        var node = new FileReader(host, mayWait: false).Read(path).Text is { } text ? PlainJson.TryRead(text) : null;
        foreach (var name in TreeFormat.KeysOf(section))
            node = node?.Kind == SettingsNodeKind.Object && TreeFormat.Sections(node, name) is [var only] ? only : null;
        return node?.Kind == SettingsNodeKind.Object ? node.Items : null;
    }
}
