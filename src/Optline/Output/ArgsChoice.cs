using Optline.Definition;
using Optline.Parsing;
using Optline.Results;
using Optline.Sources;
using Optline.Text;

namespace Optline.Output;

/// <summary>The ways in which words can differ from the usual order.</summary>
[Flags]
internal enum ArgsLayout
{
    /// <summary>Options precede the operands that stand before a subcommand or a <c>--</c>.</summary>
    OptionsFirst = 1,

    /// <summary>The words of <c>Rest</c> precede the last operands.</summary>
    RestFirst = 2,
}

/// <summary>
/// Chooses the words of <c>ToArgs</c>. Which order gives the same values depends on the whole syntax, so the engine
/// reads each candidate back.
/// </summary>
/// <param name="start">The command that is to parse the words.</param>
/// <param name="chosen">The command that they must choose.</param>
/// <param name="given">The parameters that they must give.</param>
/// <param name="valueOf">The value of each.</param>
/// <param name="rest">The words that must end up in <c>Rest</c>.</param>
internal sealed class ArgsChoice(
    CommandModel start, CommandModel chosen, List<Slot> given, Func<Slot, object?> valueOf, string[] rest)
{
    private const int MostPlacesTried = 32;

    private static readonly ArgsLayout[] Layouts =
        [default, ArgsLayout.OptionsFirst, ArgsLayout.RestFirst, ArgsLayout.OptionsFirst | ArgsLayout.RestFirst];

    /// <summary>The parameters that a line itself gave.</summary>
    private List<Slot> typed = [];

    public static string[] For(ParseResult result)
    {
        var values = result.values;
        var given = new List<Slot>(result.Chosen.Chain.FindAll(values.Has));
        var choice = new ArgsChoice(values.Start, result.Chosen, given, values.ValueOf, values.Rest)
        {
            typed = given.FindAll(slot => values.LastIndexOf(slot) < values.FromLine),
        };
        return choice.InAnyLayout(layout => ArgsWriter.Write(result, layout))
            ?? choice.AsTyped(values)
            ?? ArgsWriter.Write(result, default);
    }

    public static string[] For(CommandModel command, IReadOnlyDictionary<string, object?> values)
    {
        foreach (var (key, value) in values)
            CheckValue(command, key, value);
        if (new List<string>(values.Keys).Exists(key => SlotOf(command, key)!.Owner != command))
            return WithParents(command, values);
        var given = command.Slots.All.FindAll(slot => values.GetValueOrDefault(slot.Key) is not null);
        string[] Write(ArgsLayout layout) => ArgsWriter.Write(command, given, slot => values[slot.Key], layout);
        return new ArgsChoice(command, command, given, slot => values[slot.Key], []).InAnyLayout(Write)
            ?? Write(default);
    }

    private static Slot? SlotOf(CommandModel command, string key) =>
        KeyedValues.SlotOf(command, key) ?? command.Slots.ByKey.GetValueOrDefault(key);

    private static string[] WithParents(CommandModel command, IReadOnlyDictionary<string, object?> values)
    {
        var (given, start) = (new KeyedValues(command, new Findings(isTrial: true)), command);
        foreach (var (key, value) in values)
        {
            if (value is null || SlotOf(command, key) is not { Parameter.isConstant: false } slot)
                continue;
            given.AddUnchecked(slot, value);
            start = slot.Owner == command || slot.IsGlobal ? start : command.Root;
        }
        return For(new ParseResult(given.Finish(start), ending: new Ending(new Page(), [])));
    }

    private static void CheckValue(CommandModel command, string key, object? value)
    {
        if (SlotOf(command, key) is not { } slot)
            throw new DefinitionException($"'{command}' has no parameter with the key '{key}'; leave it out.");
        if (value is null || slot.Parameter.type.IsInstanceOfType(value))
            return;
        var wanted = slot.ItemType.Name + (slot.IsArray ? "[]" : "");
        throw DefinitionException.In(slot.Spec, $"a {value.GetType().Name} is not its type of value; give a {wanted}");
    }

    private string[]? InAnyLayout(Func<ArgsLayout, string[]> write)
    {
        try
        {
            foreach (var layout in Layouts)
            {
                if (write(layout) is var words && ReadsBack(words))
                    return words;
            }
        }
        catch (DefinitionException)
        {
            // No layout can write the values. If the fallbacks cannot either, the caller gets the same exception.
        }
        return null;
    }

    /// <summary>The line as it was typed, with the options of the lower layers put in.</summary>
    private string[]? AsTyped(ValueTable values)
    {
        var added =
            ArgsWriter.WriteOptionsAlone(given.FindAll(slot => !typed.Contains(slot)), valueOf);
        for (var place = 0; place <= Math.Min(values.Args.Length, added.Count == 0 ? 0 : MostPlacesTried); place++)
        {
            var words = new List<string>(values.Args);
            words.InsertRange(place, added);
            if (ReadsBack(words.ToArray()))
                return words.ToArray();
        }
        return null;
    }

    private bool ReadsBack(string[] words)
    {
        var session = new ParseSession(start, words, isTrial: true);
        var again = Converter.Convert(session.Line, words, session.Findings);
        var isSameCommand = again.Command == chosen || (chosen.Entry.IsExternal && again.Command.Name == chosen.Name);
        return session.Line.Request is null && !session.Findings.HasErrors && isSameCommand
            && Joined(again.Rest) == Joined(rest)
            && chosen.Chain.TrueForAll(slot => IsSame(slot, again));
    }

    private bool IsSame(Slot slot, ValueTable again)
    {
        if (!given.Contains(slot))
            return !again.Has(slot);
        return again.Has(slot)
            ? TextOf(slot, again.ValueOf(slot)) == TextOf(slot, valueOf(slot))
            : valueOf(slot) is Array { Length: 0 } || (slot.IsFlag && valueOf(slot) is false or 0 && MayLeaveOff(slot));
    }

    /// <summary>
    /// Whether a flag that is off may be omitted, as it may have no word for "off". It may not if the line turned off
    /// its default, which shows that such words exist.
    /// </summary>
    private bool MayLeaveOff(Slot flag) => !flag.Parameter.hasDefault || !typed.Contains(flag);

    private static string? TextOf(Slot slot, object? value) =>
        value is null ? null : Joined(ArgsWriter.TextsOf(slot, value).ToArray());

    private static string Joined(string[] words) => string.Concat(Array.ConvertAll(words, word => word + "\0"));
}
