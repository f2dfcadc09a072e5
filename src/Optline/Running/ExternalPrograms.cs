using Optline.Definition;

namespace Optline.Running;

/// <summary>Finds external subcommands on <c>PATH</c>.</summary>
/// <param name="standIn">Creates the command for an external program, from its name and handler.</param>
internal sealed class ExternalPrograms(Func<string, CommandHandler, CommandEntry> standIn) : ExternalCommands
{
    // No batch files: cmd.exe would read their arguments as commands.
    private static string Extension => OperatingSystem.IsWindows() ? ".exe" : "";

    public override CommandEntry? Find(CommandModel parent, string name)
    {
        if (!IsName(name))
            return null;
        var paths = Folders(parent.Host)
            .ConvertAll(folder => Path.Combine(folder, PrefixFor(parent) + name + Extension));
        return paths.Find(parent.Host.ProgramExists) is { } path ? standIn(name, new ExternalHandler(path)) : null;
    }

    public override List<string> Names(CommandModel parent)
    {
        var (prefix, names) = (PrefixFor(parent), new SortedSet<string>(StringComparer.Ordinal));
        var comparison = OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        foreach (var folder in Folders(parent.Host))
        {
            foreach (var file in parent.Host.NamesIn(folder))
            {
                var fits = file.StartsWith(prefix, comparison) && file.EndsWith(Extension, comparison);
                if (fits && parent.Host.ProgramExists(Path.Combine(folder, file)))
                    names.Add(file[prefix.Length..^Extension.Length]);
            }
        }
        return new List<string>(names).FindAll(IsName);
    }

    // With a slash, a word could name any program at all.
    private static bool IsName(string word) =>
        word is [not '-', ..] && Array.TrueForAll(word.ToCharArray(), c => char.IsLetterOrDigit(c) || c is '-' or '_');

    // A relative folder would let the working folder supply commands.
    private static List<string> Folders(CommandHost host)
    {
        var folders = new List<string>((host.GetVariable("PATH") ?? "").Split(Path.PathSeparator));
        return folders.ConvertAll(folder => folder.Trim('"')).FindAll(Path.IsPathRooted);
    }
}
