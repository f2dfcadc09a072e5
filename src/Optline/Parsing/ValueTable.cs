using Optline.Conversion;
using Optline.Definition;

namespace Optline.Parsing;

/// <summary>A converted value, and where it was given.</summary>
internal readonly struct Given(in Match match, object? value, int previous)
{
    public readonly OptionName Name = match.Name!;
    public readonly Role Role = match.Role;
    public readonly Place Place = match.Place;

    /// <summary>For a counter, the count so far; for an array, one item or a list of them.</summary>
    public readonly object? Value = value;

    /// <summary>For an array, the index of the value that this one adds to; otherwise -1.</summary>
    public readonly int Previous = previous;

    public Given After(int other) => new(new Match { Name = Name, Role = Role, Place = Place }, Value, other);
}

/// <summary>
/// The values that the sources read so far have given. It never changes: a further source makes a new one.
/// </summary>
internal sealed class ValueTable
{
    /// <summary>The options that could follow the line; its command is the chosen one.</summary>
    public readonly Scope Scope;

    /// <summary>
    /// Whether the line is a request, such as for help, that needs no required values. The final values decide, so an
    /// option that was withdrawn or turned off again does not count.
    /// </summary>
    public readonly bool SkipsValidation;

    /// <summary>The words as they were passed. The program may have changed the array since.</summary>
    public readonly string[] Args;

    /// <summary>The words that no parameter took, where the syntax keeps them.</summary>
    public readonly string[] Rest;

    /// <summary>How many of the values the line itself gave. Those of the lower layers follow them.</summary>
    public readonly int FromLine;

    public readonly int Count;

    private readonly short startDepth;
    private readonly Given[] given;

    /// <summary>For each slot, one more than the index of its last value, so 0 where nothing gave one.</summary>
    private readonly int[] ends;

    /// <summary>
    /// The computed defaults that were used to choose a file. A result must reuse them, not recompute them.
    /// </summary>
    private Dictionary<Slot, object?>? usedDefaults;

    public ValueTable(CommandModel start, Scope scope, in Converter converted, string[] rest, string[] args)
    {
        startDepth = (short)start.Depth;
        Scope = scope;
        Rest = rest;
        Args = args;
        given = converted.Given;
        ends = converted.Ends;
        FromLine = Count = converted.Count;
        SkipsValidation = Scope.Command.Entry.IsExternal;
        for (var i = 0; i < Count; i++)
            SkipsValidation |= given[i].Name.Slot.SkipsValidation && IsOn(given[i].Name.Slot);
    }

    private ValueTable(CommandModel start, Scope scope)
    {
        (startDepth, Scope) = ((short)start.Depth, scope);
        (Rest, Args, given, ends) = ([], [], [], new int[scope.Command.Chain.Count]);
    }

    private ValueTable(ValueTable above, in Converter converted)
    {
        (startDepth, Scope, SkipsValidation) = (above.startDepth, above.Scope, above.SkipsValidation);
        (Rest, Args, FromLine, usedDefaults) = (above.Rest, above.Args, above.FromLine, above.usedDefaults);
        (given, ends, Count) = (converted.Given, converted.Ends, converted.Count);
    }

    /// <summary>The command that was asked to parse.</summary>
    public CommandModel Start => Command.Path()[startDepth];

    public CommandModel Command => Scope.Command;

    public ref readonly Given this[int index] => ref given[index];

    /// <summary>The table for a line whose words are not to be converted.</summary>
    public static ValueTable Empty(CommandModel start, Scope scope) => new(start, scope);

    /// <summary>A new table that adds a lower source's values for the parameters that are still empty.</summary>
    public ValueTable With(MatchList matches, Findings findings)
    {
        if (Command.UsesRules is Feature.Rules)
            matches.RemoveFrom(0, name => IsOverridden(name.Slot));
        if (matches.Count == 0)
            return this;
        var converter = new Converter(Command, findings, Count + matches.Count);
        converter.StartFrom(given, Count, ends);
        var joined = Command.Chain.FindAll(slot => slot.Settings.JoinSources && IsOn(slot));
        foreach (var slot in joined)
            converter.Ends[slot.Index] = 0;
        converter.Convert(matches);
        foreach (var slot in joined)
            converter.PutBelow(slot, LastIndexOf(slot));
        return new ValueTable(this, converter);
    }

