using System.Globalization;
using Optline.Text;

namespace Optline.Conversion;

/// <summary>With a zone, the moment in UTC; without one, the clock time as written, of unspecified kind.</summary>
internal sealed class DateTimeParser() : ValueParser(typeof(DateTime))
{
    public const string Format = "yyyy-MM-ddTHH:mm:ss.FFFFFFFK";

    public static Refusal Expected(MomentReader reader) => reader.Problem ?? new Refusal(Messages.ExpectedMoment);

    public static Refusal? OutsideCalendar(DateTime clock, TimeSpan offset) =>
        IsInCalendar(clock.Ticks - offset.Ticks) ? null : new Refusal(Messages.ExpectedYear);

    internal override object? Read(string text, ValueContext context)
    {
        var reader = new MomentReader(text);
        if (reader.ReadMoment() is not var (clock, zone))
            return Expected(reader);
        if (zone is not { } offset)
            return clock;
        return OutsideCalendar(clock, offset) ?? (object)DateTime.SpecifyKind(clock - offset, DateTimeKind.Utc);
    }

    internal override string Write(object value) => ((DateTime)value).ToString(Format, CultureInfo.InvariantCulture);

    private static bool IsInCalendar(long ticks) => ticks >= 0 && ticks <= DateTime.MaxValue.Ticks;
}
