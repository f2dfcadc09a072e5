using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Optline.Conversion;

namespace Optline;

/// <summary>
/// The built-in parsers. A parameter finds its own by type;
/// name one here to add checks, as in <c>Values.Int32.InRange(1, 10)</c>.
/// </summary>
/// <example><code>
/// var port = new Option&lt;int>("--port &lt;n>") { Parser = Values.Int32.InRange(1, 65535) };
/// </code></example>
public static class Values
{
    /// <summary>Any text.</summary>
    public static ValueParser<string> String => new Typed<string>(new StringParser());

    /// <summary><c>true yes on y t + 1</c> or <c>false no off n f - 0</c>, in any case.</summary>
    public static ValueParser<bool> Boolean => new Typed<bool>(new BooleanParser());

    /// <summary>A 32-bit integer: <c>-5</c>, <c>1_000</c>, <c>0x1F</c>, <c>0o17</c>, <c>0b101</c>.</summary>
    public static ValueParser<int> Int32 => new Typed<int>(new IntegerParser(typeof(int), 10));

    /// <summary>A 64-bit integer, written as for <see cref="Int32"/>.</summary>
    public static ValueParser<long> Int64 => new Typed<long>(new IntegerParser(typeof(long), 10));

    /// <summary>A finite number: <c>1.5</c>, <c>.5</c>, <c>-4e9</c>, <c>1_000.5</c>.</summary>
    public static ValueParser<double> Double => new Typed<double>(new RealParser(typeof(double)));

    /// <summary>An exact number, written as for <see cref="Double"/>.</summary>
    public static ValueParser<decimal> Decimal => For<decimal>();

    /// <summary>A number of bytes: <c>512</c>, <c>10MB</c> in thousands, <c>1.5GiB</c> in steps of 1024.</summary>
    public static ValueParser<long> Bytes => new Typed<long>(new BytesParser());

    /// <summary>A date: <c>2024-03-01</c>, <c>2024/3/1</c>, <c>1 March 2024</c>.</summary>
    public static ValueParser<DateOnly> DateOnly => For<DateOnly>();

    /// <summary>A date with an optional time and zone. With a zone the result is in UTC.</summary>
    public static ValueParser<DateTime> DateTime => For<DateTime>();

    /// <summary>A duration: <c>90s</c>, <c>1h30m</c>, <c>500ms</c>, <c>1:30:00</c>.</summary>
    public static ValueParser<TimeSpan> TimeSpan => For<TimeSpan>();

    /// <summary>An absolute URI.</summary>
    public static ValueParser<Uri> Uri => new Typed<Uri>(new AbsoluteUriParser());

    /// <summary>A regular expression, bare or as <c>/pattern/imsx</c>.</summary>
    public static ValueParser<Regex> Regex => new Typed<Regex>(new RegexParser());

    /// <summary>The path of a file, which need not exist.</summary>
    public static ValueParser<FileInfo> File => For<FileInfo>();

    /// <summary>The path of a folder, which need not exist.</summary>
    public static ValueParser<DirectoryInfo> Directory => For<DirectoryInfo>();

    /// <summary>The words of one value, split as a POSIX shell would split them.</summary>
    public static ValueParser<string[]> ShellWords => new Typed<string[]>(new ShellWordsParser());

    /// <summary>The built-in parser of any supported type, enums included.</summary>
    public static ValueParser<T> For<T>() => new Typed<T>(BuiltinParsers.Require(typeof(T)));

    /// <summary>An integer in octal digits, with or without <c>0o</c>.</summary>
    public static ValueParser<T> Octal<T>() where T : IBinaryInteger<T> =>
        new Typed<T>(BuiltinParsers.Require(typeof(T), 8));

    /// <summary>An integer in hexadecimal digits, with or without <c>0x</c>.</summary>
    public static ValueParser<T> Hex<T>() where T : IBinaryInteger<T> =>
        new Typed<T>(BuiltinParsers.Require(typeof(T), 16));

    /// <summary>An integer in binary digits, with or without <c>0b</c>.</summary>
    public static ValueParser<T> Binary<T>() where T : IBinaryInteger<T> =>
        new Typed<T>(BuiltinParsers.Require(typeof(T), 2));

