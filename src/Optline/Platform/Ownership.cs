using System.Runtime.CompilerServices;
using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace Optline.Platform;

/// <summary>Finds out whose a file is. Where the system cannot say, it counts as the user's.</summary>
internal static class Ownership
{
    private const uint Root = 0;

    public static bool IsOfOthers(string path) => Disk.Try(() => Directory.Exists(path)
        ? !OperatingSystem.IsWindows() && (File.GetUnixFileMode(path) & UnixFileMode.StickyBit) != 0
        : OperatingSystem.IsWindows() ? IsOfOtherAccount(path) : OtherOwnerOf(path) is not (null or Root));

    public static bool HasOtherNamesOrOwner(string path) =>
        OtherOwnerOf(path) is not null
            || FileIdentity.StatusOf(path) is { } status && FileIdentity.Layout.HasLinks(status);

    private static uint? OtherOwnerOf(string path) =>
        Posix.Stat(path) is { } status && FileIdentity.Layout.OwnerIn(status) is var owner && owner != Posix.UserId()
            ? owner
            : null;

    // What an administrator or the system has made belongs to a group, which is no account.
    [SupportedOSPlatform("windows")]
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool IsOfOtherAccount(string path)
    {
        try
        {
            using var user = WindowsIdentity.GetCurrent();
            var security = new FileInfo(path).GetAccessControl(AccessControlSections.Owner);
            return security.GetOwner(typeof(SecurityIdentifier)) is SecurityIdentifier owner
                && owner.IsAccountSid() && owner != user.User;
        }
        catch (Exception unknown) when (unknown is InvalidOperationException or NotSupportedException)
        {
            return false;
        }
    }
}
