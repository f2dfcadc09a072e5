using Optline.Definition;

namespace Optline.Compatibility;

/// <summary>
/// Finds the options and operands that are gone, are newly needed, or take their words in another way.
/// </summary>
internal sealed class ParameterBreaks(Breaks breaks)
{
    private readonly CommandModel command = breaks.Command;
    private readonly HashSet<Slot> heirs = [];

    public void Compare()
    {
        breaks.Was.Options.ForEach(CompareOption);
        CompareAllOperands();
        foreach (var slot in command.Slots.All.FindAll(slot => slot.IsRequired && !heirs.Contains(slot)))
            breaks.Add($"{slot.MainName.Label} is new, and required");
        foreach (var slot in command.Slots.All.FindAll(slot => !slot.IsRequired && !heirs.Contains(slot)))
            CheckNew(slot);
        // A document lists neither respelled names nor the negations of hidden aliases.
        var names = command.Slots.All.SelectMany(slot => slot.Spec.Names.Concat(slot.Spec.Negations));
        foreach (var name in names.Except(breaks.Was.Options.SelectMany(option => option.AllNames)))
            CheckNewName(name);
    }

    private void CheckNew(Slot slot)
    {
        if (slot.Spec.IsOperand && breaks.KeptWords)
            breaks.Add($"{slot.MainName.Label} is new, and takes a word that used to be passed on");
    }

    private void CheckNewName(string name)
    {
        if (breaks.Meant(name) is not null)
            breaks.Add($"'{name}' is now an option of this command, and hides another of that name");
        else if (breaks.KeptOptions)
            breaks.Add($"'{name}' is new, and is no longer passed on");
    }

    private void CompareAllOperands()
    {
        var trailing = breaks.Was.Arguments.FindAll(operand => operand.IsNoted("afterDashes"));
        var plain = breaks.Was.Arguments.FindAll(operand => !operand.IsNoted("afterDashes"));
        if (command.Slots.Trailing is [var taker, ..] takers)
        {
            CompareOperands(plain, command.Slots.Operands);
            CompareOperands(trailing, takers);
            if (trailing is [] && plain is not [])
                breaks.Add($"the words after '--' now go to {taker.Text}");
            return;
        }
        CompareOperands([.. plain, .. trailing], command.Slots.Operands);
        if (trailing is not [] && plain.Find(operand => !operand.Is("required")) is { } optional)
            breaks.Add($"a word after '--' may now go to <{optional.Name}>");
    }

    private void CompareOption(BaselineNode option)
    {
        var names = option.AllNames.FindAll(name => breaks.Meant(name) == option);
        var heir = names.Select(command.Scope.Find).FirstOrDefault(found => found is not null);
        foreach (var name in heir is null ? names.Take(1) : names)
        {
            if (command.Scope.Find(name) is not { } named)
                breaks.Add($"the option '{name}' is gone");
            else if (!named.Means(heir!))
                breaks.Add($"'{name}' used to mean '{option.Name}', and now means '{named.Slot.Spec.Name}'");
        }
        if (breaks.KnowsReading && heir is { Negates: false } && heir.Slot.IsBuiltin != option.IsNoted("builtin"))
            breaks.Add($"'{option.Name}' is {(heir.Slot.IsBuiltin ? "now" : "no longer")} answered by the library");
        if (heir is null || heir.Slot.IsBuiltin || option.IsNoted("builtin"))
            return;
        if (option.Is("recursive") && !heir.Slot.IsGlobal && breaks.Was.Commands.Count > 0)
            breaks.Add($"'{option.Name}' can no longer follow a subcommand");
        if (option.Note("negates") is null && !heir.Negates)
            CompareShape(option, heir.Slot, $"'{option.Name}'");
    }

    private void CompareShape(BaselineNode option, Slot slot, string label)
    {
        heirs.Add(slot);
        if (option.IsNoted("repeatable") && !slot.Accumulates)
            breaks.Add($"{label} can no longer be repeated to add up");
        var value = option.Arguments.FirstOrDefault();
        if (ChangeOfMode(option, value, slot.Spec.Mode) is { } change)
            breaks.Add($"{label} {change}");
        else if (value is not null)
            CompareWords(value, slot, label);
        new ValueBreaks(breaks, option, slot, label).Compare(value);
    }

    private static string? ChangeOfMode(BaselineNode option, BaselineNode? value, ValueMode now)
    {
        var was = value is null ? ValueMode.None
            : value.Is("required") ? ValueMode.Required
            : option.IsNoted("attachedOnly") ? ValueMode.Attached
            : ValueMode.Placed;
        return (was, now) switch
        {
            (not ValueMode.None, ValueMode.None) => "no longer takes a value",
            (not ValueMode.Required, ValueMode.Required) => "now needs a value",
            (ValueMode.None or ValueMode.Attached, ValueMode.Placed) => "now takes the next word for its value",
            (ValueMode.Required or ValueMode.Placed, ValueMode.Attached) => "now takes its value only when attached",
            _ => null,
        };
    }

    private void CompareWords(BaselineNode value, Slot slot, string label)
    {
        var fewest = slot.Spec.IsVariadic ? Math.Max(slot.Parameter.arity?.Min ?? 1, 1) : slot.Spec.Words;
        var wasFewest = value.Is("required") ? value.FewestWords : value.MostWords == slot.MostWords ? fewest : 1;
        if (fewest > wasFewest)
            breaks.Add($"{label} now needs {fewest} words");
        else if (slot.MostWords < value.MostWords)
            breaks.Add($"{label} now takes {new Arity(0, slot.MostWords)}");
        else if (slot.IsOption && slot.MostWords > value.MostWords && breaks.Was.TookWords)
            breaks.Add($"{label} now takes more words, which may have been meant as operands");
    }

    private void CompareOperands(List<BaselineNode> operands, IReadOnlyList<OptionName> now)
    {
        for (var i = 0; i < operands.Count; i++)
        {
            var (operand, label) = (operands[i], $"<{operands[i].Name}>");
            var namesake = now.FindIndex(name => name.Slot.Parameter.key == operand.Name);
            if (i >= now.Count)
                breaks.Add($"the operand {label} is gone");
            else if (namesake >= 0 && namesake != i)
                breaks.Add($"{label} was operand {i + 1}, and is now operand {namesake + 1}");
            else
                CompareOperand(operand, now[i].Slot, label, sharesWords: operands.Count > 1);
            if (namesake >= 0)
                heirs.Add(now[namesake].Slot);
        }
    }

    private void CompareOperand(BaselineNode operand, Slot slot, string label, bool sharesWords)
    {
        var takesMore = slot.MostWords > operand.MostWords && (sharesWords || breaks.KeptWords);
        var isBeforeOther = command.Slots.GroupOf(slot)[^1].Slot != slot;
        var yieldsItsWord = operand.Is("required") && !slot.IsRequired && sharesWords && !isBeforeOther
            && command.Slots.GroupOf(slot)
                .Exists(other => other.Slot != slot && (!other.Slot.IsRequired || other.Slot.Spec.IsVariadic));
        if ((takesMore && (isBeforeOther || breaks.KeptWords)) || yieldsItsWord)
            breaks.Add($"{label} now gets other words of the line");
        heirs.Add(slot);
        CompareWords(operand, slot, label);
        new ValueBreaks(breaks, operand, slot, label).Compare(operand);
    }
}
