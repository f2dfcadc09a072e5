namespace Optline.Platform;

/// <summary>Finds the home folder, and expands <c>~</c>.</summary>
internal static class HomeFolder
{
    public static string? Of(CommandHost host) =>
        NonEmpty(host.GetVariable("HOME")) ?? NonEmpty(host.GetVariable("USERPROFILE"));

    public static bool StartsPath(string path) => path is "~" or ['~', '/' or '\\', ..];

    public static string Expand(string path, CommandHost host) =>
        StartsPath(path) && Of(host) is { } home ? home + path[1..] : path;

    private static string? NonEmpty(string? text) => string.IsNullOrEmpty(text) ? null : text;
}
