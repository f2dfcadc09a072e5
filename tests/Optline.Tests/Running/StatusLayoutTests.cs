using System.Runtime.InteropServices;
using Optline.Platform;

namespace Optline.Tests;

/// <summary>
/// Other systems' statuses of a file. Each struct has the fields of that system's header, in their order.
/// </summary>
public class StatusLayoutTests
{
    const ushort Regular = 0x81A4, ReadOnly = 0x8124, Pipe = 0x11A4, Device = 0x21B6;

    /// <summary>From fileapi.h. A FILETIME is two 32-bit halves.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    record struct ByHandleFileInformation(
        uint FileAttributes, long CreationTime, long LastAccessTime, long LastWriteTime, uint VolumeSerialNumber,
        uint FileSizeHigh, uint FileSizeLow, uint NumberOfLinks, uint FileIndexHigh, uint FileIndexLow);

    /// <summary>The start of __DARWIN_STRUCT_STAT64, from sys/stat.h.</summary>
    record struct DarwinStat(int Dev, ushort Mode, ushort Nlink, ulong Ino, uint Uid, uint Gid, int Rdev);

    /// <summary>From FreeBSD 12's sys/stat.h.</summary>
    record struct FreeBsdStat(ulong Dev, ulong Ino, ulong Nlink, ushort Mode, short Padding, uint Uid, uint Gid);

    /// <summary>From asm-generic/stat.h, which 64-bit ARM and RISC-V use.</summary>
    record struct GenericLinuxStat(ulong Dev, ulong Ino, uint Mode, uint Nlink, uint Uid, uint Gid);

    static byte[] Bytes<T>(T status) where T : struct => [.. MemoryMarshal.AsBytes([status]), .. new byte[128]];

    [Fact]
    public void On_Windows_only_the_volume_and_the_index_count()
    {
        var file = new ByHandleFileInformation(0x20, 1, 2, 3, 0xC0FFEE, 0, 10, 1, 0x50000, 77);
        static string? Identity(ByHandleFileInformation status) => StatusLayout.Windows.IdentityIn(Bytes(status));

        Assert.Equal(52, Marshal.SizeOf(file));
        Assert.NotNull(Identity(file));
        Assert.Equal(Identity(file), Identity(new(0x21, -4, -5, -6, 0xC0FFEE, 9, 11, 2, 0x50000, 77)));
        Assert.NotEqual(Identity(file), Identity(file with { VolumeSerialNumber = 0x1C0FFEE }));
        Assert.NotEqual(Identity(file), Identity(file with { FileIndexHigh = 0x50001 }));
        Assert.NotEqual(Identity(file), Identity(file with { FileIndexLow = 0x1000004D }));
        Assert.NotNull(Identity(file with { FileIndexHigh = 0 }));
        Assert.Null(Identity(file with { FileIndexHigh = 0, FileIndexLow = 0 }));
        Assert.Null(Identity(file with { FileIndexHigh = uint.MaxValue, FileIndexLow = uint.MaxValue }));
    }

    [Fact]
    public void On_macOS_only_the_device_and_the_inode_count()
    {
        var file = new DarwinStat(0x1000004, Regular, 1, 123456, 501, 20, 0);
        static string? Identity(DarwinStat status) => StatusLayout.MacOS.IdentityIn(Bytes(status));

        Assert.NotNull(Identity(file));
        Assert.Equal(Identity(file), Identity(file with { Mode = ReadOnly, Nlink = 2, Uid = 0 }));
        Assert.NotEqual(Identity(file), Identity(file with { Dev = 0x2000004 }));
        Assert.NotEqual(Identity(file), Identity(file with { Ino = file.Ino + (1UL << 60) }));
        Assert.Null(Identity(file with { Ino = 0 }));
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public void The_owner_and_the_count_of_links_are_found(ushort links, bool hasLinks)
    {
        (StatusLayout Layout, byte[] Status)[] systems =
        [
            (StatusLayout.MacOS, Bytes(new DarwinStat(9, Regular, links, 9, 501, 20, 0))),
            (StatusLayout.FreeBsd, Bytes(new FreeBsdStat(9, 9, links, Regular, 9, 501, 20))),
            (StatusLayout.Linux(Architecture.Arm64), Bytes(new GenericLinuxStat(9, 9, Regular, links, 501, 20))),
        ];
        Assert.All(systems, each =>
            Assert.Equal((501u, hasLinks), (each.Layout.OwnerIn(each.Status), each.Layout.HasLinks(each.Status))));
        Assert.Equal(
            hasLinks,
            StatusLayout.Windows.HasLinks(Bytes(new ByHandleFileInformation(9, 9, 9, 9, 9, 9, 9, links, 9, 9))));
    }

    [Theory]
    [InlineData(Regular, true)]
    [InlineData(ReadOnly, true)]
    [InlineData(Pipe, false)]
    [InlineData(Device, false)]
    public void The_mode_tells_a_file_from_a_pipe_or_a_device(ushort mode, bool isRegular)
    {
        Assert.Equal(isRegular, StatusLayout.MacOS.IsRegularIn(Bytes(new DarwinStat(1, mode, 1, 2, 0, 0, 0))));
        Assert.Equal(isRegular, StatusLayout.FreeBsd.IsRegularIn(Bytes(new FreeBsdStat(1, 2, 1, mode, 0, 0, 0))));
        Assert.Equal(
            isRegular,
            StatusLayout.Linux(Architecture.Arm64).IsRegularIn(Bytes(new GenericLinuxStat(1, 2, mode, 1, 0, 0))));
    }
}
