using Optline.Definition;
using Optline.Parsing;

namespace Optline.Results;

/// <summary>Caches what a result computes lazily from its values.</summary>
internal sealed class ResultCache(ValueTable values)
{
    private readonly Dictionary<Slot, object?> defaults = [];
    private readonly List<Slot> beingComputed = [];

    public bool HasPrintedWarnings { get; set; }

    public IReadOnlyList<Occurrence> Occurrences => field ??= List(ofOperands: false).AsReadOnly();

    public IReadOnlyList<Occurrence> Operands => field ??= List(ofOperands: true).AsReadOnly();

    public IReadOnlyList<string> Rest => field ??= Array.AsReadOnly(values.Rest);

    /// <summary>A computed default, which is evaluated once for each result.</summary>
    public object? DefaultOf(Slot slot, ParseResult result)
    {
        lock (defaults)
        {
            if (!values.TryGetUsedDefault(slot, out var value) && !defaults.TryGetValue(slot, out value))
                defaults[slot] = value = Compute(slot, result);
            return Arrays.Copy(value);
        }
    }

    private object? Compute(Slot slot, ParseResult result)
    {
        if (beingComputed.Contains(slot))
        {
            throw DefinitionException.In(
                slot.Spec, "its default depends on itself; ask whether the other was given, with Has");
        }
        beingComputed.Add(slot);
        using var hosting = result.run?.HostOverride?.Enter();
        try
        {
            return Defaults.Computed(slot, result);
        }
        finally
        {
            beingComputed.Remove(slot);
        }
    }

    private List<Occurrence> List(bool ofOperands)
    {
        var occurrences = new List<Occurrence>();
        for (var turn = 0; turn < values.Count; turn++)
        {
            var at = values.InGivenOrder(turn);
            var (given, spec) = (values[at], values[at].Name.Slot.Spec);
            if (ofOperands ? !spec.IsOperand : given.Role is not (Role.Option or Role.NoItems))
                continue;
            var value = spec.TakesManyWords && !ofOperands ? WordsFrom(at) : given.Value;
            occurrences.Add(new Occurrence(given.Name, value, given.Place.Source));
        }
        return occurrences;
    }

    /// <summary>All the values of the occurrence that starts at an index.</summary>
    private Array? WordsFrom(int first)
    {
        if (values[first].Value is null)
            return null;
        var last = first;
        while (last + 1 < values.Count && values[last + 1].Role == Role.MoreValue && values[last + 1].Previous == last)
            last++;
        return values.Gather(first, last);
    }
}
