namespace Optline.Testing;

/// <summary>A fact that needs other programs. A plain `dotnet test` skips it where one is missing; ./test.sh installs them and skips nothing.</summary>
sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params string[] programs) => Skip = ReasonToSkip(programs);

    public static string? ReasonToSkip(string[] programs) =>
        Environment.GetEnvironmentVariable("OPTLINE_TEST_ALL") != "1" && programs.FirstOrDefault(name => Programs.Find(name) is null) is { } missing
            ? $"needs {missing}: run ./test.sh"
            : null;
}

/// <summary>The theory form of <see cref="FactNeedingAttribute"/>.</summary>
sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params string[] programs) => Skip = FactNeedingAttribute.ReasonToSkip(programs);
}
