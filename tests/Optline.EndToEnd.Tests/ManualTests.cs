using System.Text.RegularExpressions;
using Markdig;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Optline.EndToEnd.Tests;

/// <summary>Keeps the manual true: each C# block is a whole program, and each console block a transcript of the last one.</summary>
public partial class ManualTests
{
    static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(Markdig.Extensions.AutoIdentifiers.AutoIdentifierOptions.GitHub).Build();

    public static TheoryData<string> Pages() =>
    [
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)),
        .. Directory.GetDirectories(Repository.PathOf("src"))
            .Select(project => $"src/{Path.GetFileName(project)}/Package/README.md")
            .Where(page =>
                File.Exists(Repository.PathOf(page)) && !page.Contains("Templates") && !page.Contains("ReadyToRun")),
        "README.md",
        "CONTRIBUTING.md",
    ];

    /// <summary><see cref="TutorialTests"/> follows that page.</summary>
    public static TheoryData<string> PagesOfExamples() => [.. Pages().Cast<string>().Where(page => page != "docs/tutorial.md")];

    /// <summary>Asserts that a page is what running it makes of it.</summary>
    internal static void Check(string page, Func<string, string> run)
    {
        var path = Repository.PathOf(page);
        var written = File.ReadAllText(path);
        var actual = run(written);

        if (Environment.GetEnvironmentVariable("UPDATE_SNAPSHOTS") == "1")
            File.WriteAllText(path, written = actual);
        Assert.Equal(written, actual);
    }

    internal static string Transcript(string written, Func<string, Outcome> shell) => string.Concat(
        written.Split('\n').Where(line => line.StartsWith("$ ", StringComparison.Ordinal)).Select(line => shell(line[2..]) is var run ? $"{line}\n{run.Output}{run.Error}" : ""));

    [TheoryNeeding("bash")]
    [MemberData(nameof(PagesOfExamples))]
    public void Examples_compile_and_transcripts_are_true(string page)
    {
        var programs = new List<QuickProgram>();
        Check(page, written => Block().Replace(written, block =>
        {
            var body = block.Groups["body"].Value;
            if (block.Groups["kind"].Value == "console")
                return $"```console\n{Transcript(body, programs[^1].Shell)}```";
            programs.Add(new QuickProgram(NameOf(body, written[block.Index..]), body));
            return block.Value;
        }));
        programs.ForEach(program => program.Dispose());
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_somewhere(string page)
    {
        var path = Repository.PathOf(page);
        var links = Read(path).Descendants<LinkInline>().Select(link => link.Url!).Where(url => !url.Contains("://"));

        Assert.All(links, url =>
        {
            var parts = url.Split('#');
            var target = parts[0].Length == 0 ? path : Path.GetFullPath(parts[0], Path.GetDirectoryName(path)!);
            Assert.True(Path.Exists(target), url);
            if (parts.Length > 1)
                Assert.Contains(parts[1], Read(target).Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id));
        });
    }

    [Fact]
    public void The_README_lists_every_page() =>
        Assert.All(Directory.GetFiles(Repository.PathOf("docs"), "*.md"), page => Assert.Contains($"(docs/{Path.GetFileName(page)})", File.ReadAllText(Repository.PathOf("README.md"))));

    static MarkdownDocument Read(string path) => Markdown.Parse(File.ReadAllText(path), Pipeline);

    /// <summary>The first name that the program gives a command and the transcript after it types; failing that, the transcript's first word.</summary>
    static string NameOf(string program, string rest)
    {
        var typed = Block().Matches(rest).Skip(1).Take(1).Where(next => next.Groups["kind"].Value == "console")
            .SelectMany(next => next.Groups["body"].Value.Split('\n').Where(line => line.StartsWith('$')).SelectMany(line => line.Split(' ').Skip(1))).ToList();
        var named = CommandName().Matches(program).Select(match => match.Groups[1].Value).ToList();
        return typed.FirstOrDefault(named.Contains) ?? typed.FirstOrDefault(word => !word.Contains('=')) ?? "example";
    }

    [GeneratedRegex(@"^```(?<kind>csharp|console)\n(?<body>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex("""Command\("([\w-]+)["]""")]
    private static partial Regex CommandName();
}
