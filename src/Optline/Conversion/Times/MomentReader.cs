using Optline.Text;
using static Optline.Conversion.Digits;

namespace Optline.Conversion;

/// <summary>
/// Reads the parts of a date, time and zone. The framework's own readers guess, or need a format for each spelling.
/// </summary>
internal sealed class MomentReader(string text)
{
    private static readonly string[] Months =
    [
        "january", "february", "march", "april", "may", "june",
        "july", "august", "september", "october", "november", "december",
    ];

    private int at;

    /// <summary>The refusal for a text that has the right form but is invalid or ambiguous.</summary>
    public Refusal? Problem { get; private set; }

    public bool AtEnd => at == text.Length;

    /// <summary>A date with an optional time and zone, up to the end of the text.</summary>
    public (DateTime Clock, TimeSpan? Offset)? ReadMoment()
    {
        if (ReadDate() is not { } date)
            return null;
        if (AtEnd)
            return (date, null);
        if (!SkipAny("Tt ") || ReadTime() is not { } time)
            return null;
        if (AtEnd)
            return (date + time, null);
        return ReadZone() is { } offset && AtEnd ? (date + time, offset) : null;
    }

    /// <summary>
    /// The year first, or a month's name: <c>2024-3-1</c>, <c>20240301</c>, <c>1 Mar 2024</c>, <c>March 1, 2024</c>.
    /// </summary>
    public DateTime? ReadDate()
    {
        var first = Field();
        if (first.Length == 8 && Natural(first) >= 0)
            return Date(first[..4], Natural(first[4..6]), first[6..]);
        var second = SkipSeparator() ? Field() : "";
        var third = SkipSeparator() ? Field() : "";
        if (first.Length == 4 && Natural(first) >= 0)
            return Date(first, second.Length <= 2 ? Natural(second) : Month(second), third);
        if (Month(first) > 0)
            return Date(third, Month(first), second);
        if (Month(second) > 0)
            return Date(third, Month(second), first);
        var isAllDigits = first.Length <= 2 && Natural(first) >= 0 && Natural(second) >= 0 && Natural(third) >= 0;
        return isAllDigits ? DateInEitherOrder(first, second, third) : null;
    }

    /// <summary>Reads a day and a month in either order before the year, if the order is unambiguous.</summary>
    private DateTime? DateInEitherOrder(string first, string second, string year)
    {
        var isClear = Natural(first) > 12 || Natural(second) > 12 || Natural(first) == Natural(second);
        if (isClear && year.Length == 4 && second.Length <= 2)
            return Natural(first) > 12 ? Date(year, Natural(second), first) : Date(year, Natural(first), second);
        Problem = new Refusal(Messages.DayOrMonth);
        return null;
    }

    /// <summary><c>9:05</c>, <c>09:05:30.25</c>, <c>090530</c>, <c>9:05 pm</c>, <c>9pm</c>.</summary>
    public TimeSpan? ReadTime()
    {
        var hours = Run(char.IsAsciiDigit);
        var (minutes, seconds) = ("", "");
        if (hours.Length is 4 or 6)
            (hours, minutes, seconds) = (hours[..2], hours[2..4], hours[4..]);
        else if (!TryField(ref minutes) || (minutes.Length > 0 && !TryField(ref seconds)))
            return null;
        var fraction = seconds.Length > 0 && SkipAny(".,") ? Run(char.IsAsciiDigit) : "0";
        var half = HalfOfDay();
        if (hours.Length is 0 or > 2 || fraction.Length == 0 || (minutes.Length == 0 && half is null))
            return null;
        var ticks = Natural(fraction.PadRight(7, '0')[..7]);
        return Time(Natural(hours), half, Natural("0" + minutes), Natural("0" + seconds), ticks);
    }

    private TimeSpan? ReadZone()
    {
        SkipAny(" ");
        if (text[at..].ToUpperInvariant() is "Z" or "UTC" or "GMT")
        {
            at = text.Length;
            return TimeSpan.Zero;
        }
        var sign = SkipAny("+") ? 1 : SkipAny("-") ? -1 : 0;
        var digits = Run(char.IsAsciiDigit);
        if (digits.Length == 2)
            digits += SkipAny(":") ? Run(char.IsAsciiDigit) : "00";
        return sign != 0 && digits.Length == 4 && Natural(digits) <= 1400 && Natural(digits[2..]) < 60
            ? new TimeSpan(sign * Natural(digits[..2]), sign * Natural(digits[2..]), 0)
            : null;
    }

    private DateTime? Date(string yearText, int month, string dayText)
    {
        var (year, day) = (Natural(yearText), Natural(dayText));
        if (yearText.Length != 4 || dayText.Length > 2 || year < 0 || month < 0 || day < 0)
            return null;
        if (year >= 1 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month))
            return new DateTime(year, month, day);
        Problem = new Refusal(Messages.NoSuchDay);
        return null;
    }

    private TimeSpan? Time(int hours, int? half, int minutes, int seconds, int ticks)
    {
        if ((half is null ? hours <= 23 : hours is >= 1 and <= 12) && minutes < 60 && seconds < 60)
            return new TimeSpan(half is null ? hours : hours % 12 + half.Value, minutes, seconds) + new TimeSpan(ticks);
        Problem = new Refusal(Messages.NoSuchTime);
        return null;
    }

    /// <summary>Reads "am" as 0 or "pm" as 12. Otherwise it consumes nothing and returns null.</summary>
    private int? HalfOfDay()
    {
        var start = at;
        SkipAny(" ");
        var word = Run(char.IsAsciiLetter).ToLowerInvariant();
        if (word is "am" or "pm")
            return word == "am" ? 0 : 12;
        at = start;
        return null;
    }

    private string Field() => Run(char.IsAsciiDigit) is { Length: > 0 } digits ? digits : Run(char.IsAsciiLetter);

    // Both are tried, for the comma and space of "March 1, 2024".
    private bool SkipSeparator() => SkipAny("-/.,") | SkipAny(" ");

    private bool SkipAny(string characters)
    {
        var found = at < text.Length && characters.Contains(text[at]);
        at += found ? 1 : 0;
        return found;
    }

    private string Run(Predicate<char> belongs)
    {
        var start = at;
        while (at < text.Length && belongs(text[at]))
            at++;
        return text[start..at];
    }

    private static int Month(string name)
    {
        var index = Array.FindIndex(Months, month => month.StartsWith(name, StringComparison.OrdinalIgnoreCase));
        return name.Length >= 3 && index >= 0 ? index + 1 : -1;
    }

    /// <summary>Reads a colon and two digits. False if there is a colon without them.</summary>
    private bool TryField(ref string field)
    {
        if (!SkipAny(":"))
            return true;
        field = Run(char.IsAsciiDigit);
        return field.Length == 2;
    }
}
