namespace Optline.EndToEnd.Tests;

/// <summary>What was written against a release goes on working. The files in Released are never edited.</summary>
public sealed class ReleaseTests
{
    /// <summary>Of 1.0.0; of the library, its host and its translations at 1.1.0; and of 1.2.0.</summary>
    public static TheoryData<string> Released => ["harbor", "wharf", "ferry", "hafen", "quay"];

    static string PathOf(string name) => Repository.PathOf("tests/Optline.EndToEnd.Tests/Released/" + name);

    /// <summary>The recorded output, with the one German sentence that has been reworded since.</summary>
    static Outcome Expected(string name) => new(
        7, File.ReadAllText(PathOf(name + ".out.txt"))
            .Replace("Hilfe gibt '", "Weitere Informationen erhalten Sie mit '"), "");

    [TheoryNeeding("bash")]
    [MemberData(nameof(Released))]
    public void Its_program_runs_on_todays_library_without_a_rebuild(string name)
    {
        using var program = new QuickProgram(name, "return;");
        File.Copy(PathOf(name + ".dll"), program.Dll, overwrite: true);

        Assert.Equal(Expected(name), program.Shell(name));
    }

    [TheoryNeeding("bash")]
    [MemberData(nameof(Released))]
    public void Its_source_still_compiles_and_does_the_same(string name)
    {
        // It counts '-v' without saying so. CompilerTests shows that this warning breaks no build.
        string[] warnings = name == "harbor" ? ["OPT021"] : [];
        using var program = new QuickProgram(name, [File.ReadAllText(PathOf(name + ".cs.txt"))], warnings);

        Assert.Equal(Expected(name), program.Shell(name));
    }
}
