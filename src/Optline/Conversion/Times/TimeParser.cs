using System.Globalization;

namespace Optline.Conversion;

internal sealed class TimeParser() : ValueParser(typeof(TimeOnly))
{
    internal override object? Read(string text, ValueContext context)
    {
        var reader = new MomentReader(text);
        return reader.ReadTime() is { } time && reader.AtEnd ? TimeOnly.FromTimeSpan(time) : reader.Problem ?? new Refusal("expected a time of day, such as 14:30");
    }

    internal override string Write(object value) => ((TimeOnly)value).ToString("HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture);
}
