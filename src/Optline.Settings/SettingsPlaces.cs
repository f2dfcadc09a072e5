namespace Optline.Settings;

/// <summary>Where the system's, the user's and the project's files are.</summary>
internal sealed class SettingsPlaces(CommandHost host, string program, string fileName)
{
    public string System
    {
        get
        {
            if (OperatingSystem.IsWindows())
                return Within(Folder("ProgramData") ?? @"C:\ProgramData");
            var usual = OperatingSystem.IsMacOS() ? "/Library/Application Support" : "/etc/xdg";
            var listed = Array.FindAll((host.GetVariable("XDG_CONFIG_DIRS") ?? "").Split(':'), Path.IsPathRooted);
            string[] folders = [.. listed.Length > 0 ? listed : [usual], "/etc"];
            var paths = Array.ConvertAll(folders, Within);
            return Array.Find(paths, host.FileExists) ?? paths[0];
        }
    }

    public string User => Within(Folder("XDG_CONFIG_HOME") ?? (OperatingSystem.IsWindows()
        ? Folder("APPDATA") ?? Path.Combine(Home, "AppData", "Roaming")
        : Path.Combine(Home, OperatingSystem.IsMacOS() ? "Library/Application Support" : ".config")));

    // A host of a test may have no home, and the real user's must not stand in for it.
    private string Home =>
        Folder(OperatingSystem.IsWindows() ? "USERPROFILE" : "HOME") ?? Folder("HOME")
        ?? (host.GetType() == typeof(CommandHost)
            ? Environment.GetFolderPath(
                Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify)
            : "~");

    public string Expand(string path) => path is "~" or ['~', '/' or '\\', ..] ? Home + path[1..] : path;

    /// <summary>The nearest project file; null if there is none.</summary>
    public string? ExistingProject()
    {
        foreach (var folder in FoldersUpwards())
        {
            if (Path.Combine(folder, fileName) is var path && host.FileExists(path) && path != User && path != System)
                return path;
        }
        return null;
    }

    /// <summary>That file, or else the place for one: the repository's root, or the working folder.</summary>
    public string Project()
    {
        var root = FoldersUpwards().FirstOrDefault(IsRepository) ?? Path.GetFullPath(".");
        return ExistingProject() ?? Path.Combine(root, fileName);
    }

    /// <summary>
    /// From the working folder to the repository's root or the home folder, and never into <c>/tmp</c>.
    /// </summary>
    private IEnumerable<string> FoldersUpwards()
    {
        var home = Path.TrimEndingDirectorySeparator(Home);
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        for (var folder = WorkingFolder(); folder is not null;)
        {
            yield return folder;
            var isLast = folder.Equals(home, comparison) || IsRepository(folder);
            folder = !isLast && Path.GetDirectoryName(folder) is { } parent && !host.BelongsToOthers(parent)
                ? parent
                : null;
        }
    }

    private static string? WorkingFolder()
    {
        try
        {
            return Path.GetFullPath(".");
        }
        catch (IOException)
        {
            // It has been deleted.
            return null;
        }
    }

    // In a worktree or a submodule, ".git" is a file.
    private bool IsRepository(string folder) =>
        host.DirectoryExists(Path.Combine(folder, ".git")) || host.FileExists(Path.Combine(folder, ".git"))
        || host.DirectoryExists(Path.Combine(folder, ".hg"));

    // A relative folder would let the working folder pass for the user's.
    private string? Folder(string variable) =>
        host.GetVariable(variable) is { } folder && Path.IsPathRooted(folder) ? folder : null;

    private string Within(string folder) => Path.Combine(folder, program, Path.GetFileName(fileName));
}
