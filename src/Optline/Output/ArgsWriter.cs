using Optline.Definition;
using Optline.Parsing;
using Optline.Sources;
using Optline.Text;

namespace Optline.Output;

/// <summary>
/// Turns values back into words.
/// Values are attached to their names wherever they can be, so that none is taken for an option.
/// </summary>
/// <param name="layout">The order of the words.</param>
internal sealed class ArgsWriter(ArgsLayout layout)
{
    private readonly List<string> words = [];

    /// <summary>Whether the last option would take the next word if it were an operand.</summary>
    private bool hungry;

    /// <summary>Whether the last word is a flag that would take <c>true</c> or <c>false</c>.</summary>
    private bool wantsTruth;

    public static string[] Write(ParseResult result, ArgsLayout layout)
    {
        var writer = new ArgsWriter(layout);
        var (values, start) = (result.values, result.values.Start);
        var given = new List<Slot>(result.Chosen.Chain.FindAll(values.Has));
        var ender = given.Find(slot => slot.Settings.EndsParsing && values.IsOn(slot));
        foreach (var command in result.Chosen.Path()[start.Depth..])
        {
            if (command != start)
                writer.Add(command.ShownName);
            var own = given.FindAll(slot => slot != ender && StandsAfter(slot, start) == command);
            writer.WriteOwn(command, own, values.ValueOf, isLast: command == result.Chosen);
        }
        var operands = OperandWords(given.FindAll(slot => GoesLast(slot, result.Chosen)), values.ValueOf);
        if (result.Chosen.Entry.IsExternal)
            writer.words.AddRange(result.Rest);
        else if (ender is null)
            writer.WriteOperands(result.Chosen, operands, result.Rest);
        else
            writer.WriteEnding(result, ender, operands);
        return writer.words.ToArray();
    }

    public static string[] Write(CommandModel command, List<Slot> given, Func<Slot, object?> valueOf, ArgsLayout layout)
    {
        var writer = new ArgsWriter(layout);
        writer.WriteOwn(command, given, valueOf, isLast: true);
        writer.WriteOperands(command, OperandWords(given.FindAll(slot => GoesLast(slot, command)), valueOf), []);
        return writer.words.ToArray();
    }

    public static List<string> WriteOptionsAlone(List<Slot> given, Func<Slot, object?> valueOf)
    {
        var writer = new ArgsWriter(default);
        writer.WriteOptions(given, valueOf);
        return writer.words;
    }

    public static List<string> TextsOf(Slot slot, object value)
    {
        var texts = new List<string>();
        foreach (var item in slot.IsArray && !slot.Parser!.yieldsItems ? (Array)value : new[] { value })
            texts.Add(item is null ? "" : slot.Parser?.Write(item) ?? Invariant.Text(item));
        return texts;
    }

    private void WriteOwn(CommandModel command, List<Slot> given, Func<Slot, object?> valueOf, bool isLast)
    {
        var hasLeading = !isLast || command.Slots.Trailing is not null;
        if (hasLeading && !layout.HasFlag(ArgsLayout.OptionsFirst))
            WriteLeading(command, given, valueOf);
        WriteOptions(given, valueOf);
        if (hasLeading && layout.HasFlag(ArgsLayout.OptionsFirst))
            WriteLeading(command, given, valueOf);
    }

    /// <summary>The command whose name an option follows, on a line that starts at <paramref name="start"/>.</summary>
    private static CommandModel StandsAfter(Slot slot, CommandModel start) =>
        slot.IsGlobal && slot.Owner.Depth < start.Depth ? start : slot.Owner;

    private static bool GoesLast(Slot slot, CommandModel chosen) =>
        slot.Owner == chosen && slot.Spec.IsTrailing == chosen.Slots.Trailing is not null;

    /// <summary>
    /// Writes the operands that cannot go after <c>--</c>, because a subcommand or other operands follow.
    /// </summary>
    private void WriteLeading(CommandModel command, List<Slot> given, Func<Slot, object?> valueOf)
    {
        foreach (var word in OperandWords(given.FindAll(slot => !slot.Spec.IsTrailing), valueOf))
        {
            if (command.Scope.LooksLikeOption(word))
            {
                throw new DefinitionException(
                    $"No line of '{command}' can give an operand that looks like an option there.");
            }
            Add(word is ['@', _, ..] && command.Syntax.ResponseFiles ? "@" + word : word);
        }
    }

    // Options that could swallow a subcommand's name go first, so that another option follows them.
    private void WriteOptions(List<Slot> slots, Func<Slot, object?> valueOf)
    {
        foreach (var slot in slots.FindAll(slot => slot.IsOption && MayBeHungry(slot, valueOf(slot))))
            WriteOption(slot, valueOf(slot));
        foreach (var slot in slots.FindAll(slot => slot.IsOption && !MayBeHungry(slot, valueOf(slot))))
            WriteOption(slot, valueOf(slot));
    }

    private static bool MayBeHungry(Slot slot, object? value) =>
        slot.Spec.IsVariadic ? !slot.Accumulates : slot.Spec.Mode == ValueMode.Placed && value is null;

