using System.Globalization;

namespace Optline.Conversion;

/// <summary>A <see cref="TimeSpan"/> in units (<c>1h30m</c>) or as on a clock (<c>1:30:00</c>).</summary>
internal sealed class DurationParser() : ValueParser(typeof(TimeSpan))
{
    internal override object? Read(string text, ValueContext context)
    {
        var negative = text.StartsWith('-');
        var body = negative || text.StartsWith('+') ? text[1..] : text;
        var ticks = body.Contains(':') ? ReadClock(body) : ReadUnits(body);
        if (ticks is null)
            return Explain(text, body);
        var signed = decimal.Round(negative ? -ticks.Value : ticks.Value);
        return signed is >= long.MinValue and <= long.MaxValue ? new TimeSpan((long)signed) : new Refusal("expected a duration of at most 10675199 days");
    }

    internal override string Write(object value)
    {
        var span = (TimeSpan)value;
        var seconds = Math.Abs(span.Ticks % TimeSpan.TicksPerMinute) / (decimal)TimeSpan.TicksPerSecond;
        var text = Part(span.Days, "d") + Part(span.Hours, "h") + Part(span.Minutes, "m") + (seconds < 1 ? Part(seconds * 1000, "ms") : Part(seconds, "s"));
        return text.Length == 0 ? "0s" : (span.Ticks < 0 ? "-" : "") + text;
    }

    private static string Part(decimal amount, string unit) => amount == 0 ? "" : Math.Abs(amount).ToString("0.#######", CultureInfo.InvariantCulture) + unit;

    private static Refusal Explain(string text, string body)
    {
        if (Amount(body) is not null)
            return new Refusal("expected a unit after the number: ms, s, m, h or d", text + "s");
        return body.Split(':').Length == 2
            ? new Refusal("this could be hours and minutes or minutes and seconds; write 1h30m, 1m30s or 1:30:00")
            : new Refusal("expected a duration, such as 90s, 1h30m, 500ms or 1:30:00");
    }

    private static decimal? ReadClock(string text)
    {
        if (text.Split(':') is not [var first, { Length: 2 } minutes, var seconds] || seconds.Split('.')[0].Length != 2 || minutes.Contains('.'))
            return null;
        // The form that TimeSpan itself prints has days before a point.
        var (days, hours) = first.Split('.', 2) is [var d, { Length: 2 } h] && Amount(h) < 24 ? (d, h) : ("0", first);
        return hours.Contains('.') || Amount(minutes) >= 60 || Amount(seconds) >= 60
            ? null
            : (((Amount(days) * 24 + Amount(hours)) * 60 + Amount(minutes)) * 60 + Amount(seconds)) * TimeSpan.TicksPerSecond;
    }

    private static decimal? ReadUnits(string text)
    {
        var (total, at, previous) = (0m, 0, long.MaxValue);
        do
        {
            var amount = Amount(Take(text, ref at, c => char.IsAsciiDigit(c) || c is '.' or '_'));
            var unit = TicksIn(Take(text, ref at, char.IsLetter));
            if (amount is null || unit == 0 || unit >= previous)
                return null;
            total += amount.Value * unit;
            previous = unit;
        }
        while (at < text.Length);
        return total;
    }

    private static string Take(string text, ref int at, Predicate<char> belongs)
    {
        var start = at;
        while (at < text.Length && belongs(text[at]))
            at++;
        var taken = text[start..at];
        at += at + 1 < text.Length && text[at] == ' ' ? 1 : 0;
        return taken;
    }

    // Capped just above any valid amount, so that the sum cannot overflow.
    private static decimal? Amount(string text) =>
        RealParser.IsNumber(text) && decimal.TryParse(text.Replace("_", "", StringComparison.Ordinal), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var amount)
            ? Math.Min(amount, 1e15m)
            : null;

    // A capital M could mean months, so it is not taken for minutes.
    private static long TicksIn(string unit) => unit == "M" ? 0 : unit.ToLowerInvariant() switch
    {
        "w" or "week" or "weeks" => 7 * TimeSpan.TicksPerDay,
        "d" or "day" or "days" => TimeSpan.TicksPerDay,
        "h" or "hr" or "hour" or "hours" => TimeSpan.TicksPerHour,
        "m" or "min" or "minute" or "minutes" => TimeSpan.TicksPerMinute,
        "s" or "sec" or "second" or "seconds" => TimeSpan.TicksPerSecond,
        "ms" => TimeSpan.TicksPerMillisecond,
        _ => 0,
    };
}
