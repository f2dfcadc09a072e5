using Optline.Definition;

namespace Optline.Parsing;

/// <summary>Gives an option the words that its spec asks for.</summary>
internal static class ValueReader
{
    /// <summary>
    /// Records the option in the word under the cursor, with the text that was
    /// <paramref name="attached"/> to it or the words that follow, unless <paramref name="lettersFollow"/> it.
    /// </summary>
    public static void Take(Reading reading, OptionName name, int letter, string? attached, bool lettersFollow = false)
    {
        var slot = name.Slot;
        var place = reading.Line.Here.AtLetter(letter);
        if (slot.Owner.Depth > reading.Scope.Command.Depth && reading.Scope.IsLine)
            Subcommands.Enter(reading, slot.Owner);
        if (lettersFollow)
            Record(reading, name, place, null);
        else if (FlagValues.AreTakenBy(slot, reading.Scope.Syntax))
            FlagValues.Take(reading, name, place, IsLookedPast(reading, slot, letter, attached) ? null : attached);
        else
            TakeValues(reading, name, place, IsLookedPast(reading, slot, letter, attached) ? null : attached);
        reading.ParsingEnded |= slot.EndsParsing && reading.Scope.IsLine && !name.Negates;
    }

    public static string? TakeUnlessOption(Reading reading) =>
        reading.Line.Peek() is { } next && !reading.Scope.LooksLikeOption(next) ? reading.Line.Take() : null;

    /// <summary>Whether an occurrence with a value attached goes on to take the words that follow.</summary>
    // Elsewhere, as in clap and argparse, "--ints=1" is complete, which is the way to have an operand follow.
    public static bool ReadsOnAfterAttached(Spec spec, Syntax syntax) =>
        spec.IsVariadic && syntax.readsOnAfterAttachedValue;

    /// <summary>Whether <c>--name=</c> takes the next word, where there is one that it could take.</summary>
    public static bool LooksPastEmpty(Spec spec, Syntax syntax) =>
        syntax.looksPastEmptyValue && spec.Mode != ValueMode.Attached;

    // An empty value at the end of a cluster, as in "-vn:", counts as the value.
    private static bool IsLookedPast(Reading reading, Slot slot, int letter, string? attached)
    {
        if (attached is not "" || letter > 1 || !LooksPastEmpty(slot.Spec, reading.Scope.Syntax))
            return false;
        return slot.Spec.Mode != ValueMode.Required
            || (reading.Line.Peek(isValueDue: true) is { } next && !IsForgotten(reading.Scope, next));
    }

    private static void TakeValues(Reading reading, OptionName name, Place place, string? attached)
    {
        var spec = name.Slot.Spec;
        var mode = name.Negates ? ValueMode.None : spec.Mode;
        var text = attached ?? mode switch
        {
            ValueMode.Required => TakeRequired(reading, name),
            ValueMode.Placed => TakeOptional(reading),
            _ => null,
        };
        if (mode == ValueMode.None && text is not null)
            ValueMistakes.Unexpected(reading, name, text);
        else if (mode == ValueMode.Required && text is null)
            ValueMistakes.Missing(reading, name, place, reading.Line.Peek());
        else
            Record(reading, name, place, text);

        var isOpen = spec.IsVariadic && (attached is null || ReadsOnAfterAttached(spec, reading.Scope.Syntax));
        var takesMore = (isOpen || spec.Words > 1) && text is not null && mode != ValueMode.None;
        if (takesMore && !(reading.Scope.Syntax.separatorEndsList && IsWholeList(name.Slot, text!)))
            TakeMore(reading, name, place);
    }

    private static bool IsWholeList(Slot slot, string text) =>
        slot is { Spec.IsVariadic: true, Parser: { yieldsItems: true, Separator: { } separator } }
        && text.Contains(separator);

    private static void Record(Reading reading, OptionName name, Place place, string? text)
    {
        if (name.Slot.Builtin != Builtin.None)
            TakeBuiltin(reading, name, place, text);
        else
            reading.Matches.Add(Role.Option, name, text, place, reading.Line.Here);
    }

    private static void TakeBuiltin(Reading reading, OptionName name, Place place, string? text)
    {
        var isVersionOfSubcommand = name.Slot.Builtin == Builtin.Version && reading.Scope.OpenDepth > 0;
        if (!isVersionOfSubcommand || !OptionMistakes.IsVersionWithValue(reading, name, place))
            reading.Request ??= new Request(name, text, reading.Line.Here);
    }

    private static void TakeMore(Reading reading, OptionName name, Place place)
    {
        var isVariadic = name.Slot.Spec.IsVariadic;
        for (var taken = 1; taken < name.Slot.MostWords; taken++)
        {
            if ((isVariadic ? TakeOptional(reading) : TakeRequired(reading, name)) is not { } text)
            {
                if (!isVariadic)
                    ValueMistakes.Missing(reading, name, place, null);
                return;
            }
            reading.Matches.Add(Role.MoreValue, name, text, place, reading.Line.Here);
        }
    }

    private static string? TakeOptional(Reading reading)
    {
        var scope = reading.Scope;
        var mayEnd = scope.IsLine && scope.Syntax.endsValuesAtSubcommand;
        var isAtSubcommand = mayEnd
            && reading.Line.Peek() is { } next
            && scope.Command.SubcommandNamed(next) is not null;
        return isAtSubcommand ? null : TakeUnlessOption(reading);
    }

    private static string? TakeRequired(Reading reading, OptionName name)
    {
        if (reading.Line.Peek(isValueDue: true) is not { } next)
            return null;
        if (next is not ['-' or '/', _, ..])
            return reading.Line.Take();
        if (IsForgotten(reading.Scope, next))
            return null;
        if (TakesBareName(reading.Scope) && reading.Scope.Find(next) is not null)
            ValueMistakes.WarnOfNameAsValue(reading, name, next);
        return reading.Line.Take();
    }

    private static bool TakesBareName(Scope scope) => scope.Syntax.takesBareNameAsValue;

    /// <summary>Whether the word after an option shows that its value was left out.</summary>
    private static bool IsForgotten(Scope scope, string word)
    {
        if (word is not ['-' or '/', _, ..] || (word[0] == '/' && !scope.MayHaveSlashName()))
            return false;
        if (TakesBareName(scope))
            return word == "--" || (scope.EndOfName(word) < word.Length && scope.NamedBy(word) is not null);
        return scope.Syntax.noticesForgottenValue && IsSpelledInFull(scope, word);
    }

    // "-?" asks for help only where no value is expected.
    private static bool IsSpelledInFull(Scope scope, string word)
    {
        var name = word[..scope.EndOfName(word)];
        var found = scope.Find(name.Length == 0 || Spec.IsShort(name) ? word : name);
        return word == "--" || found is not (null or { Kind: NameKind.Unlisted, Slot.IsBuiltin: true });
    }
}
