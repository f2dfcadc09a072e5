using System.Collections;
using Optline.Conversion;
using Optline.Definition;
using Optline.Parsing;
using Optline.Text;

namespace Optline.Sources;

/// <summary>
/// Turns values by key into the matches that a line would give. No value is ever parsed as an option.
/// </summary>
internal sealed class KeyedValues(CommandModel command, Findings findings, bool isTrusted = true)
{
    private readonly MatchList matches = new();
    private readonly Source source = new(SourceKind.Values)
    {
        Origin = isTrusted ? null : new(IsTrusted: false, PathsStartAtFile: false),
    };

    /// <summary>
    /// The parameter that a key of <see cref="ParseResult.ToDictionary"/> or of the model stands for.
    /// </summary>
    public static Slot? SlotOf(CommandModel command, string key)
    {
        var slot = command.FindSlot(key, isOperand: false) ?? command.FindSlot(key);
        return slot is { Parameter.isConstant: false } && slot.AppliesTo(command) ? slot : null;
    }

    /// <summary>As on a line, the default subcommand is chosen unless the command gets an operand of its own.</summary>
    public static CommandModel Chosen(CommandModel command, IReadOnlyDictionary<string, object?> values)
    {
        bool IsGiven(Slot slot) => slot.Spec.IsOperand && values.GetValueOrDefault(slot.KeyIn(command)) is not null;
        var staysHere = !command.HasLeadingOperands && command.Slots.All.Exists(IsGiven);
        return command.Default is { } below && !staysHere ? Chosen(below.Freeze(), values) : command;
    }

    /// <summary>The values, and the options of a line that they do not replace.</summary>
    public ValueTable Read(IReadOnlyDictionary<string, object?> values, ValueTable? line = null)
    {
        var given = new List<Slot>();
        foreach (var (key, value) in values)
        {
            if (SlotOf(command, key) is not { } slot || (!isTrusted && slot.Sources != OptionSources.Any))
            {
                RefuseKey(key);
            }
            else if (value is not null)
            {
                Add(slot, value);
                given.Add(slot);
            }
        }
        return line is null ? Finish(command.Root) : Carry(line, given);
    }

    /// <summary>Adds a value of the parameter's own type as it is.</summary>
    public void AddUnchecked(Slot slot, object value) => Add(slot, "", value, isFirst: true);

    /// <summary>The options that another line gave, as far as this command has them too.</summary>
    public ValueTable Carry(ValueTable line, List<Slot>? except = null)
    {
        for (var i = 0; i < line.FromLine; i++)
        {
            var given = line[i];
            if (!given.Name.Slot.IsOption
                || !command.IsWithin(given.Name.Slot.Owner)
                || except?.Contains(given.Name.Slot) == true)
            {
                continue;
            }
            matches.Add(given.Role, given.Name, null, given.Place, given.Place);
            matches.Items[matches.Count - 1].Value = given.Value;
        }
        return Finish(command.Root);
    }

    public ValueTable Finish(CommandModel start)
    {
        var converter = new Converter(command, findings, matches.Count);
        converter.Convert(matches);
        return new ValueTable(start, new Scope(command, start.Depth, isLine: true), converter, [], []);
    }

    private static List<object?>? ItemsOf(Slot slot, object value)
    {
        if (value is string || slot.ItemType.IsInstanceOfType(value) || value is not IEnumerable list)
            return null;
        var items = new List<object?>();
        foreach (var item in list is IDictionary pairs ? Entries(pairs) : list)
            items.Add(item);
        return items;
    }

    private static IEnumerable Entries(IDictionary pairs)
    {
        for (var entries = pairs.GetEnumerator(); entries.MoveNext();)
            yield return entries.Entry;
    }

    private void RefuseKey(string key)
    {
        var keys = command.Chain.FindAll(slot => slot.IsVisible && slot.AppliesTo(command))
            .ConvertAll(slot => slot.KeyIn(command));
        var hint = Spelling.Nearest(key, keys) is { } nearest ? Phrases.DidYouMean(nearest) : null;
        findings.Add(
            ErrorKind.UnknownOption, Messages.UnknownOption.With(Phrases.Clip(key)), hint, findings.MarkAll(source));
    }

    private void Add(Slot slot, object value)
    {
        var items = ItemsOf(slot, value);
        var (words, count) = (slot.Spec.Words, items?.Count ?? 1);
        if (items is not null && !slot.IsArray)
        {
            RefuseCount(slot, new Arity(1, 1), ErrorKind.UnexpectedValue);
        }
        else if (count % words != 0 || (count > words && !slot.TakesAnyNumber))
        {
            RefuseCount(
                slot, new Arity(words, words), count < words ? ErrorKind.MissingValue : ErrorKind.UnexpectedValue);
        }
        else if (items is null)
        {
            Add(
                slot,
                TypedValues.TextOf(value),
                new TypedValues(slot, slot.Parser, findings, source.Origin).Read(value),
                isFirst: true);
        }
        else if (items.Count > 0 || slot.Parser is { yieldsItems: true })
        {
            AddItems(slot, items);
        }
        else if (!slot.IsRequired)
        {
            matches.Add(Role.NoItems, slot.MainName, null, PlaceOf(""), default);
        }
    }

    private void AddItems(Slot slot, List<object?> items)
    {
        var reader = new TypedValues(slot, slot.Parser!.ItemParser, findings, source.Origin);
        var values = items.ConvertAll(reader.Read);
        if (!slot.Parser.yieldsItems || values.Exists(value => value is Refusal))
        {
            for (var i = 0; i < items.Count; i++)
                Add(slot, TypedValues.TextOf(items[i]), values[i], isFirst: i == 0);
            return;
        }
        // The parser of a list may check it as a whole.
        var list = NewArray.Of(slot.Parameter.type, values.Count);
        ((ICollection)values).CopyTo(list, 0);
        Add(slot, slot.Parser.Write(list), (object?)slot.Parser.Check(list) ?? list, isFirst: true);
    }

    private void Add(Slot slot, string text, object? value, bool isFirst)
    {
        var place = PlaceOf(text);
        matches.Add(
            !isFirst ? Role.MoreValue : slot.Spec.IsOperand ? Role.Operand : Role.Option,
            slot.MainName,
            text,
            place,
            place);
        matches.Items[matches.Count - 1].Value = value;
    }

    private Place PlaceOf(string text) => new(text, source, findings.Reserve(1));

    private void RefuseCount(Slot slot, Arity expected, ErrorKind kind) =>
        findings.Add(
            kind, Messages.Takes.With(slot.MainName.Label, expected.InWords), null, findings.MarkAll(source), slot);
}
