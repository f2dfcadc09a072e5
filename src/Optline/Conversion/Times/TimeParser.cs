using System.Globalization;
using Optline.Text;

namespace Optline.Conversion;

internal sealed class TimeParser() : ValueParser(typeof(TimeOnly))
{
    internal override object? Read(string text, ValueContext context)
    {
        var reader = new MomentReader(text);
        if (reader.ReadTime() is { } time && reader.AtEnd)
            return TimeOnly.FromTimeSpan(time);
        return reader.Problem ?? new Refusal(Messages.ExpectedTime);
    }

    internal override string Write(object value) =>
        ((TimeOnly)value).ToString("HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture);
}
