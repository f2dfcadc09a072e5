using Mono.Cecil;
using static Optline.Tests.BuiltAssembly;

namespace Optline.Tests;

/// <summary>One folder touches the operating system, and a run keeps no state where another could find it.</summary>
public class PlatformTests
{
    static readonly string[] SystemTypes =
    [
        "System.Console", "System.Environment", "System.AppDomain", "System.AppContext",
        "System.IO.File", "System.IO.Directory", "System.IO.FileStream", "System.IO.RandomAccess", "System.IO.DriveInfo",
        "System.Diagnostics.Process", "System.Diagnostics.ProcessStartInfo",
        "System.Runtime.InteropServices.PosixSignalRegistration", "System.Runtime.InteropServices.NativeLibrary",
    ];

    [Fact]
    public void Only_Platform_uses_the_console_files_the_environment_processes_and_signals() =>
        Assert.Equal(["Platform"], UsersOf(TouchesSystem).Select(Library.FolderOf).Distinct());

    [Fact]
    public void Only_Platform_calls_native_code() => Assert.Equal(
        ["Platform"],
        Library.Methods.Where(method => method.IsPInvokeImpl).Select(Library.FolderOf).Distinct());

    [Fact]
    public void The_hooks_of_the_process_stand_in_one_place() => Assert.Equal(
        ["ProcessHooks"],
        TypesThatUse(used => used.DeclaringType.Name is "AppDomain" or "PosixSignalRegistration"));

    [Fact]
    public void One_value_flows_with_the_work_and_nothing_is_guessed_from_threads_or_exceptions()
    {
        var fields = Library.Types.SelectMany(type => type.Fields).ToList();
        var hosting = Directory.GetFiles(Repository.PathOf("src/Optline.Hosting"), "*.cs").Select(File.ReadAllText);

        Assert.Single(fields, field => field.FieldType.Name == "AsyncLocal`1");
        Assert.DoesNotContain(fields, field => field.FieldType.Name is "ConditionalWeakTable`2" or "ThreadLocal`1");
        Assert.All(hosting, source => Assert.DoesNotMatch("ConditionalWeakTable|AsyncLocal", source));
        Assert.Empty(TypesThatUse(used => used.Name is "add_FirstChanceException" or "get_ManagedThreadId"));
    }

    static bool TouchesSystem(MethodReference used) => used.DeclaringType.FullName switch
    {
        // The compiler's own iterators ask for the thread.
        "System.Environment" => used.Name != "get_CurrentManagedThreadId",
        "System.IO.Path" => used.Name is "GetFullPath" or "GetTempPath" or "GetTempFileName" or "Exists",
        "System.IO.FileInfo" or "System.IO.DirectoryInfo" or "System.IO.FileSystemInfo" =>
            used.Name is not (".ctor" or "get_Name" or "get_FullName"),
        "System.IO.StreamReader" or "System.IO.StreamWriter" =>
            used is { Name: ".ctor", Parameters: [{ ParameterType.Name: "String" }, ..] },
        var type => SystemTypes.Contains(type),
    };

    static IEnumerable<MethodDefinition> UsersOf(Func<MethodReference, bool> isWanted) => Library.Methods.Where(
        method => CodeOf(method).Select(step => step.Operand).OfType<MethodReference>().Any(isWanted));

    static IEnumerable<string> TypesThatUse(Func<MethodReference, bool> isWanted) =>
        UsersOf(isWanted).Select(method => Outermost(method.DeclaringType).Name).Distinct();
}
