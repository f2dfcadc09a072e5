using System.Net;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Optline.Tests;

public partial class ValueTests
{
    public enum Mode { Fast, DryRun, HTTPProxy, Quick = Fast }

    [Flags]
    public enum Access { None = 0, Read = 1, Write = 2, ReadMeta = 4 }

    /// <summary>Reads text as a T in three cultures, and gives the value as it is written back, or the error's advice.</summary>
    static string Read<T>(string text, ValueParser? parser = null, MemoryHost? host = null)
    {
        var outcomes = new List<string>();
        foreach (var culture in new[] { "", "de-DE", "tr-TR" })
        {
            InCulture(culture, () =>
            {
                var command = App(host ?? new()).Add(new Option<T>("--x <x>") { Parser = parser });
                var result = command.Parse("--x=" + text);
                outcomes.Add(result.Success ? string.Join(" ", result.ToArgs().Select(word => word[4..])) : "! " + Assert.Single(result.Errors).Message.Split("'--x': ")[1]);
                if (result.Success)
                    Assert.Equal(Outcome(result), Outcome(command.Parse(result.ToArgs())));
            });
        }
        return Assert.Single(outcomes.Distinct());
    }

    [Theory]
    [InlineData("+5", "5")]
    [InlineData("010", "10")]
    [InlineData("1_000", "1000")]
    [InlineData("-0x1F", "-31")]
    [InlineData("0o17", "15")]
    [InlineData("0B101", "5")]
    [InlineData("-2147483648", "-2147483648")]
    [InlineData("2147483648", "! expected a whole number from -2147483648 to 2147483647")]
    [InlineData("1,000", "! expected a whole number without commas; did you mean '1000'?")]
    public void Integers(string text, string outcome) => Assert.Equal(outcome, Read<int>(text));

    [Fact]
    public void Malformed_numbers_are_refused()
    {
        Assert.All(["", "-", "1.5", "1,5", "_1", "1_", "1__0", "0x", "0b2", " 1", "1e3", "٣", "--1"], text => Assert.Equal("! expected a whole number", Read<int>(text)));
        Assert.All(["", ".", "NaN", "Infinity", "1e", "1e+", "e5", "1..2", "1_.5", "0x10", "1 "], text => Assert.Equal("! expected a number", Read<double>(text)));
    }

    [Fact]
    public void Every_integer_type_takes_exactly_its_range()
    {
        Ends<sbyte>(); Ends<byte>(); Ends<short>(); Ends<ushort>(); Ends<int>(); Ends<uint>();
        Ends<long>(); Ends<ulong>(); Ends<nint>(); Ends<nuint>(); Ends<Int128>(); Ends<UInt128>();
        Assert.Equal("-" + new string('9', 60), Read<BigInteger>("-" + new string('9', 60)));
        Assert.Equal(["255", "63", "3"], new[] { "0xff", "0o77", "0b11" }.Select(text => Read<BigInteger>(text)));
        Assert.StartsWith("! expected at most", Read<BigInteger>(new string('9', 200_000)));

        static void Ends<T>() where T : IBinaryInteger<T>, IMinMaxValue<T>
        {
            var (min, max) = (BigInteger.CreateChecked(T.MinValue), BigInteger.CreateChecked(T.MaxValue));
            Assert.Equal([$"{min}", $"{max}"], new[] { min, max }.Select(end => Read<T>($"{end}")));
            Assert.All([min - 1, max + 1], beyond => Assert.Equal($"! expected a whole number from {min} to {max}", Read<T>($"{beyond}")));
        }
    }

    [Fact]
    public void Bare_octal_hex_and_binary()
    {
        Assert.Equal((493, 177, 5, 255), (Values.Octal<int>().Parse("755"), Values.Hex<int>().Parse("0b1"), Values.Binary<int>().Parse("0b101"), Values.Hex<byte>().Parse("0xFF")));
        Assert.Equal(["755", "! expected octal digits, 0 to 7"], new[] { "0755", "8" }.Select(text => Read<int>(text, Values.Octal<int>())));
        Assert.Equal("-ff", Read<BigInteger>("-FF", Values.Hex<BigInteger>()));
        Assert.Equal("! expected a whole number from 0 to ff", Read<byte>("100", Values.Hex<byte>()));
    }