    public ValueTable WithUsedDefault(Slot slot, object? value)
    {
        var copy = (ValueTable)MemberwiseClone();
        copy.usedDefaults = new(usedDefaults ?? []) { [slot] = value };
        return copy;
    }

    public bool TryGetUsedDefault(Slot slot, out object? value)
    {
        value = null;
        return usedDefaults is not null && usedDefaults.TryGetValue(slot, out value);
    }

    /// <summary>Whether a rule makes a value in this table override any that a lower source gives the slot.</summary>
    public bool IsOverridden(Slot slot) => HasRivalOf(slot, rule => rule.Overrides);

    /// <summary>Whether the slot is excluded, in a rule that <paramref name="counts"/>, by a given parameter.</summary>
    public bool HasRivalOf(Slot slot, Predicate<Rule> counts)
    {
        foreach (var owner in Command.Path())
        {
            foreach (var rule in owner.Rules)
            {
                if (counts(rule) && Array.Exists(rule.In(owner).RivalsOf(slot), Counts))
                    return true;
            }
        }
        return false;
    }

    /// <summary>Maps a position to a value's index, in the order that puts the lower layers before the line.</summary>
    public int InGivenOrder(int turn) => turn + FromLine < Count ? turn + FromLine : turn + FromLine - Count;

    public bool Has(Slot slot) => ends[slot.Index] > 0;

    /// <summary>Whether a lower source can still give it anything.</summary>
    public bool IsOpen(Slot slot) => !Has(slot) || slot.Settings.JoinSources;

    public int LastIndexOf(Slot slot) => ends[slot.Index] - 1;

    public Given LastOf(Slot slot) => given[ends[slot.Index] - 1];

    /// <summary>
    /// Whether the slot counts as given for rules and built-in behaviour. A flag that is off, or a negated option, does
    /// not.
    /// </summary>
    public bool IsOn(Slot slot) =>
        Has(slot) && (slot.IsFlag ? LastOf(slot).Value is not (false or 0) : !LastOf(slot).Name.Negates);

    /// <summary>
    /// As <see cref="IsOn"/>, except that turning off a flag which is on by default is a way to give its optional set.
    /// </summary>
    public bool Counts(Slot slot) =>
        IsOn(slot) || (Has(slot) && slot is { Settings.IsInOptionalSet: true, Parameter.defaultValue: true });

    /// <summary>Whether the program has this <see cref="RunSwitch"/>, and the user has given it.</summary>
    public bool IsSwitchedOn(Feature? option) =>
        option is RunSwitch flag && Command.Chain.Find(flag.Is) is { } slot && IsOn(slot);

    public Source SourceOf(Slot? slot) =>
        slot is not null && Has(slot) ? LastOf(slot).Place.Source : new Source(SourceKind.Default);

    /// <summary>The value of a parameter that was given. An array is a new one each time.</summary>
    public object? ValueOf(Slot slot)
    {
        var last = ends[slot.Index] - 1;
        return slot.IsArray ? Gather(first: -1, last) : Arrays.Copy(given[last].Value);
    }

    /// <summary>
    /// Collects the array's items from the values between <paramref name="first"/> and <paramref name="last"/>.
    /// </summary>
    public Array Gather(int first, int last)
    {
        var arrayType = given[last].Name.Slot.Parameter.type;
        var length = 0;
        for (var at = last; at >= 0; at = at == first ? -1 : given[at].Previous)
        {
            if (given[at].Value is { } value)
                length += value.GetType() == arrayType ? ((Array)value).Length : 1;
        }

        var array = NewArray.Of(arrayType, length);
        for (var at = last; at >= 0; at = at == first ? -1 : given[at].Previous)
        {
            if (given[at].Value is Array items && items.GetType() == arrayType)
                items.CopyTo(array, length -= items.Length);
            else if (given[at].Value is string text && array is string[] texts)
                texts[--length] = text;
            else if (given[at].Value is { } item)
                array.SetValue(item, --length);
        }
        return array;
    }
}
