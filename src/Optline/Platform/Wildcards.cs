using System.IO.Enumeration;

namespace Optline.Platform;

/// <summary>Finds the paths that a pattern fits, as a Unix shell would before the program starts.</summary>
/// <param name="host">The host whose files are searched.</param>
/// <param name="start">The folder that a relative pattern starts from.</param>
internal sealed class Wildcards(CommandHost host, string start)
{
    /// <summary>The index of the first wildcard, or -1. The question mark of <c>\\?\C:\</c> is not one.</summary>
    public static int FirstIn(string pattern, int from = 0)
    {
        var hasPrefix = from == 0 && pattern is ['\\', '\\', '?', '\\', ..];
        return pattern.IndexOfAny(['*', '?'], hasPrefix ? 4 : from);
    }

    /// <summary>The matching paths, sorted, each in the same form as the pattern.</summary>
    public List<string> Expand(string pattern, bool files, bool folders)
    {
        var paths = new List<string>();
        Add(paths, HomeFolder.Expand(pattern, host), from: 0);
        paths.Sort(StringComparer.OrdinalIgnoreCase);
        return paths.FindAll(path =>
            (files && host.FileExists(Locate(path))) || (folders && host.DirectoryExists(Locate(path))));
    }

    private void Add(List<string> paths, string pattern, int from)
    {
        if (FirstIn(pattern, from) is not (>= 0 and var wildcard))
        {
            paths.Add(pattern);
            return;
        }
        var first = pattern.LastIndexOfAny(['\\', '/', ':'], wildcard) + 1;
        var end = pattern.IndexOfAny(['\\', '/'], wildcard) is >= 0 and var separator ? separator : pattern.Length;
        // So that "*.*" fits a name without a dot, as it does in cmd.exe.
        var part = FileSystemName.TranslateWin32Expression(pattern[first..end]);
        foreach (var name in host.NamesIn(Locate(pattern[..first])))
        {
            if (FileSystemName.MatchesWin32Expression(part, name))
                Add(paths, pattern[..first] + name + pattern[end..], first + name.Length);
        }
    }

    private string Locate(string path) => Path.Combine(start, path);
}
