using System.Globalization;
using Optline.Text;

namespace Optline.Platform;

/// <summary>Follows the symbolic links in a Unix path. .NET follows only the last one.</summary>
internal sealed class Links
{
    /// <summary>Linux's limit on links in one path, beyond which it assumes a cycle.</summary>
    private int linksLeft = 40;

    private int? descriptor;

    /// <summary>The full path with no link in it, whether or not a file is there.</summary>
    public static string Resolve(string fullPath) => new Links().Follow(fullPath);

    /// <summary>
    /// The descriptor of this process that a path such as <c>/dev/stderr</c> or <c>/dev/fd/3</c> names.
    /// </summary>
    public static int? DescriptorAt(string fullPath)
    {
        var links = new Links();
        links.Follow(fullPath);
        return links.descriptor;
    }

    private static int? DescriptorIn(string folder, string name) =>
        int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && HoldsDescriptors(folder)
            ? number
            : null;

    private static bool HoldsDescriptors(string folder) => folder == "/dev/fd"
        || (folder.Split('/') is ["", "proc", var process, .., "fd"]
            && process == Invariant.Text(Environment.ProcessId));

    private string Follow(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        var (folder, name) = (Follow(parent), Path.GetFileName(path));
        if (name is "" or "." or "..")
            return name == ".." ? Path.GetDirectoryName(folder) ?? folder : folder;
        var here = Path.Combine(folder, name);
        var target = linksLeft > 0 ? new FileInfo(here).LinkTarget : null;
        linksLeft -= target is null ? 0 : 1;
        descriptor = null;
        var resolved = target is null ? here : Follow(Path.Combine(folder, target));
        descriptor ??= DescriptorIn(folder, name);
        return resolved;
    }
}