    [Theory]
    [InlineData(".5", "0.5")]
    [InlineData("-4e9", "-4000000000")]
    [InlineData("1_000.5", "1000.5")]
    [InlineData("0,5", "! expected a number with a point for decimals and no commas; did you mean '0.5'?")]
    [InlineData("1,000", "! expected a number with a point for decimals and no commas")]
    public void Reals(string text, string outcome) => Assert.Equal([outcome, outcome], new[] { Read<double>(text), Read<decimal>(text) });

    [Fact]
    public void A_real_never_overflows_to_infinity() =>
        Assert.All([Read<double>("1e999"), Read<float>("1e39"), Read<decimal>("1e29")], outcome => Assert.StartsWith("! expected a number from", outcome));

    [Fact]
    public void Booleans()
    {
        Assert.All(Words("true YES on y T + 1"), text => Assert.Equal("true", Read<bool>(text)));
        Assert.All(Words("False no OFF n f - 0"), text => Assert.Equal("false", Read<bool?>(text)));
        Assert.All(Words("'' ye 2"), text => Assert.StartsWith("! expected true or false", Read<bool>(text)));
    }

    [Theory]
    [InlineData("dry-run", "dry-run")]
    [InlineData("DRYRUN", "dry-run")]
    [InlineData("d", "dry-run")]
    [InlineData("HTTP-P", "http-proxy")]
    [InlineData("QUICK", "fast")]
    [InlineData("1", "! expected fast, dry-run or http-proxy")]
    [InlineData("7", "! expected fast, dry-run or http-proxy")]
    [InlineData("", "! expected fast, dry-run or http-proxy")]
    [InlineData("fast,dry-run", "! expected only one of fast, dry-run or http-proxy")]
    public void Enums(string text, string outcome) => Assert.Equal(outcome, Read<Mode?>(text));

    [Theory]
    [InlineData("write,read", "read,write")]
    [InlineData("ReadMeta,w", "write,read-meta")]
    [InlineData("none", "none")]
    [InlineData("rea", "! it could be read or read-meta")]
    [InlineData("read,3", "! expected none, read, write or read-meta")]
    public void Flags_enums(string text, string outcome) => Assert.Equal(outcome, Read<Access>(text));

    [Fact]
    public void Choices_ignore_case_in_any_culture_and_take_aliases()
    {
        Assert.Equal("info", Read<string>("INFO", Values.String.OneOf("info", "warn")));
        Assert.Equal(["shift_jis", "shift_jis", "euc"], Words("sjis s e").Select(text => Read<int>(text, Values.Choice(("shift_jis", 932), ("sjis", 932), ("euc", 1)))));
        Assert.Equal(["16", "! expected 8 or 16"], Words("0x10 9").Select(text => Read<int>(text, Values.Int32.OneOf(8, 16))));
    }

    [Theory]
    [InlineData("2024-03-01;2024-3-1;2024/03/01;20240301;1 March 2024;mar 1, 2024;01-MAR-2024;2024-Mar-1", "2024-03-01")]
    [InlineData("03/04/2024;3.4.24", "! day first or month first is ambiguous; write the year first, as in 2024-03-01")]
    [InlineData("2023-02-29;2024-13-01;0000-01-01;31 April 2024", "! there is no such day in the calendar")]
    [InlineData(";today;2024-03;2024-03-01T10:00;1 March 24;2024-03-001", "! expected a date, such as 2024-03-01")]
    public void Dates(string texts, string outcome) => Assert.All(texts.Split(';'), text => Assert.Equal(outcome, Read<DateOnly>(text)));

    [Theory]
    [InlineData("21:05;21:05:00;9:05 PM;2105", "21:05:00")]
    [InlineData("12am;0:00", "00:00:00")]
    [InlineData("1:02:03.25;01:02:03,250000000", "01:02:03.25")]
    [InlineData("24:00;1:60;1:00:60;13pm", "! there is no such time of day")]
    [InlineData("9;9:5;9:05:;9:05:00.", "! expected a time of day, such as 14:30")]
    public void Times(string texts, string outcome) => Assert.All(texts.Split(';'), text => Assert.Equal(outcome, Read<TimeOnly>(text)));

