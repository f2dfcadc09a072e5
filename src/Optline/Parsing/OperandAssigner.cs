using Optline.Conversion;
using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>
/// Assigns words to operands: first what each required operand needs, then the spare words from the left.
/// </summary>
internal static class OperandAssigner
{
    /// <summary>Gives each operand word its parameter's name, or else another role.</summary>
    public static void Assign(MatchList matches, Scope scope, Findings findings)
    {
        var slots = scope.Command.Slots;
        if (slots.Trailing is null)
        {
            Share(matches, slots.Operands, scope, findings, null);
            return;
        }
        Share(matches, slots.Operands, scope, findings, Messages.PutAfterDashes.With(slots.Trailing[0].Text));
        for (var i = 0; i < matches.Count; i++)
        {
            if (matches.Items[i].Role == Role.Trailing)
                matches.Items[i].Role = Role.Operand;
        }
        Share(matches, slots.Trailing, scope, findings, null);
    }

    public static int Fewest(Slot slot)
    {
        if (!slot.IsRequired)
            return 0;
        return slot.Spec.IsVariadic ? Math.Max(1, slot.Parameter.arity?.Min ?? 1) : slot.Spec.Words;
    }

    private static void Share(
        MatchList matches, IReadOnlyList<OptionName> operands, Scope scope, Findings findings, Message? hint)
    {
        var needed = 0L;
        for (var i = 0; i < operands.Count; i++)
            needed += Fewest(operands[i].Slot);

        var left = CountWords(matches, needed, findings);
        var at = Next(matches, 0);
        Refusal? skipped = null;
        for (var i = 0; i < operands.Count && left > 0; i++)
        {
            var slot = operands[i].Slot;
            needed -= Fewest(slot);
            var spare = Math.Min(left - needed, slot.MostWords);
            var share = (int)Math.Min(left, Math.Max(Fewest(slot), spare));
            skipped = share > 0 && !slot.IsRequired ? ReasonToSkip(operands, i, matches.Items[at].Text!, left) : null;
            if (skipped is not null)
                continue;
            if (share > 0 && share < slot.Spec.Words)
                Errors.Missing(findings, scope, slot);
            for (left -= share; share > 0; share--, at = Next(matches, at + 1))
                matches.Items[at].Name = operands[i];
        }
        if (left > 0)
            LeaveSurplus(matches, at, scope, findings, skipped?.Reason ?? hint);
    }

    private static int Next(MatchList matches, int at)
    {
        while (at < matches.Count && !matches.Items[at].IsFree)
            at++;
        return at;
    }

    /// <summary>
    /// Counts the operand words. A word after an unknown option counts only if the required operands need it.
    /// </summary>
    private static int CountWords(MatchList matches, long needed, Findings findings)
    {
        var count = 0;
        for (var at = Next(matches, 0); at < matches.Count; at = Next(matches, at + 1))
            count++;
        for (var at = 0; at < matches.Count && count > needed; at++)
        {
            if (matches.Items[at] is not { Role: Role.AmbiguousOperand, Name: null })
                continue;
            matches.Items[at].Role = Role.SetAside;
            findings.NoteUnsure();
            count--;
        }
        return count;
    }

    /// <summary>An optional operand with choices is skipped if the word is not one of them.</summary>
    private static Refusal? ReasonToSkip(IReadOnlyList<OptionName> operands, int index, string word, int left)
    {
        var slot = operands[index].Slot;
        if (slot.Parser!.Choices.Count == 0 || Refuse(slot, word) is not { IsAmbiguous: false } refusal)
            return null;
        return IsMistypedChoice(operands, index, word, left) ? null : refusal;
    }

    /// <summary>
    /// Detects "1 until 3" for <c>[(to|for)] [&lt;end&gt;]</c>, where skipping the choice would turn one typo into two
    /// errors: a bad end and a surplus word.
    /// </summary>
    private static bool IsMistypedChoice(IReadOnlyList<OptionName> operands, int choice, string word, int left)
    {
        var room = 0L;
        for (var i = choice + 1; i < operands.Count; i++)
            room += operands[i].Slot.MostWords;
        if (room == 0 || left <= room)
            return false;
        var next = operands[choice + 1].Slot;
        return Refuse(next, word) is not null && next.Parser!.Choices.Count == 0;
    }

    private static Refusal? Refuse(Slot slot, string word) =>
        slot.Parser!.Read(word, slot.Owner.ValueContext) as Refusal;

    /// <summary>
    /// Suggests repeating an array's option, since other parsers give an array all the words that follow.
    /// </summary>
    private static Message? AsRepeat(MatchList matches, int at) =>
        at > 0
            && matches.Items[at - 1] is { Role: Role.Option, Name: { Slot: { IsArray: true, Accumulates: true } } name }
        && name.Slot.Spec is { TakesManyWords: false, Mode: ValueMode.Required }
            ? Phrases.DidYouMean(name.Text + " " + Phrases.Clip(matches.Items[at].Text!))
            : null;

    private static Message? AsFlagValue(MatchList matches, int at, Scope scope) =>
        FlagValues.FlagBefore(matches, at) is { } flag
            ? ValueMistakes.FlagHint(scope.Command, flag, BooleanParser.Read(matches.Items[at].Text!) as bool?)
            : null;

    /// <summary>Whether a word that no operand takes goes to <c>Rest</c> instead of being an error.</summary>
    public static bool KeepsSurplus(Syntax syntax) => syntax.keepUnknown || syntax.keepsSpareWords;

    private static void LeaveSurplus(MatchList matches, int at, Scope scope, Findings findings, Message? hint)
    {
        hint ??= findings.MustRedact(scope.Command)
            ? null
            : AsRepeat(matches, at) ?? AsFlagValue(matches, at, scope);
        for (; at < matches.Count; at = Next(matches, at + 1), hint = null)
        {
            ref var match = ref matches.Items[at];
            var isKept = KeepsSurplus(scope.Syntax);
            if (!isKept && match.Role != Role.AmbiguousOperand)
                Errors.UnexpectedOperand(findings, scope.Command, match.Text!, match.Place, hint);
            match.Role = isKept ? Role.Rest : Role.SetAside;
        }
    }
}
