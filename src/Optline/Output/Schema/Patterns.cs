using Optline.Conversion;
using Optline.Text;

namespace Optline.Output.Schema;

/// <summary>Regular expressions for a schema, in the syntax that JavaScript and .NET share.</summary>
internal static class Patterns
{
    public const string Anything = @"[\s\S]*";

    private const string Digits = "[0-9]+(_[0-9]+)*";
    private const string Amount = $@"({Digits}(\.({Digits})?)?|\.{Digits})";
    private const string OtherRadix = "[-+]?0([xX][0-9a-fA-F][0-9a-fA-F_]*|[bB][01][01_]*|[oO][0-7][0-7_]*)";
    private const string Month = "([jJfFmMaAsSoOnNdD][a-zA-Z]{2,8})";
    private const string Gap = "([-/.,] ?| )";
    private const string MonthNumber = "(0?[1-9]|1[0-2])";
    private const string Day = "(0?[1-9]|[12][0-9]|3[01])";
    private const string Date =
        $"([0-9]{{4}}(0[1-9]|1[0-2])[0-3][0-9]|[0-9]{{4}}{Gap}({MonthNumber}|{Month}){Gap}{Day}" +
        $"|({Day}|{Month}){Gap}({Day}|{Month}){Gap}[0-9]{{4}})";
    private const string Time =
        "((([01]?[0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9]([.,][0-9]+)?)?|([01][0-9]|2[0-3])[0-5][0-9]([0-5][0-9])?)" +
        "( ?[aApP][mM])?|(0?[1-9]|1[0-2]) ?[aApP][mM])";
    private const string Zone = "( ?([zZ]|[uU][tT][cC]|[gG][mM][tT]|[-+][0-9]{2}(:?[0-9]{2})?))";

    /// <summary>The texts that a built-in parser takes; null if it is none, or takes almost any.</summary>
    public static string? Of(ValueParser parser) => parser switch
    {
        RealParser => $"[-+]?{Amount}([eE][-+]?{Digits})?",
        BigIntegerParser { IsDecimal: true, Min.IsZero: true } => $@"\+?{Digits}|{OtherRadix}",
        BigIntegerParser { IsDecimal: true } => $"[-+]?{Digits}|{OtherRadix}",
        IntegerParser or BigIntegerParser => "[-+]?(0[xXbBoO])?[0-9a-fA-F][0-9a-fA-F_]*",
        BytesParser => $@"{Amount} *[kKmMgGtTpPeE]([bB]|[iI][bB]?)|{Digits}(\.0*)? *[bB]?",
        DurationParser => Duration(),
        DateParser => Date,
        TimeParser => Time,
        DateTimeParser or DateTimeOffsetParser => $"{Date}([Tt ]{Time}{Zone}?)?",
        CharParser => @"[\s\S]",
        GuidParser => @"\s*[({]?[0-9a-fA-F]{8}(-?[0-9a-fA-F]{4}){3}-?[0-9a-fA-F]{12}[)}]?\s*",
        VersionParser => @"[0-9]+(\.[0-9]+){1,3}",
        AbsoluteUriParser => @"(tel|sms):[\s\S]+|[a-zA-Z][-+.a-zA-Z0-9]+:([^0-9]|[0-9]+[^0-9/]|[0-9]{6})[\s\S]*",
        _ => null,
    };

    /// <summary>
    /// The integers of a range. Those in another radix, or with underscores, match whatever they are.
    /// </summary>
    public static string Integers(decimal min, decimal max)
    {
        var positive = max >= 0 ? $@"\+?0*({Naturals(Math.Max(min, 0), max)})|" : "";
        var negative = min <= 0 ? $"-0*({Naturals(Math.Max(-max, 0), -min)})|" : "";
        return $"{positive}{negative}[-+]?[0-9]+(_[0-9]+)+|{OtherRadix}";
    }

    /// <summary>A pattern for a text in any case. JSON Schema has no switch for that.</summary>
    public static string InAnyCase(string text) => string.Concat(text.Select(letter =>
        char.ToLowerInvariant(letter) == char.ToUpperInvariant(letter)
            ? Escaped(letter.ToString())
            : $"[{char.ToLowerInvariant(letter)}{char.ToUpperInvariant(letter)}]"));

    /// <summary>A word in any case, or any start of it that has at least <paramref name="shortest"/> letters.</summary>
    public static string Abbreviated(string word, int shortest) =>
        InAnyCase(word[..shortest])
        + string.Concat(word[shortest..].Select(letter => "(" + InAnyCase(letter.ToString())))
        + string.Concat(word[shortest..].Select(_ => ")?"));

    /// <summary>Every spelling of a folded key.</summary>
    public static string Folded(string key) =>
        "[-_]*" + string.Concat(key.EnumerateRunes().Select(letter => InAnyCase(letter.ToString()) + "[-_]*"));

    // Some validators fail on a slash or a tilde in a key of patternProperties.
    public static string Escaped(string text) => string.Concat(text.Select(letter => letter switch
    {
        '/' => @"\x2f",
        '~' => @"\x7e",
        _ => @"^$\.*+?()[]{}|".Contains(letter) ? @"\" + letter : letter.ToString(),
    }));

    private static string Duration()
    {
        const string Units = "w|week|weeks|d|day|days|h|hr|hour|hours|min|minute|minutes|s|sec|second|seconds|ms";
        var unit = string.Join('|', Units.Split('|').Select(InAnyCase));
        const string Clock = $@" *([0-9]+[.:])?{Digits}:[0-5]?[0-9]:[0-5]?[0-9](\.[0-9]+)? *";
        const string Iso = "[pP]([0-9.,]+[yYmMwWdD])*([0-9.,]+[wWdD]|[tT]([0-9.,]+[hHmMsS])+)";
        return $"[-+]?(({Amount} ?(m|{unit}) ?)+|{Clock}|{Iso})";
    }

    /// <summary>Covers a range with blocks such as <c>1[0-9]{2}</c>, from the bottom up.</summary>
    private static string Naturals(decimal min, decimal max)
    {
        var blocks = new List<string>();
        for (var start = min; start <= max;)
        {
            var (size, zeros) = (1m, 0);
            while (start > 0 && start % (size * 10) == 0 && start + (size * 10) - 1 <= max)
                (size, zeros) = (size * 10, zeros + 1);
            var head = Invariant.Text(decimal.Truncate(start / size));
            var count = Math.Min('9' - head[^1] + 1, (int)Math.Min(10, (max - start + 1) / size));
            blocks.Add(
                $"{head[..^1]}[{head[^1]}-{(char)(head[^1] + count - 1)}]" + (zeros > 0 ? $"[0-9]{{{zeros}}}" : ""));
            start += size * count;
        }
        return string.Join('|', blocks);
    }
}
