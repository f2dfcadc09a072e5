namespace Optline.FastPath;

using global::System;
using global::System.Globalization;
using global::System.IO;

// Each conversion takes only the plainest spelling, which the engine is sure to read in the same way.
internal abstract partial class Reader
{
    private const NumberStyles Real = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

    /// <summary>Leaves the line to the engine.</summary>
    protected int NoNumber()
    {
        needsEngine = true;
        return 0;
    }

    protected static void Add<T>(ref T[]? items, int at, T item)
    {
        if (items is null || at == items.Length)
            Array.Resize(ref items, (at * 2) + 2);
        items[at] = item;
    }

    /// <summary>The variable's text, if it is set.</summary>
    protected string? Variable(string variable) =>
        Environment.GetEnvironmentVariable(variable) is { Length: > 0 } text ? Untrimmed(text) : null;

    protected bool Truth(string text)
    {
        needsEngine |= text is not ("true" or "1" or "false" or "0");
        return text is "true" or "1";
    }

    protected char Char(string text) => text.Length == 1 ? text[0] : (char)NoNumber();

    protected long Integer(string text, long min, long max)
    {
        // Eighteen digits cannot overflow, and a leading zero may mean another radix.
        if (text.Length is 0 or > 18 || (text[0] <= '0' && text.Length > 1))
            return Negative(text, min);
        var number = 0L;
        foreach (var digit in text)
        {
            if (digit is < '0' or > '9')
                return NoNumber();
            number = (number * 10) + (digit - '0');
        }
        return number <= max ? number : NoNumber();
    }

    // Fifteen digits and their power of ten are both exact, so one division rounds as the runtime's parser does.
    protected double Double(string text)
    {
        var (digits, scale) = (0L, 0.0);
        foreach (var letter in text)
        {
            if (letter == '.' && scale == 0 && text.Length > 1)
                scale = 1;
            else if (letter is < '0' or > '9' || text.Length > 15)
                return OtherDouble(text);
            else
                (digits, scale) = ((digits * 10) + (letter - '0'), scale * 10);
        }
        return text.Length == 0 ? NoNumber() : scale == 0 ? digits : digits / scale;
    }

    protected float Single(string text) =>
        float.TryParse(text, Real, CultureInfo.InvariantCulture, out var number) && IsShortReal(text)
            ? number
            : NoNumber();

    protected decimal Decimal(string text) =>
        decimal.TryParse(text, Real, CultureInfo.InvariantCulture, out var number) && IsShortReal(text)
            ? number
            : NoNumber();

    protected FileSystemInfo? Path(string text, bool isFolder)
    {
        PlainPath(text);
        try
        {
            return needsEngine ? null : isFolder ? new DirectoryInfo(text) : new FileInfo(text);
        }
        catch (Exception failure) when (failure is ArgumentException or IOException)
        {
            needsEngine = true;
            return null;
        }
    }

    // The engine expands the home folder, and on Windows wildcards.
    private string PlainPath(string text)
    {
        needsEngine |= text is "" or ['~', ..];
        foreach (var letter in text)
            needsEngine |= letter is '*' or '?' or '\0';
        return text;
    }

    private double OtherDouble(string text) =>
        double.TryParse(text, Real, CultureInfo.InvariantCulture, out var number) && IsShortReal(text)
            ? number
            : NoNumber();

    private long Negative(string text, long min) =>
        text is ['-', > '0', ..] && -Integer(text.Substring(1), 0, long.MaxValue) is var number && number >= min
            ? number
            : NoNumber();

    // TryParse also accepts "NaN" and trailing null characters, so the last character must be a digit.
    private static bool IsShortReal(string text) => text.Length <= 20 && text[text.Length - 1] is >= '0' and <= '9';

    // The engine may take spaces or quotes off a variable.
    private string Untrimmed(string text) =>
        char.IsWhiteSpace(text[0]) || char.IsWhiteSpace(text[text.Length - 1]) || text[0] is '"' or '\''
            ? HandOver()
            : text;
}
