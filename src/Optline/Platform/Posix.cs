using System.Runtime.InteropServices;
using System.Text;

namespace Optline.Platform;

/// <summary>
/// The few libc calls that .NET does not offer. Structs are passed as bytes, since their layouts differ by system. If
/// libc is missing, as in a static native program, each call reports "unknown".
/// </summary>
internal static class Posix
{
    public const int StandardInput = 0;
    public const int StandardOutput = 1;

    private const int RoomForAnyStruct = 256;
    private const string Library = "libc";
    private const int HangUp = 1, Interrupt = 2, BrokenPipe = 13, Termination = 15;

    private static bool lacksLibrary;
    private static bool lacksStat;

    private static bool IsX64 => RuntimeInformation.ProcessArchitecture == Architecture.X64;

    // On an Intel Mac, plain stat and fstat use an older struct, whose inode has only 32 bits.
    private static bool IsIntelMac => OperatingSystem.IsMacOS() && IsX64;

    /// <summary>The file's <c>struct stat</c>; null if there is no such file, or libc lacks the call.</summary>
    public static byte[]? Stat(string path)
    {
        var (name, status) = (Encoding.UTF8.GetBytes(path + "\0"), new byte[RoomForAnyStruct]);
        var result = lacksStat ? null : Call(() => IsIntelMac ? stat_inode64(name, status) : stat(name, status));
        lacksStat = result is null;
        // glibc before 2.33 exports only this, which takes the version of the struct.
        result ??= Call(() => __xstat(IsX64 ? 1 : 0, name, status));
        return result == 0 ? status : null;
    }

    public static byte[]? Stat(int descriptor)
    {
        var status = new byte[RoomForAnyStruct];
        var result = Call(() => IsIntelMac ? fstat_inode64(descriptor, status) : fstat(descriptor, status));
        return result == 0 ? status : null;
    }

    /// <summary>Whether the process inherited this descriptor. .NET's own are all close-on-exec.</summary>
    public static bool? IsInherited(int descriptor)
    {
        const int GetDescriptorFlags = 1, CloseOnExec = 1;
        var flags = Call(() => fcntl(descriptor, GetDescriptorFlags));
        return flags is null ? null : (flags & CloseOnExec) == 0;
    }

    public static long? UserId() => Call(() => geteuid());

    public static bool? Appends(int descriptor)
    {
        const int GetStatusFlags = 3;
        var append = OperatingSystem.IsLinux() ? 0x400 : 0x8;
        var flags = Call(() => fcntl(descriptor, GetStatusFlags));
        return flags is null ? null : (flags & append) != 0;
    }

    /// <summary>
    /// Returns how many bytes were written. Unlike .NET's own writes, it moves the descriptor's offset.
    /// </summary>
    public static int Write(int descriptor, ReadOnlySpan<byte> bytes) =>
        (int)Checked(write(descriptor, ref MemoryMarshal.GetReference(bytes), bytes.Length));

    public static long Seek(int descriptor, long offset, SeekOrigin origin) =>
        Checked(lseek(descriptor, (nint)offset, (int)origin));

    public static bool IsBrokenPipe(int descriptor)
    {
        const short Writable = 4, Error = 8, HungUp = 16;
        var request = new PollRequest { Descriptor = descriptor, Wanted = Writable };
        return Call(() => poll(ref request, 1, 0)) > 0 && (request.Found & (Error | HungUp)) != 0;
    }

    /// <summary>Returns false where no signal can be sent.</summary>
    public static bool TrySend(PosixSignal signal, int process)
    {
        var number = signal switch { PosixSignal.SIGINT => Interrupt, PosixSignal.SIGHUP => HangUp, _ => Termination };
        return Call(() => kill(process, number)) is not null;
    }

    /// <summary>
    /// .NET ignores SIGPIPE, and a child would inherit that. It does not inherit a handler, so while the child starts,
    /// a harmless function handles the signal.
    /// </summary>
    public static T WithPipeSignalForChildren<T>(Func<T> start)
    {
        var before = Call(() => signal(BrokenPipe, Export("getpid")));
        try
        {
            return start();
        }
        finally
        {
            _ = before is { } ignored ? signal(BrokenPipe, (nint)ignored) : 0;
        }
    }

    /// <summary>The settings of the terminal at standard input, if this process is in its foreground.</summary>
    public static byte[]? TerminalSettings()
    {
        var settings = new byte[RoomForAnyStruct];
        var result = Call(() => tcgetpgrp(StandardInput) == getpgrp() ? tcgetattr(StandardInput, settings) : -1);
        return result == 0 ? settings : null;
    }

    public static void RestoreTerminal(byte[] settings)
    {
        if (TerminalSettings() is not null)
            Call(() => tcsetattr(StandardInput, 0, settings));
    }

    /// <summary>
    /// Has the C library raise SIGINT, with its usual effect, as the process exits: after all managed code has run.
    /// </summary>
    public static void InterruptAtExit()
    {
        Call(() => signal(Interrupt, 0));
        Call(() => __cxa_atexit(Export("raise"), Interrupt, 0));
    }

    private static nint Export(string name) =>
        NativeLibrary.GetExport(NativeLibrary.Load(Library, typeof(Posix).Assembly, null), name);

    /// <summary>Calls a libc function; null if libc or the function is missing.</summary>
    private static long? Call(Func<long> function)
    {
        try
        {
            return lacksLibrary || OperatingSystem.IsWindows() ? null : function();
        }
        catch (Exception missing) when (missing is DllNotFoundException or EntryPointNotFoundException)
        {
            lacksLibrary |= missing is DllNotFoundException;
            return null;
        }
    }

    private static nint Checked(nint result) =>
        result >= 0 ? result : throw new IOException(Marshal.GetLastPInvokeErrorMessage());

    [DllImport(Library)]
    private static extern int stat(byte[] path, byte[] status);

    [DllImport(Library, EntryPoint = "stat$INODE64")]
    private static extern int stat_inode64(byte[] path, byte[] status);

    [DllImport(Library)]
    private static extern int __xstat(int version, byte[] path, byte[] status);

    [DllImport(Library)]
    private static extern int fstat(int descriptor, byte[] status);

    [DllImport(Library, EntryPoint = "fstat$INODE64")]
    private static extern int fstat_inode64(int descriptor, byte[] status);

    [DllImport(Library)]
    private static extern int fcntl(int descriptor, int command);

    [DllImport(Library, SetLastError = true)]
    private static extern nint write(int descriptor, ref byte bytes, nint count);

    [DllImport(Library, SetLastError = true)]
    private static extern nint lseek(int descriptor, nint offset, int origin);

    [DllImport(Library)]
    private static extern int poll(ref PollRequest request, nuint count, int milliseconds);

    [DllImport(Library)]
    private static extern int tcgetattr(int descriptor, byte[] settings);

    [DllImport(Library)]
    private static extern int tcsetattr(int descriptor, int when, byte[] settings);

    [DllImport(Library)]
    private static extern int tcgetpgrp(int descriptor);

    [DllImport(Library)]
    private static extern int getpgrp();

    [DllImport(Library)]
    private static extern uint geteuid();

    [DllImport(Library)]
    private static extern int kill(int process, int signal);

    [DllImport(Library)]
    private static extern nint signal(int number, nint handler);

    [DllImport(Library)]
    private static extern int __cxa_atexit(nint function, nint argument, nint owner);

    private struct PollRequest
    {
        public int Descriptor;
        public short Wanted;
        public short Found;
    }
}
