using System.Runtime.InteropServices;

namespace Optline.Platform;

/// <summary>The few calls of the Windows console that .NET does not offer.</summary>
internal static class WindowsConsole
{
    private const string Library = "kernel32";

    public static nint Input => GetStdHandle(-10);

    public static nint Output(bool isError) => GetStdHandle(isError ? -12 : -11);

    /// <summary>Whether the handle is a real console. False for <c>NUL</c>, which .NET can mistake for one.</summary>
    public static bool IsConsole(nint handle) => GetConsoleMode(handle, out _) != 0;

    public static void CancelRead() => _ = CancelIoEx(Input, 0);

    public static bool ShowsEscapesAsText(bool isError)
    {
        const int ObeysEscapes = 4;
        return GetConsoleMode(Output(isError), out var mode) != 0 && (mode & ObeysEscapes) == 0;
    }

    /// <summary>Runs <paramref name="write"/> with another foreground; null keeps the console's own.</summary>
    public static void InColor(bool isError, ConsoleColor? color, bool isBright, Action write)
    {
        const int Foreground = 0x0F, Bright = 0x08, PlaceOfAttributes = 4;
        var (handle, information) = (Output(isError), new ushort[11]);
        var isKnown = GetConsoleScreenBufferInfo(handle, information) != 0;
        var usual = information[PlaceOfAttributes];
        var wanted = (color is null ? usual : (usual & ~Foreground) | (int)color) | (isBright ? Bright : 0);
        // Text in the colour of its background could not be read.
        var changes = isKnown && wanted != usual && (wanted & Foreground) != ((wanted >> 4) & Foreground);
        try
        {
            if (changes)
                _ = SetConsoleTextAttribute(handle, (ushort)wanted);
            write();
        }
        finally
        {
            if (changes)
                _ = SetConsoleTextAttribute(handle, usual);
        }
    }

    [DllImport(Library)]
    public static extern int WriteConsoleW(nint console, ref byte text, int length, out int written, nint reserved);

    [DllImport(Library)]
    public static extern int ReadConsoleW(nint console, ref byte text, int room, out int read, nint control);

    [DllImport(Library)]
    private static extern nint GetStdHandle(int which);

    [DllImport(Library)]
    private static extern int CancelIoEx(nint file, nint request);

    [DllImport(Library)]
    private static extern int GetConsoleMode(nint console, out int mode);

    [DllImport(Library)]
    private static extern int GetConsoleScreenBufferInfo(nint console, [Out] ushort[] information);

    [DllImport(Library)]
    private static extern int SetConsoleTextAttribute(nint console, ushort attributes);
}
