using System.Text.RegularExpressions;

namespace Optline.EndToEnd.Tests;

/// <summary>Follows the tutorial in an empty folder: saves each block that names a file, and runs each command with the real SDK.</summary>
[Collection(nameof(Feed))]
public sealed partial class TutorialTests(Feed feed) : IDisposable
{
    readonly TempFolder folder = new();
    string current = "work";

    public void Dispose() => folder.Dispose();

    [FactNeeding("clang")]
    public void Every_step_works_and_prints_what_the_page_shows()
    {
        Array.ForEach(["src/Optline.Settings", "src/Optline.Formats"], feed.Add);
        Directory.CreateDirectory(folder.PathOf(current));
        folder.Write("nuget.config", $"""<configuration><packageSources><add key="optline" value="{feed.Folder}" /></packageSources></configuration>""");

        ManualTests.Check("docs/tutorial.md", written => Block().Replace(written, Follow));

        var completed = Shell("""eval "$(words --completion bash)"; COMP_LINE='words top --sk' COMP_POINT=14 _optline_words; echo ${COMPREPLY[0]}""");
        Assert.Equal("--skip\n", completed.Output);

        // The last step says in words how the unit test changes.
        const string Table = @"WORD   TIMES\nfish   3\n";
        var test = folder.PathOf("work/words.Tests/UnitTest1.cs");
        Assert.Contains(Table, File.ReadAllText(Repository.PathOf("docs/tutorial.md")));
        File.WriteAllText(test, File.ReadAllText(test).Replace(@"3 fish\n", Table));
        Do("dotnet test ../words.Tests");
    }

    string Follow(Match block)
    {
        var (kind, file, body) = (block.Groups["kind"].Value, block.Groups["file"].Value, block.Groups["body"].Value);
        if (kind == "console")
            return $"```console\n{ManualTests.Transcript(body, Shell)}```";
        if (kind == "sh")
            Array.ForEach(body.Split('\n', StringSplitOptions.RemoveEmptyEntries), Do);
        else if (file != "")
            folder.Write($"{current}/{file}", kind == "xml" ? WithProperties(file, body) : body);
        return block.Value;
    }

    string WithProperties(string project, string properties) =>
        File.ReadAllText(folder.PathOf($"{current}/{project}")).Replace("</PropertyGroup>", properties + "</PropertyGroup>");

    void Do(string line)
    {
        if (line.Split(' ') is ["cd", var path])
        {
            current += "/" + path;
            return;
        }
        var output =
            Shell(line.Contains("package Optline") ? $"{line} --version {feed.Version}" : line).Succeeded().Output;
        Assert.DoesNotContain(": warning", output);
        if (line.StartsWith("dotnet test", StringComparison.Ordinal))
            Assert.Contains("Passed:     2", output);
    }

    // A home of its own keeps the global tool out of the real one.
    Outcome Shell(string line) => Programs.Run("bash", ["-c", line], folder.PathOf(current), new(feed.Variables)
    {
        ["DOTNET_CLI_HOME"] = folder.Root,
        ["XDG_CONFIG_HOME"] = folder.PathOf("config"),
        ["DOTNET_NOLOGO"] = "1",
        ["DOTNET_ADD_GLOBAL_TOOLS_TO_PATH"] = "false",
        ["NUGET_PACKAGES"] = Feed.Cache,
        ["PATH"] = folder.PathOf(".dotnet/tools") + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH"),
        ["COLUMNS"] = null,
    }, patience: Programs.PatienceWithBuilds);

    [GeneratedRegex(@"^```(?<kind>\w+) ?(?<file>\S*)\n(?<body>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();
}
