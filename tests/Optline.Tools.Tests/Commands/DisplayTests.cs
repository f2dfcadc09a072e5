using Optline.FrontEnd;

namespace Optline.Tools.Tests;

public sealed class DisplayTests
{
    [Theory]
    [InlineData(999, "999 B")]
    [InlineData(1000, "1.0 kB")]
    [InlineData(999_960, "1.0 MB")]
    [InlineData(4_750_000_001, "4.8 GB")]
    public void Sizes_take_the_unit_that_fits(long bytes, string shown) => Assert.Equal(shown, Display.Size(bytes));

    [Theory]
    [InlineData(0.42, "0.4 s")]
    [InlineData(59.97, "1 min 0 s")]
    [InlineData(754, "12 min 34 s")]
    public void Elapsed_time_takes_the_unit_that_fits(double seconds, string shown) => Assert.Equal(shown, Display.Elapsed(TimeSpan.FromSeconds(seconds)));

    [Fact]
    public void Only_what_a_terminal_would_obey_is_escaped() => Assert.Equal(@"é[b]\x07\u009b\u202e🎬", Display.Escaped("é[b]\a\u009b\u202e🎬"));
}
