using System.Text.RegularExpressions;

namespace Optline.Shell.Tests;

public class ManTests
{
    public static TheoryData<string> Awkward => [.. Subjects.AwkwardLines];

    [Fact]
    public void ManPage() => Snapshot.Match(Subjects.Ferry().Describe("man"));

    [TheoryNeeding("mandoc")]
    [InlineData("tour")]
    [InlineData("git")]
    public void TheSamplesPagesAreClean(string sample)
    {
        var page = Programs.Run("dotnet", ["run", $"samples/{sample}.cs", "--", "--describe", "man"]).Succeeded().Output;

        AssertClean(page);
        Assert.Contains("EXAMPLES", Render(page));
    }

    [FactNeeding("mandoc")]
    public void FullAndBarePagesAreClean()
    {
        AssertClean(Subjects.Ferry().Describe("man"));
        AssertClean(Subjects.Ferry().Parse("load", "--describe", "man").Output);
        AssertClean(new Command("bare") { HelpOption = null, VersionOption = null, CompletionOption = null }.Describe("man"));
        AssertClean(new Command(".odd \"name\"\\").Describe("man"));
        AssertClean(Subjects.Saying("").Describe("man"));
        AssertClean(Subjects.Saying(" bell\a\ttab \r\n\uD800").Describe("man"));
    }

    [TheoryNeeding("mandoc")]
    [MemberData(nameof(Awkward))]
    public void TextStaysText(string text)
    {
        var page = Subjects.Saying(text).Describe("man");

        AssertClean(page);
        Assert.Equal(Render(Subjects.Saying("plain words").Describe("man")).Split("plain words").Length, Render(page).Split(text).Length);
    }

    static void AssertClean(string page) => Assert.Equal(new Outcome(0, "", ""), Programs.Run("mandoc", ["-T", "lint", "-W", "warning"], input: page));

    // Bold and underlined letters come struck over with backspaces.
    static string Render(string page) => Regex.Replace(
        Programs.Run("mandoc", ["-T", "utf8", "-O", "width=300"], variables: new() { ["LC_ALL"] = "C.UTF-8" }, input: page).Succeeded().Output, @"([\uD800-\uDBFF].|.)\x08", "");
}
