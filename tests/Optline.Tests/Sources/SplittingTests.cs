using static Optline.Tests.Bench;

namespace Optline.Tests;

/// <summary>The edges of splitting text into words, and of handing those to an option that takes several.</summary>
public class SplittingTests
{
    [Theory]
    [InlineData(@"a\", @"[a\]")]
    [InlineData(@"a;b ; c #d", "[a;b,;,c,#d]")]
    [InlineData(@"a'b'c", "[abc]")]
    [InlineData(@"C:\'a b'", @"[C:\a b]")]
    [InlineData(@"C:\x'1 2'", @"[C:\x1 2]")]
    [InlineData(@"a\b c\d", @"[a\b,c\d]")]
    [InlineData(@"C:\a D:\b", @"[C:\a,D:\b]")]
    [InlineData(@"C:\a .\b", @"[C:\a,.\b]")]
    [InlineData(@"a.\ b ..\ a=.\", @"[a. b,..\,a=.\]")]
    [InlineData(@"'\d'\ x", @"[\d x]")]
    [InlineData(@"""\d""\ x", @"[\d x]")]
    [InlineData(@"""a\""\d""\ x", @"[a""\d x]")]
    [InlineData(@"'a\'\d", @"[a\\d]")]
    [InlineData(@"\\1a \\a \$ab", @"[\1a,\a,$ab]")]
    [InlineData(@"a\ -1 a\ b-c", "[a -1,a b-c]")]
    [InlineData(@"""\\a.b-c_d\e"" ""\\?\C:"" ""\\wsl$\x""", @"[\\a.b-c_d\e,\\?\C:,\\wsl$\x]")]
    [InlineData(@"""\\host"" ""a\\b\c"" ""\\a\\b"" ""\\\x""", @"[\host,a\b\c,\a\b,\\x]")]
    [InlineData(@"""a\"" b"" c", @"[a"" b,c]")]
    [InlineData(@"""C:\a\"" b ""c\"" d""", @"[C:\a\,b,c"" d]")]
    [InlineData("\"a\\\nb\"", "[ab]")]
    [InlineData("a“b", "[a“b]")]
    public void A_clear_text_is_split_in_silence(string text, string words) => Clean("inc=" + words, Variable(text, "APP_INC"));

    [Theory]
    [InlineData("a # b", "[a,#,b]", "'#' and what follows")]
    [InlineData("a=“b”", "[a=“b”]", "typographic")]
    [InlineData(@"out\ --all", "[out --all]", "backslash")]
    [InlineData(@"src\*.cs a # “b”", "[src*.cs,a,#,“b”]", "backslash")]
    [InlineData(@"“a” src\*.cs", "[“a”,src*.cs]", "typographic")]
    public void Only_the_first_warning_is_given(string text, string words, string cause) =>
        Warns("inc=" + words, "variable APP_INC: in '--inc', ", cause, Variable(text, "APP_INC"));

    [Theory]
    [InlineData("a'", "x=[a']")]
    [InlineData("'", "x=[']")]
    [InlineData("a \\ b", "x=[a,\\,b]")]
    [InlineData("\\a", "x=[\\a]")]
    [InlineData("a/b c", "x=[a/b,c]")]
    [InlineData("dir\\ a/b", "x=[dir\\,a/b]")]
    [InlineData("a/b\\", "x=[a/b\\]")]
    [InlineData("/path b", "x=[/path,b]")]
    [InlineData("a #b #c", "x=[a,#b,#c]")]
    [InlineData("a #b -v", "verbose=True x=[a,#b]")]
    [InlineData("--title ; a", "title=; x=[a]")]
    [InlineData("\"C:\\a\\\",\"D:\\b\\\"", "x=[C:\\a\\,D:\\b\\]")]
    public void What_only_resembles_another_tools_habit_gets_no_warning(string text, string outcome) =>
        Clean(outcome, Response(text));

    [Fact]
    public void A_line_of_a_response_file_gets_one_warning() => Assert.Equal(2, Response("'a' 'b'\n'c'").Warnings.Count);

    [Theory]
    [InlineData("1 2", '\0', "size=[1,2]")]
    [InlineData("1;2;3;4", ';', "size=[1,2,3,4]")]
    [InlineData("1", '\0', "MissingValue: variable SIZE: '--size' takes 2 values")]
    [InlineData("1 2 3", '\0', "UnexpectedValue: variable SIZE: '--size' takes 2 values")]
    [InlineData("1;2;3", ';', "UnexpectedValue: variable SIZE: '--size' takes 2 values")]
    [InlineData("1 '2", '\0', "InvalidValue: variable SIZE: invalid value for '--size': a quote is not closed")]
    public void A_variable_gives_as_many_words_as_the_option_takes(string text, char separator, string outcome)
    {
        var size = new Option<int[]>("--size <w> <h>") { Env = "SIZE", EnvSeparator = separator };
        var result = App(new MemoryHost { Variables = { ["SIZE"] = text } }).Add(size).Parse();

        Assert.Equal(outcome, result.Errors is [var error] ? $"{error.Kind}: {error.Message}" : Outcome(result));
    }

    [Theory]
    [InlineData("size = 1 2\nsize = 3 4", "size=[3,4]")]
    [InlineData("size = 1 2 # note", "size=[1,2]")]
    [InlineData("inc =", "MissingValue")]
    public void A_line_of_a_file_is_one_occurrence(string text, string outcome)
    {
        var size = new Option<int[]>("--size <w> <h>") { Repeat = Repeat.Replace };

        Assert.Equal(outcome, App(new MemoryHost { Files = { ["f"] = text } }, "--inc <d>...").Add(size).UseOptionsFile("f").Outcome());
    }

    [Theory]
    [InlineData(" a", "dir= a")]
    [InlineData(" b", "dir=b")]
    public void Space_stays_in_a_path_that_exists_with_it(string text, string outcome)
    {
        var host = new MemoryHost { Variables = { ["APP_DIR"] = text }, Files = { [" a/x"] = "" } };

        Clean(outcome, Make(host).Parse());
    }

    [Fact]
    public void Configuration_gives_no_operand_and_no_answering_option() =>
        Assert.Equal("v=True", App("-v", "--version", "[<file>]").UseConfiguration(key => key.Contains(':') ? null : "true").Outcome());
}
