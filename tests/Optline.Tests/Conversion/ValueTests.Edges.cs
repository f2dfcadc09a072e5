using System.Text.RegularExpressions;

namespace Optline.Tests;

// The ends of ranges, the ends of texts, and where errors point.
public partial class ValueTests
{
    [Fact]
    public void Ranges_and_calendars_include_their_ends()
    {
        Assert.Equal(["5", "5"], new[] { Read<int>("5", Values.Int32.InRange(1, 5)), Read<int>("5", Values.Int32.InRange(5, 5)) });
        Assert.All(["2024-12-31", "2024-02-29", "9999-12-31"], text => Assert.Equal(text, Read<DateOnly>(text)));
        Assert.Equal(["23:59:59", "13:00:00"], Words("23:59:59 1pm").Select(text => Read<TimeOnly>(text)));
        Assert.Equal("2024-03-01T00:00:00+14:00", Read<DateTimeOffset>("2024-03-01 00:00 +14:00"));
        Assert.Equal("! there is no such day in the calendar", Read<DateTime>("2024-02-30T10:00"));
        Assert.All(["2024-03-01T10:00 0100", "2024-03-01T10:00+1"], text => Assert.StartsWith("!", Read<DateTimeOffset>(text)));
        Assert.All([TimeSpan.MinValue, TimeSpan.MaxValue], end => Assert.Equal(end, Values.TimeSpan.Parse(Values.TimeSpan.Format(end))));
        Assert.All(["1s1s", "1s "], text => Assert.StartsWith("!", Read<TimeSpan>(text)));
    }

    [Fact]
    public void Each_type_gives_its_own_kind_of_value()
    {
        Assert.Equal((Int128.One, 1.5f, new Version(1, 0), 10), (Values.For<Int128>().Parse("1"), Values.For<float>().Parse("1.5"), Values.For<Version>().Parse("1.0"), Values.Int32.Parse("0xa")));
        Assert.Equal(["101", "! expected binary digits, 0 and 1"], Words("101 1_2").Select(text => Read<int>(text, Values.Binary<int>())));
        Assert.Equal("ffffffffffffffff", Read<ulong>("ffffffffffffffff", Values.Hex<ulong>()));
        Assert.Equal("read", Read<Access>("read,read"));
        Assert.Equal("/x/i", Read<Regex>("/x/ii"));
        Assert.Equal("tel:112", Read<Uri>("tel:112"));
        Assert.Equal("! expected a number", Read<double>("-."));
        Assert.Equal(["a", "A"], Words("a A").Select(text => Read<string>(text, Values.String.OneOf("A", "a"))));
    }

    [Fact]
    public void A_text_may_end_in_the_middle_of_an_escape()
    {
        Assert.Equal(["a", "b\\"], Values.ShellWords.Parse("  a  b\\"));
        Assert.Throws<FormatException>(() => Values.ShellWords.Parse("\"a\\"));
        Assert.Equal("a 'b c' '\u00a0'", Values.ShellWords.Format(["a", "b c", "\u00a0"]));
        Assert.Equal(["a$$", "$${X", "x!"], Words("a$ ${X $X1!").Select(text => Read<string>(text, Values.String.Expanded(), new() { Variables = { ["X1"] = "x" } })));
    }

    [Fact]
    public void Checks_pass_on_what_they_wrap()
    {
        Assert.Equal("a", Read<string>("a", Values.String.NonEmpty()));
        Assert.Equal("! expected a whole number", Read<long>("x", Values.Int32.Select(n => (long)n)));
        Assert.Equal("! boom", Read<int>("1", Values.Int32.Where(_ => throw new InvalidOperationException("boom"), "anything")));
        Assert.Equal("! expected digits", Read<int>("0x1", Values.Int32.Matching("[0-9]+", "digits")));
        Assert.Equal(["fast", "http-proxy"], Values.For<Mode>().Where(mode => mode != Mode.DryRun, "a real run").Choices);
        Assert.Equal("1 to 9", Values.Int32.InRange(1, 9).Expanded().Hint);
        Refused("expected 1 to 9", () => App().Add(new Option<int[]>("-n a,b") { Default = [0], Parser = Values.Int32.InRange(1, 9).Where(_ => true, "").Matching(".*") }));
        Refused("at least one", () => Values.File.WithExtensions());
        Refused("none of them empty", () => Values.String.OneOf(""));
    }

    [Fact]
    public void A_dash_is_a_stream_but_not_a_file()
    {
        var host = new MemoryHost { Files = { ["d/f"] = "" } };

        Assert.Equal(["-", "! there is no such file"], Words("- x.txt").Select(text => Read<InputFile>(text, Values.For<InputFile>().Existing().WithExtensions("txt"), host)));
        Assert.Equal(["d", "d/f", "! there is no such file or folder"], Words("d d/f -").Select(text => Read<string>(text, Values.String.Existing(), host)));
        Assert.Equal("! expected a .txt file", Read<string>("-", Values.String.WithExtensions("txt")));
        Assert.Equal("! expected a path", Read<OutputFile>(""));
    }

    [Fact]
    public void Real_files_open_once_and_close_when_disposed()
    {
        using var folder = new TempFolder();
        var (input, output) = (new InputFile(folder.Write("in", "a\nb\n")), new OutputFile(folder.PathOf("out")));
        output.Writer.Write(input.Reader.ReadLine());
        output.Writer.Write(input.Reader.ReadLine());
        output.Stream.WriteByte((byte)'c');
        input.Dispose();
        output.Dispose();

        Assert.Equal(("abc", false, false), (File.ReadAllText(output.Path), input.Stream.CanRead, output.Stream.CanWrite));
    }

    [Theory]
    [InlineData("--flags=read,wrte", "wrte")]
    [InlineData("--pairs=a=1,b=x,c=3", "x")]
    [InlineData("--path=a/${NONE}/b", "${NONE}")]
    [InlineData("--quiet=yes", "yes")]
    [InlineData("-z", "-z")]
    [InlineData("-q😀q", "😀")]
    [InlineData("@@x", "@x")]
    public void An_error_marks_the_part_at_fault(string word, string part)
    {
        var error = App(Syntax.Default with { ResponseFiles = true }, "-q, --quiet").Add(
            new Option<Access>("--flags <f>"),
            new Option<KeyValuePair<string, int>[]>("--pairs a,b") { Parser = Values.Pair(Values.String, Values.Int32) },
            new Option<string>("--path <p>") { Parser = Values.String.Expanded() }).Error(word);

        Assert.Equal(part, word.Substring(error.Offset, error.Length));
    }
}
