using System.Text;

namespace Optline.Tests;

/// <summary>Both kinds of file, on a real disk, as people save them.</summary>
public sealed class SavedFileTests : IDisposable
{
    readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    static ParseResult[] Both(string path)
    {
        Command Make() => new Command("app") { Syntax = Syntax.Default with { ResponseFiles = true } }.On("--name <n>").On("-v");
        return [Make().UseOptionsFile(path).Parse(), Make().Parse("@" + path)];
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    public void Any_Unicode_encoding_and_line_ending_reads_as_the_clean_file(string name, bool withMark)
    {
        var encoding = Encoding.GetEncoding(name);
        foreach (var text in new[] { "--name é😀\n-v\n", "--name é😀  \r\n-v", "# c\r--name é😀\r-v\r" })
            Assert.All(Both(folder.Write("f", [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)])), result => Assert.Equal("name=é😀 v=True", Outcome(result)));
    }

    [Fact]
    public void What_cannot_be_read_is_one_clear_error()
    {
        Expect("line 2 is in another encoding than UTF-8, perhaps Windows-1252", folder.Write("latin", Encoding.Latin1.GetBytes("-v\n--name café")));
        Expect("UTF-16", folder.Write("cut", [0xFF, 0xFE, (byte)'-']));
        Expect("not text", folder.Write("binary", "ab\0c"));
        Expect("it is a folder", folder.Root);
        Expect("16 MiB", folder.Write("huge", new byte[(16 << 20) + 1]));
        if (OperatingSystem.IsLinux())
        {
            Expect("16 MiB", "/dev/zero");
            Expect("cannot read", "/proc/self/mem");
        }

        static void Expect(string problem, string path) => Assert.All(Both(path), result => Assert.Contains(problem, Assert.Single(result.Errors).Message));
    }

    [Fact]
    public void The_first_released_formats_still_read_whole()
    {
        Command Make() => new Command("app") { Syntax = Syntax.Default with { ResponseFiles = true } }
            .Add(new Option<string[]>("-t, --text <t>"), new Option<int>("-v, --verbose")).On("--[no-]color").On("--quiet").On("--size <w> <h>").On("--list a,b")
            .Add(Sub("push", "--remote <r>", "[<x>...]")).Add(Sub("pull", "--remote <r>"));
        var formats = Repository.PathOf("tests/Optline.Tests/Formats/1");

        Assert.Equal(
            "text=[equals,to the end # of the line,spaced, quoted ,single,on the next line,] verbose=2 color=False quiet=True size=[1,2 3] list=[a,b] remote=origin",
            Make().UseOptionsFile(Path.Combine(formats, "app.options")).Outcome("push"));
        Assert.Equal(
            "text=[C:\\my dir\\,a \"b\",] verbose=2 color=False x=[@literal,it's,-x]",
            Outcome(Make().Parse("@" + Path.Combine(formats, "app.rsp"))));
    }
}