    [Fact]
    public void Moments_keep_their_zone()
    {
        Assert.Equal("2024-03-01T14:30:00", Read<DateTime>("2024-3-1 14:30"));
        Assert.Equal("2024-03-01T00:00:00", Read<DateTime>("1 Mar 2024"));
        Assert.All(["2024-03-01T14:30Z", "20240301T143000Z", "2024-03-01 16:30+02", "2024-03-01T09:00:00-05:30"], text => Assert.Equal("2024-03-01T14:30:00Z", Read<DateTime>(text)));
        Assert.Equal("2024-03-01T14:30:00-05:30", Read<DateTimeOffset>("2024-03-01T14:30-0530"));
        Assert.Equal("! expected a moment in the years 1 to 9999", Read<DateTimeOffset>("0001-01-01T00:00+01:00"));
        Assert.All(["14:30", "2024-03-01T14:30+15:00", "2024-03-01T14:30 EST"], text => Assert.StartsWith("! expected a date and time", Read<DateTime>(text)));
    }

    [Theory]
    [InlineData("90s;1m30s;1.5min;1m 30s;0:01:30", "1m30s")]
    [InlineData("500ms;.5s", "500ms")]
    [InlineData("-1d2h;-26:00:00;-1.02:00:00", "-1d2h")]
    [InlineData("0s", "0s")]
    [InlineData("90", "! expected a unit after the number: ms, s, m, h or d; did you mean '90s'?")]
    [InlineData("1:30", "! this could be hours and minutes or minutes and seconds; write 1h30m, 1m30s or 1:30:00")]
    [InlineData(";s;1x;1M;30m1h;1h30;1:60:00;1:00:60;--1s", "! expected a duration, such as 90s, 1h30m, 500ms or 1:30:00")]
    [InlineData("99999999999999999999999w", "! expected a duration of at most 10675199 days")]
    public void Durations(string texts, string outcome) => Assert.All(texts.Split(';'), text => Assert.Equal(outcome, Read<TimeSpan>(text)));

    [Fact]
    public void The_other_built_in_types()
    {
        Assert.Equal(["é", "! expected a single character"], [Read<char>("é"), Read<char>("ab")]);
        Assert.Equal("0f8fad5b-d9cb-469f-a165-70867728950e", Read<Guid>("{0F8FAD5B-D9CB-469F-A165-70867728950E}"));
        Assert.Equal("1.2.3", Read<Version>("1.2.3"));
        Assert.All(["1", "1.-2", "1.2.3.4.5", "1. 2"], text => Assert.StartsWith("! expected a version", Read<Version>(text)));
        Assert.Equal(["1-2i", "0+1i", "3+0i", "0+0.01i"], Words("1-2i i 3 1e-2i").Select(text => Read<Complex>(text)));
        Assert.Equal(["a/b", "! expected a path"], [Read<FileInfo>("a/b"), Read<DirectoryInfo>("")]);
        Assert.Equal(["k=a=b", "k=", "! expected KEY=VALUE"], Words("k=a=b k= =v").Select(text => Read<KeyValuePair<string, string>[]>(text)));
        Assert.Equal("! expected a whole number", Read<KeyValuePair<string, int>>("k=v", Values.Pair(Values.String, Values.Int32)));
        Assert.Equal("127.0.0.1", Read<IPAddress>("127.0.0.1", Values.Parsable<IPAddress>()));
    }

    [Fact]
    public void A_uri_needs_its_scheme()
    {
        Assert.Equal("mailto:a@b.c", Read<Uri>("mailto:a@b.c"));
        Assert.All(["", "/etc", "a b"], text => Assert.EndsWith("https://example.com", Read<Uri>(text)));
        Assert.EndsWith("did you mean 'https://localhost:80'?", Read<Uri>("localhost:80"));
    }

    [Fact]
    public void A_regex_may_have_slashes_and_flags()
    {
        Assert.Matches(Values.Regex.Parse("/^i$/i"), "I");
        Assert.Equal(["/x/im", "/usr/bin", "x"], Words("/x/mi /usr/bin /x/").Select(text => Read<Regex>(text)));
        Assert.StartsWith("! expected a regular expression (insufficient closing parentheses", Read<Regex>("("));
    }

    [Fact]
    public void Shell_words()
    {
        Assert.Equal(["a b", "it's", "", "$x\"\\n", "ab"], Values.ShellWords.Parse("a\\ b \"it's\" '' \"\\$x\\\"\\n\" a\\\nb"));
        Assert.Equal(["'it'\\''s' ''", "! a quote is not closed"], new[] { "\"it's\" ''", "'a" }.Select(text => Read<string[]>(text, Values.ShellWords)));
    }

