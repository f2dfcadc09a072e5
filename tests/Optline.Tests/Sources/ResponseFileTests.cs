namespace Optline.Tests;

public class ResponseFileTests
{
    static Command Reading(params (string Path, string Text)[] files)
    {
        var host = new MemoryHost();
        foreach (var (path, text) in files)
            host.Files[path] = text;
        return App(Syntax.Default with { ResponseFiles = true }, host, "--out <f>", "--msg <m>", "[<x>...]");
    }

    [Theory]
    [InlineData("--out \"C:\\my dir\\\" --msg \"a \"\"b\"\"\"", "@f", "out=C:\\my dir\\ msg=a \"b\"")]
    [InlineData("# note\n a\tb#c \"\" it's", "0 @f 1", "x=[0,a,b#c,,it's,1]")]
    [InlineData("--out", "@f a", "out=a")]
    [InlineData("-- @f", "@f @f", "x=[@f,@f]")]
    [InlineData("a", "--out @f -- @f", "out=@f x=[@f]")]
    [InlineData("@@a", "@f @@b @", "x=[@a,@b,@]")]
    [InlineData("a", "@f @f", "x=[a,a]")]
    [InlineData("", "@f", "")]
    [InlineData("\"a", "@f", "UnreadableSource")]
    [InlineData("@f", "@f", "UnreadableSource")]
    [InlineData("a", "@none", "UnreadableSource")]
    [InlineData("a", "@none --help", "answered")]
    public void Words_and_where_a_file_may_stand(string text, string line, string outcome) => Assert.Equal(outcome, Reading(("f", text)).Outcome(line));

    [Fact]
    public void A_nested_file_is_found_beside_its_parent_and_keeps_its_place()
    {
        var command = Reading(("d/outer", "@inner @top"), ("d/inner", "\n--out a"), ("inner", "--out wrong"), ("top", "--msg b"), ("bad", "\n\n--otu x"));
        var result = command.Valid("x @d/outer");

        Assert.Equal("out=a msg=b x=[x]", Outcome(result));
        var source = result.SourceOf("out");
        Assert.Equal((SourceKind.CommandLine, Path.Combine("d", "inner"), 2, 1), (source.Kind, source.Name, source.Line, source.Word));
        Assert.Equal("bad:3: unknown option '--otu'; did you mean '--out'?", command.Error("@bad").Message);
    }

    [Fact]
    public void Nesting_and_fanning_out_are_bounded()
    {
        (string, string)[] Chain(int files, int copies) => [.. Enumerable.Range(1, files).Select(i => ($"{i}", i == files ? "a" : string.Join(" ", Enumerable.Repeat($"@{i + 1}", copies))))];

        Assert.Equal("x=[a]", Reading(Chain(32, 1)).Outcome("@1"));
        Assert.Contains("more than 32 deep", Reading(Chain(33, 1)).Error("@1").Message);
        Assert.Contains("16 MiB", Reading(Chain(30, 10)).Error("@1").Message);
        Assert.Contains("cycle", Reading(("a", "@b"), ("b", "@./a")).Error("@a").Message);
    }
}