    /// <summary>One of some names, each standing for a value. A later name for the same value is an alias.</summary>
    public static ValueParser<T> Choice<T>(params (string Name, T Value)[] choices) =>
        new Typed<T>(new ChoiceParser(
            typeof(T),
            Array.ConvertAll(choices, choice => choice.Name),
            Array.ConvertAll(choices, choice => (object?)choice.Value)));

    /// <summary>One of some names, each standing for a value, with what it means for help and completion.</summary>
    public static ValueParser<T> Choice<T>(params (string Name, T Value, string Meaning)[] choices) =>
        new Typed<T>(new ChoiceParser(
            typeof(T),
            Array.ConvertAll(choices, choice => choice.Name),
            Array.ConvertAll(choices, choice => (object?)choice.Value))
        {
            Meanings = Array.ConvertAll(choices, choice => choice.Meaning),
        });

    /// <summary><c>KEY=VALUE</c>, split at the first <c>=</c>.</summary>
    public static ValueParser<KeyValuePair<TKey, TValue>> Pair<TKey, TValue>(
        ValueParser<TKey> key, ValueParser<TValue> value) =>
        new Typed<KeyValuePair<TKey, TValue>>(new PairParser<TKey, TValue>(CoreOf(key), CoreOf(value)));

    /// <summary>Any type that can parse itself, in the invariant culture.</summary>
    public static ValueParser<T> Parsable<T>() where T : IParsable<T> =>
        From(text => T.Parse(text, CultureInfo.InvariantCulture));

    /// <summary>Makes a parser from a function.</summary>
    /// <param name="parse">Reads the text, or throws <see cref="FormatException"/> with what was expected.</param>
    /// <param name="format">Writes a value back as text, if its <c>ToString</c> does not.</param>
    /// <example><code>
    /// var percent = Values.From(text => text.EndsWith('%')
    ///     ? Values.Double.Parse(text[..^1]) / 100
    ///     : throw new FormatException("expected a percentage, such as 50%"));
    /// </code></example>
    public static ValueParser<T> From<T>(Func<string, T> parse, Func<T, string>? format = null) =>
        String.Select(parse, format);

    /// <summary>Takes only values from <paramref name="min"/> to <paramref name="max"/>, both included.</summary>
    public static ValueParser<T> InRange<T>(this ValueParser<T> parser, T min, T max) where T : IComparable<T> =>
        new Typed<T>(
            new RangeCheck(CoreOf(parser), min ?? throw new ArgumentNullException(nameof(min)), max, Compare<T>));

    /// <summary>Takes only values of <paramref name="min"/> or more.</summary>
    public static ValueParser<T> AtLeast<T>(this ValueParser<T> parser, T min) where T : IComparable<T> =>
        new Typed<T>(new RangeCheck(CoreOf(parser), min, null, Compare<T>));

    /// <summary>Takes only a path that exists, as a file or a folder.</summary>
    public static ValueParser<string> Existing(this ValueParser<string> parser) =>
        new Typed<string>(new ExistenceCheck(CoreOf(parser)));

    /// <summary>Takes only a file that exists.</summary>
    public static ValueParser<FileInfo> Existing(this ValueParser<FileInfo> parser) =>
        new Typed<FileInfo>(new ExistenceCheck(CoreOf(parser)));

    /// <summary>Takes only a folder that exists.</summary>
    public static ValueParser<DirectoryInfo> Existing(this ValueParser<DirectoryInfo> parser) =>
        new Typed<DirectoryInfo>(new ExistenceCheck(CoreOf(parser)));

    /// <summary>Takes only a file or a folder that exists.</summary>
    public static ValueParser<FileSystemInfo> Existing(this ValueParser<FileSystemInfo> parser) =>
        new Typed<FileSystemInfo>(new ExistenceCheck(CoreOf(parser)));

    /// <summary>Takes only <c>-</c> or a file that exists.</summary>
    public static ValueParser<InputFile> Existing(this ValueParser<InputFile> parser) =>
        new Typed<InputFile>(new ExistenceCheck(CoreOf(parser)));

    private static ValueParser CoreOf(ValueParser parser) =>
        (parser ?? throw new ArgumentNullException(nameof(parser))).core;

    // Strings are compared ordinally, since CompareTo would use the machine's culture.
    private static int Compare<T>(object left, object right) where T : IComparable<T> =>
        left is string text ? string.CompareOrdinal(text, (string)right) : ((T)left).CompareTo((T)right);
}
