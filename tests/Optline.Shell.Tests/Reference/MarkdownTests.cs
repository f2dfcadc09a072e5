using System.Net;
using Markdig;
using Markdig.Extensions.EmphasisExtras;

namespace Optline.Shell.Tests;

public class MarkdownTests
{
    static readonly MarkdownPipeline Dialect = new MarkdownPipelineBuilder().UsePipeTables().UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).UseMathematics().Build();

    public static TheoryData<string> Awkward => [.. Subjects.AwkwardLines];

    [Fact]
    public void MarkdownPage() => Snapshot.Match(Subjects.Ferry().Describe("markdown"));

    [Theory]
    [MemberData(nameof(Awkward))]
    public void TextStaysText(string text)
    {
        var encoded = text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

        Assert.Equal(Html(Subjects.Saying("plain words")).Replace("plain words", encoded), Html(Subjects.Saying(text)));
    }

    [Fact]
    public void SpecsStayText() =>
        Assert.Contains("<code>--quote (`|*|``)</code>", WebUtility.HtmlDecode(Html(new Command("app").On("--quote (`|*|``)"))));

    static string Html(Command command) => Markdown.ToHtml(command.Describe("markdown"), Dialect);
}
