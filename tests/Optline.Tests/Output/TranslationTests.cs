using System.Globalization;
using System.Text.RegularExpressions;
using static Optline.Tests.BuiltAssembly;

namespace Optline.Tests;

public class TranslationTests
{
    static readonly string[] Sentences =
    [
        .. Library.TypeOf("Optline.Text.Messages").Fields.Select(field => (string)field.Constant),
        // Those of the other packages.
        .. typeof(TranslationExtensions).Assembly.GetTypes().Where(type => type.Name == "Sentences")
            .SelectMany(type => type.GetFields()).Select(field => (string)field.GetRawConstantValue()!),
    ];

    static readonly string[] WrongLines =
    [
        "", "--cuont 3 a", "--count x a", "--count 99 a", "--count", "--mode fsat a", "a b", "--json --csv a", "--size 1M a", "--when x a",
        "--json=x a", "--c a", "--token", "--file none a", "-v --count=1 --count", "--old a b", "@none",
    ];

    public static TheoryData<string> Languages => ["cs", "de", "es", "fr", "it", "ja", "ko", "pl", "pt-BR", "ru", "tr", "zh-Hans", "zh-Hant"];

    static Command Tool(MemoryHost? host = null) => App(Syntax.Default with { ResponseFiles = true }, host ?? new(), "-v", "--json", "--csv", "--mode (fast|safe)", "<input>")
        .Add(new Option<int>("--count <n>") { Parser = Values.Int32.InRange(1, 9), Default = 2, Env = "N" }, new Option<double>("--ratio <r>"))
        .Add(new Option<long>("--size <s>") { Parser = Values.Bytes }, new Option<DateOnly>("--when <d>"), new Option<bool>("--old") { Deprecated = "" })
        .Add(new Option<string>("--token <t>") { Secret = true }, new Option<FileInfo>("--file <f>") { Parser = Values.File.Existing() })
        .Add(Rule.AtMostOne("json", "csv"));

    static Command In(string culture) => Tool().UseTranslations(new CultureInfo(culture));

    static Func<string, string?> TranslatorOf(string culture) => (Func<string, string?>)typeof(TranslationExtensions)
        .GetMethod("LanguageOf", System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Static)!.Invoke(null, [culture])!;

    [Theory]
    [MemberData(nameof(Languages))]
    public void Each_language_has_every_sentence_with_its_placeholders_and_its_names(string culture)
    {
        static string[] Fixed(string text) => [.. Regex.Matches(text, @"\{\d\}|(?<![\p{L}-])--[a-z]*").Select(match => match.Value).Distinct().Order()];
        var translate = TranslatorOf(culture);

        Assert.All(Sentences, sentence => Assert.Equal(Fixed(sentence), Fixed(Assert.IsType<string>(translate(sentence)))));
        Assert.All(Sentences.Where(sentence => Regex.IsMatch(sentence, @"[a-z]{3,} [a-z]{3,} [a-z]{3,}")), sentence => Assert.NotEqual(sentence, translate(sentence)));
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void Carets_line_up(string culture)
    {
        var lines = App("--count", "<input>").UseTranslations(new CultureInfo(culture)).Parse("名前", "--cuont").Output.Split('\n');
        var echo = Array.FindIndex(lines, line => line.EndsWith("app 名前 --cuont", StringComparison.Ordinal));

        Assert.StartsWith(new string(' ', lines[echo].IndexOf("--cuont", StringComparison.Ordinal) + 2) + "^^^^^^^ ", lines[echo + 1]);
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void Names_and_values_are_read_as_before(string culture) => InCulture(culture, () =>
    {
        const string Line = "--ratio 1.5 --mode SAFE --when 2024-03-01 --size 1.5KiB --coun 3 I";

        Assert.Equal(Tool().Valid(Line).ToArgs(), In(culture).Valid(Line).ToArgs());
        Assert.All(WrongLines, line => Assert.Equal(Tool().Outcome(line), In(culture).Outcome(line)));
        Assert.Equal(Tool().Describe("json"), In(culture).Describe("json"));
    });

    [Theory]
    [InlineData("de-AT", "unbekannte Option '--x'")]
    [InlineData("zh-TW", "未知的選項 '--x'")]
    [InlineData("pt-PT", "unknown option '--x'")]
    [InlineData("sv", "unknown option '--x'")]
    public void A_culture_falls_back_to_its_language_and_then_to_English(string culture, string message) =>
        Assert.Equal(message, In(culture).Error("--x a").Message.Split(" (")[0]);

    [Fact]
    public void The_users_culture_counts_only_after_the_call()
    {
        var before = CultureInfo.CurrentUICulture;
        CultureInfo.CurrentUICulture = new CultureInfo("fr-CA");
        try
        {
            Assert.Equal(In("fr").Help(), Tool().UseTranslations().Help());
            Assert.StartsWith("Usage: ", Tool().Help());
            CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
            Assert.Equal(In("ja").Help(), Tool(new() { Variables = { ["LANG"] = "ja_JP.UTF-8" } }).UseTranslations().Help());
        }
        finally
        {
            CultureInfo.CurrentUICulture = before;
        }
    }

    [Fact]
    public void No_English_is_left_where_every_sentence_is_replaced()
    {
        var host = new MemoryHost();
        var tool = Tool(host).UseWording(sentence => Regex.Replace(sentence, "[A-Za-z]", "ж"));
        foreach (var line in WrongLines.Append("--help").Append("--old a"))
            tool.Run(Words(line));
        var shown = host.OutputText + host.ErrorText + tool.Describe("markdown") + tool.Valid("a").Report();
        var own = Regex.Matches(string.Join(' ', WrongLines) + " app input safe fast ratio help version completion bash zsh fish powershell nushell false true text", @"\w+");

        Assert.Empty(Regex.Matches(shown, "[A-Za-z]{3,}").Select(word => word.Value).Except(own.Select(word => word.Value)));
    }

    [Fact]
    public void A_program_replaces_single_sentences_over_a_translation_and_in_subcommands()
    {
        var command = App().Add(Sub("run")).UseTranslations(new CultureInfo("de"))
            .UseWording(sentence => sentence == "unknown option '{0}'" ? "{0}? Never heard of it" : null);

        Assert.Equal("--x? Never heard of it", command.Error("run --x").Message);
        Assert.DoesNotContain("Usage", command.Help());
        Assert.StartsWith("Usage", App().Help());
    }
}
