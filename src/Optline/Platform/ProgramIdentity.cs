using System.Reflection;
using System.Text;

namespace Optline.Platform;

/// <summary>The running program's name and version.</summary>
internal static class ProgramIdentity
{
    /// <summary>Whether the program is a .NET tool. Unlike its name, that is quick to find out.</summary>
    public static bool IsTool => File.Exists(ToolSettings);

    private static string ToolSettings => Path.Combine(AppContext.BaseDirectory, "DotnetToolSettings.xml");

    /// <summary>The name as typed, which for a link or a dotnet tool is not that of the assembly.</summary>
    public static string Name()
    {
        var name = BareName(TypedPath() ?? Environment.ProcessPath ?? "dotnet");
        // Under "dotnet app.dll" the runtime puts the assembly first among the arguments.
        if (name is "dotnet" or "")
            name = FileStarted();
        return ToolCommand(name) ?? name;
    }

    /// <summary>The words that start this program, if it is a local tool and not a global one.</summary>
    public static string? LocalToolLine(string name)
    {
        if (IsGlobalTool() || ToolCommand(FileStarted()) != name)
            return null;
        var word = name.StartsWith("dotnet-", StringComparison.Ordinal) ? name["dotnet-".Length..] : name;
        return string.Join(' ', "dotnet", word);
    }

    /// <summary>The informational version, without the commit that the SDK appends to it.</summary>
    public static string Version()
    {
        var program = Assembly.GetEntryAssembly();
        // Instantiating the attribute would link far more of reflection into a native program.
        foreach (var attribute in program?.CustomAttributes ?? [])
        {
            if (attribute.AttributeType == typeof(AssemblyInformationalVersionAttribute))
                return (attribute.ConstructorArguments[0].Value as string ?? "").Split('+')[0];
        }
        return program?.GetName().Version?.ToString() ?? "0.0.0";
    }

    /// <summary>
    /// A local tool's command name. The tool is started by its file, so only its package's settings have it.
    /// </summary>
    private static string? ToolCommand(string file)
    {
        if (!IsTool)
            return null;
        try
        {
            var xml = Encoding.UTF8.GetString(File.ReadAllBytes(ToolSettings));
            return Attribute(xml, "EntryPoint") is { } entry && BareName(entry) == file ? Attribute(xml, "Name") : null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>
    /// A global tool is installed under a ".store" folder, and has a launcher with its command's name.
    /// </summary>
    private static bool IsGlobalTool() => AppContext.BaseDirectory.Contains(".store", StringComparison.Ordinal);

    private static string FileStarted() => BareName(Environment.GetCommandLineArgs()[0]);

    private static string? Attribute(string xml, string name) =>
        xml.Split(" " + name + "=\"") is [_, var rest, ..] ? rest.Split('"')[0] : null;

    private static string BareName(string path)
    {
        var name = Path.GetFileName(path);
        var hasExtension = name.EndsWith(".dll", StringComparison.OrdinalIgnoreCase)
            || name.EndsWith(".exe", StringComparison.OrdinalIgnoreCase);
        return hasExtension ? name[..^4] : name;
    }

    // Environment.ProcessPath has links resolved; only the kernel still has the original argv[0].
    private static string? TypedPath()
    {
        if (!OperatingSystem.IsLinux())
            return null;
        try
        {
            using var file = File.OpenHandle("/proc/self/cmdline");
            var bytes = new byte[4096];
            RandomAccess.Read(file, bytes, 0);
            return Encoding.UTF8.GetString(bytes).Split('\0', 2)[0];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
