using System.Globalization;
using Optline.Text;

namespace Optline.Conversion;

/// <summary>
/// A <see cref="TimeSpan"/> in units (<c>1h30m</c>), as on a clock (<c>1:30:00</c>) or in ISO 8601 (<c>PT5M</c>).
/// </summary>
internal sealed class DurationParser() : ValueParser(typeof(TimeSpan))
{
    internal override object? Read(string text, ValueContext context)
    {
        // TimeSpan.Parse allows white space around the "1:30:00" form.
        text = text.Contains(':') ? text.Trim() : text;
        var negative = text.StartsWith('-');
        var body = negative || text.StartsWith('+') ? text[1..] : text;
        var ticks = body is ['P' or 'p', ..] ? ReadIso(body) : body.Contains(':') ? ReadClock(body) : ReadUnits(body);
        if (ticks is null)
            return Explain(text, body);
        var signed = decimal.Round(negative ? -ticks.Value : ticks.Value);
        var fits = signed is >= long.MinValue and <= long.MaxValue;
        return fits ? new TimeSpan((long)signed) : new Refusal(Messages.ExpectedShorterDuration);
    }

    internal override string Write(object value)
    {
        var span = (TimeSpan)value;
        var seconds = Math.Abs(span.Ticks % TimeSpan.TicksPerMinute) / (decimal)TimeSpan.TicksPerSecond;
        var lastPart = seconds < 1 ? Part(seconds * 1000, "ms") : Part(seconds, "s");
        var text = Part(span.Days, "d") + Part(span.Hours, "h") + Part(span.Minutes, "m") + lastPart;
        return text.Length == 0 ? "0s" : (span.Ticks < 0 ? "-" : "") + text;
    }

    private static string Part(decimal amount, string unit) =>
        amount == 0 ? "" : Math.Abs(amount).ToString("0.#######", CultureInfo.InvariantCulture) + unit;

    private static Refusal Explain(string text, string body)
    {
        if (Amount(body) is not null)
            return new Refusal(Messages.ExpectedUnit, text + "s");
        if (body is ['P' or 'p', _, ..] && char.IsAsciiDigit(body[1]))
            return new Refusal(Messages.ExpectedIsoDuration);
        return body.Split(':').Length == 2
            ? new Refusal(Messages.HoursOrMinutes)
            : new Refusal(Messages.ExpectedDuration);
    }

    private static decimal? ReadClock(string text)
    {
        var fields = text.Split(':');
        var hasDays = fields[0].Contains('.') || fields.Length > 3;
        if (hasDays)
            return ReadAsDotNet(text) ?? ReadLong(fields);
        // Not TimeSpan.Parse, which takes "24:00:00" for 24 days.
        return fields is [var hours, var minutes, var seconds] ? Ticks(Amount(hours), minutes, seconds) : null;
    }

    private static decimal? ReadAsDotNet(string text) =>
        text[0] != '-' && TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out var span) ? span.Ticks : null;

    /// <summary>
    /// Reads <c>d.hh:mm:ss</c> with underscores, or with a size or precision that TimeSpan.Parse refuses.
    /// </summary>
    private static decimal? ReadLong(string[] fields)
    {
        if (fields is not [var first, var minutes, var seconds] || first.Split('.') is not [var days, var hours])
            return null;
        return Amount(hours) < 24 ? Ticks((Amount(days) * 24) + Amount(hours), minutes, seconds) : null;
    }

    private static decimal? Ticks(decimal? hours, string minutes, string seconds) =>
        minutes.Contains('.') || Amount(minutes) >= 60 || Amount(seconds) >= 60
            ? null
            : ((((hours * 60) + Amount(minutes)) * 60) + Amount(seconds)) * TimeSpan.TicksPerSecond;

    private static decimal? ReadIso(string text)
    {
        var parts = text[1..].ToLowerInvariant().Replace(',', '.').Split('t');
        // XML serializers write every unit, even zero years and months.
        var date = WithoutStart(WithoutStart(parts[0], "0y"), "0m");
        var time = parts.Length > 1 ? parts[1] : "";
        var isInOrder = parts is [_] or [_, not ""] && HasOnly(date, "wd") && HasOnly(time, "hms");
        return isInOrder && !time.Contains("ms", StringComparison.Ordinal) ? ReadUnits(date + time) : null;
    }

    private static string WithoutStart(string text, string start) =>
        text.StartsWith(start, StringComparison.Ordinal) ? text[start.Length..] : text;

    private static bool HasOnly(string text, string units) =>
        text.Trim((units + "0123456789.").ToCharArray()).Length == 0 && (text.Length == 0 || units.Contains(text[^1]));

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
    private static decimal? Amount(string text)
    {
        var bare = text.Replace("_", "", StringComparison.Ordinal);
        var fits = decimal.TryParse(bare, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var amount);
        return fits && RealParser.IsNumber(text) ? Math.Min(amount, 1e15m) : null;
    }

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