    private void WriteOption(Slot slot, object? value)
    {
        var spec = slot.Spec;
        var isOff = slot.IsFlag && value is false or 0;
        var isEmpty = value is null || isOff || (slot.IsArray && value is Array { Length: 0 });
        if (isEmpty && SyntaxNames.Off(slot) is { } negation)
            Add(negation);
        else if (isOff && FlagValues.AreTakenBy(slot, slot.Owner.Syntax))
            Add(spec.Name + "=false");
        else if (slot.IsFlag)
            AddTimes(spec.Name, value as int? ?? (isEmpty ? 0 : 1));
        else if (isEmpty && spec.HasOptionalValue && !slot.Parser!.yieldsItems)
            Add(spec.Name, leavesHungry: spec.Mode == ValueMode.Placed);
        else if (value is not null)
            WriteValues(slot, TextsOf(slot, value));
        wantsTruth = FlagValues.AreTakenBy(slot, slot.Owner.Syntax);
    }

    private void WriteValues(Slot slot, List<string> texts)
    {
        var (spec, syntax) = (slot.Spec, slot.Owner.Syntax);
        var inOneGo = spec.IsVariadic && (!slot.Accumulates || slot.Settings.EndsParsing) && texts.Count > 1;
        var separator = spec.Name[0] == '-' && Spec.IsShort(spec.Name) ? ClusterReader.SeparatorIn(syntax) : "=";
        var attachesEmpty = separator.Length > 0 && !ValueReader.LooksPastEmpty(spec, syntax);
        if (inOneGo)
            Add(spec.Name);
        for (var i = 0; i < texts.Count; i++)
        {
            if (inOneGo || i % spec.Words > 0)
                Add(AsOwnWord(texts[i], syntax), leavesHungry: inOneGo);
            else if (texts[i].Length > 0 || attachesEmpty)
                Add(spec.Name + separator + texts[i], leavesHungry: ValueReader.ReadsOnAfterAttached(spec, syntax));
            else
                Add(spec.Name).Add("", leavesHungry: spec.IsVariadic);
        }
    }

    private static string AsOwnWord(string value, Syntax syntax) =>
        value is ['@', _, ..] && ResponseFileLine.ExpandsValues(syntax) ? "@" + value : value;

    private void WriteOperands(CommandModel command, List<string> operands, IReadOnlyList<string> rest)
    {
        // Unknown options go to Rest unchanged, so "--" is needed only for a word that this command would take.
        var spare = new List<string>(rest);
        if (layout.HasFlag(ArgsLayout.RestFirst))
        {
            spare.ForEach(word => Add(word));
            spare.Clear();
        }
        var restIsAtRisk = spare.Exists(word => CouldBeMisread(command, word) && !IsKeptAsUnknown(command, word));
        var operandsAreAtRisk = operands.Exists(word => CouldBeMisread(command, word));
        var first = operands.Count > 0 ? operands[0] : spare.Count > 0 ? spare[0] : null;
        var isFirstAtRisk = first is not null && (hungry || (wantsTruth && FlagValues.IsTruth(first)));
        var areTrailing = operands.Count > 0 && command.Slots.Trailing is not null;
        if (areTrailing || isFirstAtRisk || restIsAtRisk || operandsAreAtRisk)
            Add("--");
        words.AddRange(operands);
        words.AddRange(spare);
    }

    private void WriteEnding(ParseResult result, Slot ender, List<string> operands)
    {
        words.AddRange(operands);
        WriteOption(ender, result.ValueOf(ender));
        words.AddRange(result.Rest);
    }

    private static bool CouldBeMisread(CommandModel command, string word)
    {
        if (word.Length > 1 && (word[0] == '@' || OptionMistakes.IsDash(word[0])))
            return true;
        if (word is ['/', _, ..] && (command.Scope.MayHaveSlashName() || command.Scope.LooksLikeOption(word)))
            return true;
        var takesBoth = command.Subcommands is not null && command.Slots.Operands.Count > 0;
        return takesBoth && (word == "help" || command.SubcommandNamed(word) is not null);
    }

    private static bool IsKeptAsUnknown(CommandModel command, string word)
    {
        if (!command.Syntax.keepUnknown)
            return false;
        var trial = LineReader.Read(command, new Line([word], null, 0), new Findings(isTrial: true));
        return trial.LastMatch is { Role: Role.Rest };
    }

    private static List<string> OperandWords(List<Slot> given, Func<Slot, object?> valueOf)
    {
        var operands = new List<string>();
        foreach (var slot in given)
        {
            if (slot.Spec.IsOperand && valueOf(slot) is { } value)
                operands.AddRange(TextsOf(slot, value));
        }
        return operands;
    }

    private void AddTimes(string word, int times)
    {
        for (var i = 0; i < times; i++)
            Add(word);
    }

    private ArgsWriter Add(string word, bool leavesHungry = false)
    {
        words.Add(word);
        hungry = leavesHungry;
        return this;
    }
}
