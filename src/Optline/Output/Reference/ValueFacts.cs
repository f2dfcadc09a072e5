using Optline.Conversion;
using Optline.Definition;
using Optline.Text;

namespace Optline.Output.Reference;

/// <summary>
/// Records a parser's behaviour in a document, so that a later release can tell whether it has changed.
/// </summary>
internal static class ValueFacts
{
    /// <summary>Sample texts that together reveal a parser's radix and unit.</summary>
    private static readonly string[] Probes = ["7", "10", "100", "1000", "1.5", "10s", "1KB", "10%"];

    /// <summary>
    /// The parser's results for some sample texts. Only numbers are recorded, since they are the same on every machine.
    /// </summary>
    public static JsonObject? Samples(Slot slot)
    {
        var samples = new JsonObject();
        foreach (var text in slot.Parser?.Choices is { Count: > 0 } choices ? choices : Probes)
            samples.With(text, Sample(slot, text));
        return samples.IsEmpty ? null : samples;
    }

    public static string? Sample(Slot slot, string text)
    {
        var type = slot.ItemType;
        var isNumber = (type.IsPrimitive && type != typeof(bool))
            || type == typeof(decimal)
            || type == typeof(TimeSpan);
        return (isNumber ? slot.Parser?.Read(text, slot.Owner.ValueContext) : null) switch
        {
            null or Refusal or Array { Length: not 1 } => null,
            var value => Invariant.Text((value as Array)?.GetValue(0) ?? value),
        };
    }

    /// <summary>Describes the steps of a parser that its type and its checks do not show.</summary>
    public static string Steps(ValueParser? parser) => parser switch
    {
        null => "",
        ExpandingParser expanding => $"Expanded({Steps(expanding.Inner)})",
        FileRelativeParser relative => $"RelativeToFile({Steps(relative.Inner)})",
        WrappingParser check => Steps(check.Inner),
        MappedParser => "Function",
        ShellWordsParser => "ShellWords",
        _ => parser.GetType().Assembly == typeof(ValueParser).Assembly ? "" : parser.GetType().Name,
    };
}
