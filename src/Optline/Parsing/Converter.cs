using Optline.Conversion;
using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>
/// Turns the matches of one source into values.
/// Sources come highest first, so a parameter that already has a value keeps it.
/// </summary>
internal struct Converter(CommandModel command, Findings findings, int capacity)
{
    public const int HighestCount = 1000;

    public readonly Given[] Given = new Given[capacity];
    public readonly int[] Ends = new int[command.Chain.Count];
    public int Count;

    /// <summary>How many values came from higher sources.</summary>
    private int inherited;

    /// <summary>Converts the matches of a command line.</summary>
    public static ValueTable Convert(in ParsedLine line, string[] args, Findings findings)
    {
        var matches = line.Matches;
        OperandAssigner.Assign(matches, line.Scope, findings);
        if (OperatingSystem.IsWindows() && line.Scope.Command.HasManyPaths)
            WindowsPaths.ExpandWildcards(matches, line.Scope.Command.Host);
        var converter = new Converter(line.Scope.Command, findings, matches.Count);
        converter.Convert(matches);
        return new ValueTable(line.Start, line.Scope, converter, RestOf(matches), args);
    }

    /// <summary>
    /// Converts one word to a value or a <see cref="Refusal"/>; <paramref name="file"/> is where it was read.
    /// </summary>
    public static object? Read(
        OptionName name, string text, string? file, Findings? findings = null, FileOrigin? origin = null)
    {
        var context = name.Slot.Owner.ValueContext;
        if (name.Slot.Parser is not { } parser)
            return ReadFlag(name, text);
        if (findings is not null && parser.makesFiles)
            context = context.NotingFilesIn(findings.FilesToAddTo());
        context = file is null ? context : context.InFile(file);
        return parser.Read(
            text, origin is FileOrigin ? context.From(origin, isPath: parser.Paths is not null) : context);
    }

    public void StartFrom(Given[] earlier, int count, int[] ends)
    {
        Array.Copy(earlier, Given, count);
        Array.Copy(ends, Ends, ends.Length);
        inherited = Count = count;
    }

    public void Convert(MatchList matches)
    {
        var repeatsEnum = false;
        for (var i = 0; i < matches.Count; i++)
        {
            ref var match = ref matches.Items[i];
            if (match.Name?.Slot is not { } slot)
                continue;
            var last = Ends[slot.Index] - 1;
            var isOverridden = last >= 0 && last < inherited;
            var needsRemark = last >= 0 ? slot.RefusesRepeat : slot.IsDeprecated;
            if (isOverridden || (needsRemark && !Repeats.Allow(findings, match, isRepeat: last >= 0)))
                continue;
            if (!TryConvert(match, out var value))
                continue;
            Store(match, value, last);
            repeatsEnum |= last >= 0 && value is Enum;
            if (match.Value is not null)
                continue;
            if (match.Role == Role.Operand && match.Text is ['t' or 'T', _, _, _] or ['f' or 'F', _, _, _, _])
                Misreadings.WarnOfTruthAsPath(matches, i, findings);
            if (match.Text is not null && slot.Parser is { yieldsItems: true })
                Misreadings.WarnOfList(match, findings);
        }
        if (repeatsEnum)
            Misreadings.WarnOfRepeatedFlags(Given, inherited, Count, findings);
    }

    /// <summary>Puts the items that this source has given a list before those of the higher sources.</summary>
    /// <param name="slot">The list.</param>
    /// <param name="higher">The index of the higher sources' last value.</param>
    public readonly void PutBelow(Slot slot, int higher)
    {
        var head = higher;
        while (Given[head].Previous >= 0)
            head = Given[head].Previous;
        // A negation empties the list, of the lower sources' items too.
        if (!Given[head].Name.Negates)
            Given[head] = Given[head].After(Ends[slot.Index] - 1);
        Ends[slot.Index] = higher + 1;
    }

    private static string[] RestOf(MatchList matches)
    {
        List<string>? rest = null;
        for (var i = 0; i < matches.Count; i++)
        {
            if (matches.Items[i].Role == Role.Rest || (matches.Items[i].Role == Role.Dashes && rest is not null))
                (rest ??= []).Add(matches.Items[i].Text!);
        }
        return rest?.ToArray() ?? [];
    }

    /// <summary>
    /// Reads a flag's value from a source that spells it out: yes or no, or for a counter also a count.
    /// </summary>
    private static object ReadFlag(OptionName name, string text)
    {
        var mayCount = name.Slot.IsCounter && !name.Negates;
        if (mayCount && new IntegerParser(typeof(int), 10).Read(text, name.Slot.Owner.ValueContext) is int count)
            return count is >= 0 and <= HighestCount ? count : new Refusal(Messages.ExpectedCount.With(HighestCount));
        var read = BooleanParser.Read(text);
        return read is bool on ? on != name.Negates : read;
    }

    private static object? ValueWithoutText(in Match match)
    {
        var slot = match.Name!.Slot;
        if (match.Role == Role.NoItems)
            return NewArray.Of(slot.Parameter.type, 0);
        if (!match.Name.Negates)
            return slot.Parser is null ? BooleanParser.True : slot.Parameter.implied;
        var hasOff = slot.IsCounter || (slot.ItemType == typeof(bool) && !slot.IsArray);
        return hasOff ? BooleanParser.False : null;
    }

    private readonly object? ValueOfText(in Match match, string text)
    {
        var mayHaveLostBackslash = (OperatingSystem.IsWindows() || text is [_, ':', ..]) && text.Contains('"');
        var refusal = mayHaveLostBackslash ? WindowsPaths.RefuseEscapedQuote(match) : null;
        return refusal ?? Read(match.Name!, text, match.TextPlace.File, findings, match.TextPlace.Origin);
    }

    private readonly bool TryConvert(in Match match, out object? value)
    {
        var slot = match.Name!.Slot;
        value = null;
        if (match.Text is not null && findings.IsAbandoned(slot))
            return false;
        value = match.Value ?? (match.Text is null ? ValueWithoutText(match) : ValueOfText(match, match.Text));
        if (value is not Refusal refusal)
            return true;
        if (match.Role == Role.AmbiguousOperand)
            findings.MarkAttempted(slot);
        else
            Errors.InvalidValue(findings, command, match, refusal);
        return false;
    }

    private void Store(in Match match, object? value, int last)
    {
        var slot = match.Name!.Slot;
        var replaces = last < 0 || match.Name.Negates || (match.Role == Role.Option && !slot.Accumulates);
        if (slot.IsCounter && value is bool isOn)
            value = !isOn ? 0 : replaces ? 1 : (int)Given[last].Value! + 1;
        Given[Count++] = new Given(match, value, slot.IsArray && !replaces ? last : -1);
        Ends[slot.Index] = Count;
    }
}
