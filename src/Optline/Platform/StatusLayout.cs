using System.Runtime.InteropServices;

namespace Optline.Platform;

/// <summary>The offsets of the device, the inode number and the mode in a system's file-status struct.</summary>
internal sealed class StatusLayout(int deviceAt, int deviceSize, int numberAt, int numberSize, int modeAt)
{
    /// <summary><c>BY_HANDLE_FILE_INFORMATION</c>, which has no mode.</summary>
    public static StatusLayout Windows => new(deviceAt: 28, deviceSize: 4, numberAt: 44, numberSize: 8, modeAt: -1)
    {
        Links = (40, 4),
    };

    /// <summary><c>struct stat</c> with 64-bit inodes. The mode and the count of links lie before the inode.</summary>
    public static StatusLayout MacOS => new(deviceAt: 0, deviceSize: 4, numberAt: 8, numberSize: 8, modeAt: 4)
    {
        Links = (6, 2),
        OwnerAt = 16,
    };

    public static StatusLayout FreeBsd => new(deviceAt: 0, deviceSize: 8, numberAt: 8, numberSize: 8, modeAt: 24);

    /// <summary>The place and size of the count of hard links. On Unix it lies next to the mode.</summary>
    private (int At, int Size) Links { get; init; } = modeAt == 24 ? (16, 8) : (20, 4);

    private int OwnerAt { get; init; } = modeAt == 24 ? 28 : 24;

    public static StatusLayout Linux(Architecture processor) => processor switch
    {
        Architecture.X64 or Architecture.S390x or Architecture.Ppc64le =>
            new(deviceAt: 0, deviceSize: 8, numberAt: 8, numberSize: 8, modeAt: 24),
        Architecture.Arm or Architecture.Armv6 or Architecture.X86 =>
            new(deviceAt: 0, deviceSize: 8, numberAt: 12, numberSize: 4, modeAt: 16),
        _ => new(deviceAt: 0, deviceSize: 8, numberAt: 8, numberSize: 8, modeAt: 16),
    };

    /// <summary>
    /// An ID that is equal for all names of one file. It is null if the file system does not number its files, and
    /// gives zero or all ones, as WebDAV and some cloud drives do.
    /// </summary>
    public string? IdentityIn(byte[] status)
    {
        var number = Hex(status, numberAt, numberSize);
        var isUnknown = number.Trim('0').Length == 0 || number.Trim('F').Length == 0;
        return isUnknown ? null : Hex(status, deviceAt, deviceSize) + number;
    }

    /// <summary>Whether it is an ordinary file, and not a pipe or a device.</summary>
    public bool IsRegularIn(byte[] status)
    {
        const int Kind = 0xF000, Regular = 0x8000;
        // Linux has a mode of 32 bits, and only Linux runs on a big-endian processor.
        var lowBitsAt = BitConverter.IsLittleEndian ? modeAt : modeAt + 2;
        return (BitConverter.ToUInt16(status, lowBitsAt) & Kind) == Regular;
    }

    public uint OwnerIn(byte[] status) => BitConverter.ToUInt32(status, OwnerAt);

    /// <summary>Whether the file has more than one name.</summary>
    public bool HasLinks(byte[] status) => Links.Size switch
    {
        2 => BitConverter.ToUInt16(status, Links.At) > 1,
        4 => BitConverter.ToUInt32(status, Links.At) > 1,
        _ => BitConverter.ToUInt64(status, Links.At) > 1,
    };

    // The runtime's own method is vectorized, and has to be compiled at start-up.
    private static string Hex(byte[] bytes, int start, int count)
    {
        const string Digits = "0123456789ABCDEF";
        var text = new char[count * 2];
        for (var i = 0; i < count; i++)
            (text[i * 2], text[(i * 2) + 1]) = (Digits[bytes[start + i] >> 4], Digits[bytes[start + i] & 15]);
        return new string(text);
    }
}
