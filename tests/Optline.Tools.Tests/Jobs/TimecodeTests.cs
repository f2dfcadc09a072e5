namespace Optline.Tools.Tests;

public sealed class TimecodeTests
{
    [Theory]
    [InlineData("0", 0, "0:00")]
    [InlineData("205", 205_000, "3:25")]
    [InlineData("3:25", 205_000, "3:25")]
    [InlineData("0:03:25.5", 205_500, "3:25.5")]
    [InlineData(".04", 40, "0:00.04")]
    [InlineData("90:00", 5_400_000, "1:30:00")]
    [InlineData("1:2:3.004", 3_723_004, "1:02:03.004")]
    [InlineData("100:00:00", 360_000_000, "100:00:00")]
    public void Times_are_read_and_written(string text, long milliseconds, string written)
    {
        Assert.Equal(TimeSpan.FromMilliseconds(milliseconds), Timecode.Parse(text));
        Assert.Equal(written, Timecode.Format(Timecode.Parse(text)));
    }

    [Fact]
    public void Rounding_carries_into_the_minutes() => Assert.Equal("1:00", Timecode.Format(Timecode.Parse("59.9996")));

    [Theory]
    [InlineData("", "expected SS")]
    [InlineData("-5", "expected SS")]
    [InlineData("1,5", "expected SS")]
    [InlineData("1.5:00", "expected SS")]
    [InlineData("1:2:3:4", "expected SS")]
    [InlineData("3:", "expected SS")]
    [InlineData("5\n", "expected SS")]
    [InlineData("٥", "expected SS")]
    [InlineData("3:60", "below 60")]
    [InlineData("1:75:00", "below 60")]
    [InlineData("1000000:00:00", "million hours")]
    [InlineData("99999999999999999999999999999999999", "million hours")]
    public void Other_text_is_refused_with_a_reason(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<FormatException>(() => Timecode.Parse(text)).Message, StringComparison.Ordinal);
}
