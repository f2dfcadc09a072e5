using Optline.Definition;
using Optline.Parsing;

namespace Optline.Results;

/// <summary>The lists that a result makes from its matches when it is asked for them.</summary>
internal static class Listing
{
    public static List<Occurrence> Occurrences(Reading reading, bool ofOperands)
    {
        var occurrences = new List<Occurrence>();
        for (var turn = 0; turn < reading.Count; turn++)
        {
            var at = reading.InGivenOrder(turn);
            if (reading.Matches[at] is not { Name: { Slot: var slot } name } match || (ofOperands ? !slot.Spec.IsOperand : match.Role != Role.Option))
                continue;
            var value = slot.Spec.TakesManyWords && !ofOperands ? Words(reading, at, slot) : match.Value;
            occurrences.Add(new Occurrence(name, value, reading.Line.SourceOf(match.Word)));
        }
        return occurrences;
    }

    public static List<string> Rest(Reading reading)
    {
        var rest = new List<string>();
        for (var i = 0; i < reading.Count; i++)
        {
            if (reading.Matches[i].Role == Role.Rest)
                rest.Add((string)reading.Matches[i].Value!);
        }
        return rest;
    }

    private static Array? Words(Reading reading, int first, Slot slot)
    {
        var items = new List<object?>();
        for (var at = first; at == first || (at < reading.Count && reading.Matches[at].Role == Role.MoreValue && reading.Matches[at].Name?.Slot == slot); at++)
        {
            if (reading.Matches[at].Value is not { } value)
                return null;
            foreach (var item in value.GetType() == slot.Parameter.type ? (Array)value : new[] { value })
                items.Add(item);
        }
        var array = Array.CreateInstanceFromArrayType(slot.Parameter.type, items.Count);
        for (var i = 0; i < items.Count; i++)
            array.SetValue(items[i], i);
        return array;
    }
}
