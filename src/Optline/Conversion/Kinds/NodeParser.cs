using Optline.Extending;
using Optline.Text;

namespace Optline.Conversion;

/// <summary>A <see cref="SettingsNode"/>: the one that a file holds, or else the text read as JSON.</summary>
internal sealed class NodeParser() : ValueParser(typeof(SettingsNode))
{
    public static bool IsBehind(ValueParser? parser) => parser switch
    {
        WrappingParser check => IsBehind(check.Inner),
        MappedParser mapped => IsBehind(mapped.Inner),
        _ => parser is NodeParser,
    };

    internal override object? Read(string text, ValueContext context)
    {
        try
        {
            return context.Origin?.Node ?? SettingsFormat.Json.Read(text);
        }
        catch (SettingsException fault)
        {
            return new Refusal(Messages.WithHint.With(Messages.InvalidJson.With(), Message.Verbatim(fault.Message)));
        }
    }
}
