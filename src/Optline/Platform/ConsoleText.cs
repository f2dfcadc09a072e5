using System.Reflection;
using System.Text;

namespace Optline.Platform;

/// <summary>
/// The standard streams as text that loses no character. .NET's own go through the code page, which on Windows holds
/// a few hundred. A reader or writer that the program has set is always used as it is.
/// </summary>
internal static class ConsoleText
{
    private const int Utf8 = 65001;
    private const int Utf16 = 1200;
    private const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Static;

    private static TextWriter? output;
    private static TextWriter? error;

    public static TextWriter WindowsOutput =>
        IsLossy(Console.Out) && !IsOutputSet ? output ??= OpenOnWindows(isError: false) : Console.Out;

    public static TextWriter WindowsError =>
        IsLossy(Console.Error) && !IsErrorSet ? error ??= OpenOnWindows(isError: true) : Console.Error;

    public static TextReader WindowsInput
    {
        get
        {
            if (WindowsConsole.IsConsole(WindowsConsole.Input) && IsReaderUnused)
                Console.SetIn(new StreamReader(new WideConsoleStream(WindowsConsole.Input), Wide, false));
            return Console.In;
        }
    }

    // Once Console.In has been set or read, it may hold text that a new reader would lose. This property and the next
    // two rely on private fields; if .NET removes one, the console's own objects are used.
    private static bool IsReaderUnused =>
        typeof(Console).GetField("s_in", Hidden) is { } @in && @in.GetValue(null) is null;

    public static bool IsOutputSet =>
        typeof(Console).GetField("s_isOutTextWriterRedirected", Hidden)?.GetValue(null) is not false;

    private static bool IsErrorSet =>
        typeof(Console).GetField("s_isErrorTextWriterRedirected", Hidden)?.GetValue(null) is not false;

    private static UnicodeEncoding Wide => new(bigEndian: false, byteOrderMark: false);

    /// <summary>
    /// Makes redirected standard input decode like a named file, if the host uses it and it is still unread.
    /// </summary>
    public static bool TryReadAsFile(CommandHost host, Stream bytes)
    {
        // Reading host.Input creates the console's reader, which reveals whether the host uses it.
        if (!host.UsesProcess || !Console.IsInputRedirected || !IsReaderUnused || host.Input is null || IsReaderUnused)
            return false;
        Console.SetIn(new StreamReader(host.Replaces(host.OpenStandardInput) ? Console.OpenStandardInput() : bytes));
        return true;
    }

    /// <summary>Whether the host's standard output is the process's.</summary>
    public static bool IsOutputOf(CommandHost host) => host.UsesProcess && host.Output == Console.Out;

    /// <summary>Whether what the host writes would reach a file or a pipe in an encoding other than UTF-8.</summary>
    public static bool RedirectsInOtherEncoding(CommandHost host)
    {
        if (!IsOutputOf(host) || Console.Out.Encoding.CodePage == Utf8)
            return false;
        // Outside Windows, the encoding identifies a custom writer well enough, and needs no reflection.
        var isOwn = OperatingSystem.IsWindows()
            ? IsOutputSet
            : Console.Out.Encoding.CodePage != Console.OutputEncoding.CodePage;
        return !isOwn && Console.IsOutputRedirected;
    }

    /// <summary>Standard output, for text that a program will read as UTF-8.</summary>
    public static TextWriter ForData(CommandHost host) =>
        RedirectsInOtherEncoding(host) ? new StreamWriter(host.OpenStandardOutput()) : host.Output;

    private static bool IsLossy(TextWriter writer) => writer.Encoding?.CodePage is not (Utf8 or Utf16);

    private static TextWriter OpenOnWindows(bool isError)
    {
        var handle = WindowsConsole.Output(isError);
        var writer = WindowsConsole.IsConsole(handle)
            ? new StreamWriter(new WideConsoleStream(handle), Wide)
            : new StreamWriter(
                isError ? Console.OpenStandardError() : Console.OpenStandardOutput(), new UTF8Encoding());
        writer.AutoFlush = true;
        return TextWriter.Synchronized(writer);
    }
}