    [Fact]
    public void Checks_combine_and_run_in_order()
    {
        var even = Values.Int32.InRange(1, 10).Where(n => n % 2 == 0, "an even number");

        Assert.Equal(["4", "! expected a whole number", "! expected 1 to 10", "! expected an even number"], Words("4 abc 12 3").Select(text => Read<int[]>(text, even)));
        Assert.Equal("1 to 10, an even number", even.Hint);
        Assert.Equal(["2:4", "! expected an even number"], Words("2:4 2:3").Select(text => Read<int[]>(text, even.ListOf(':'))));
        Assert.Equal(["ab", "! expected text matching a|ab", "! expected text matching a|ab"], new[] { "ab", "abc", "a\n" }.Select(text => Read<string>(text, Values.String.Matching("a|ab"))));
        Assert.Equal("! it must not be empty", Read<string>(" ", Values.String.NonEmpty()));
        Assert.Equal("! expected at least 1s", Read<TimeSpan>("5ms", Values.TimeSpan.AtLeast(TimeSpan.FromSeconds(1))));
        Assert.Equal(["A.MP4", "! expected a .mp4 or .mkv file"], Words("A.MP4 a.txt").Select(text => Read<FileInfo>(text, Values.File.WithExtensions("mp4", "*.mkv"))));
        Assert.Equal("3", Read<int>("abc", Values.String.Select(text => text.Length, n => new string('x', n))).Length.ToString("D", null));
    }

    [Fact]
    public void Paths_are_expanded_and_checked_through_the_host()
    {
        var host = new MemoryHost { Variables = { ["HOME"] = "/h", ["X"] = "d" }, Files = { ["/h/d/f"] = "" } };
        string File(string text) => Read<FileInfo>(text, Values.File.Expanded().Existing(), host);

        Assert.Equal(["/h/d/f", "/h/d/f", "! expected a file, but it is a folder", "! there is no such file", "! this variable is not set"], Words("~/$X/f $HOME/${X}/f ~ ~x $NONE").Select(File));
        Assert.Equal("a$$ $$1 $${", Read<string>("a$$ $1 ${", Values.String.Expanded()));
        Assert.Equal(["/h", "! expected a folder, but it is a file"], Words("/h /h/d/f").Select(text => Read<DirectoryInfo>(text, Values.Directory.Existing(), host)));
    }

    [Fact]
    public void A_pattern_that_backtracks_for_ever_gives_up_once()
    {
        var command = App().Add(new Operand<string[]>("<x>...") { Parser = Values.String.Matching(@"(a+)+\1b") });

        Assert.Contains("too long", Assert.Single(command.Parse(Enumerable.Repeat(new string('a', 60) + "cb", 1000)).Errors).Message);
    }

    sealed class Percent : ValueParser<double>
    {
        public override double Parse(string text) => text.EndsWith('%') ? Values.Double.Parse(text[..^1]) / 100 : throw new FormatException("expected a percentage");

        public override string Format(double value) => Values.Double.Format(value * 100) + "%";
    }

    [Fact]
    public void A_new_kind_is_one_class_or_one_lambda()
    {
        Assert.Equal(["50%", "! expected a percentage", "! expected 0% to 100%"], Words("50% 50 200%").Select(text => Read<double?>(text, new Percent().InRange(0, 1))));
        Assert.Equal("! no", Read<int>("x", Values.From<int>(_ => throw new ArgumentException("no", "text"))));
        Assert.Equal("key=[2]", App().Add(new Option<byte[]>("--key <hex>") { Parser = Values.From(Convert.FromHexString) }).Outcome("--key 01 --key 02"));
    }

    [Fact]
    public void Streams_open_on_first_use()
    {
        var host = new MemoryHost { InputText = "piped", Files = { ["in"] = "saved", ["out"] = "old" } };
        var input = new Option<InputFile>("-i <f>") { Default = new("-") };
        var output = new Option<OutputFile>("-o <f>") { Default = new("-") };
        var command = App(host).Add(input, output).Handle(result => result.Get(output)!.Writer.Write(result.Get(input)!.Reader.ReadToEnd()));

        command.Valid("-o out");
        Assert.Equal("old", host.Files["out"]);
        Assert.Equal([0, 0, 1], new[] { "", "-i in -o out", "-i none" }.Select(line => command.Run(Words(line))));
        Assert.Equal(("piped", "saved"), (host.OutputText, host.Files["out"]));
        Assert.StartsWith("app: cannot read 'none': there is no such file\n", host.ErrorText);
    }
}
