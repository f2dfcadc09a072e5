using System.Globalization;
using Optline.Text;

namespace Optline.Conversion;

internal sealed class DateParser() : ValueParser(typeof(DateOnly))
{
    internal override object? Read(string text, ValueContext context)
    {
        var reader = new MomentReader(text);
        if (reader.ReadDate() is { } date && reader.AtEnd)
            return DateOnly.FromDateTime(date);
        return reader.Problem ?? new Refusal(Messages.ExpectedDate);
    }

    internal override string Write(object value) =>
        ((DateOnly)value).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
}
