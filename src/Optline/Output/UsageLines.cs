using Optline.Definition;
using Optline.Text;

namespace Optline.Output;

internal static class UsageLines
{
    /// <summary>
    /// What follows the command's name on each usage line: the program's own lines, or a generated one.
    /// </summary>
    public static List<string> Of(CommandModel command) => command.Notes.Usages.Count > 0
        ? command.Notes.Usages.ConvertAll(usage => WithoutName(usage.Trim(), command.ToString()))
        : [Generate(command)];

    /// <summary>
    /// The command's name after its parents', each with the required options and operands that must follow it.
    /// </summary>
    public static string NameOf(CommandModel command)
    {
        if (command.IsProgram)
            return command.ProgramName;
        var parent = command.Parent!;
        var words = parent.Slots.All.FindAll(slot => IsNeededInPlace(slot, command)).ConvertAll(SlotText.Synopsis);
        words.Insert(0, NameOf(parent));
        if (parent.HasLeadingOperands)
            words.AddRange(parent.Slots.All.FindAll(IsShownOperand).ConvertAll(SlotText.Label));
        if (!command.IsNameless)
            words.Add(command.ShownName);
        return string.Join(' ', words);
    }

    private static bool IsNeededInPlace(Slot slot, CommandModel command) =>
        slot is { IsRequired: true, IsOption: true, IsVisible: true, IsGlobal: false } && !slot.IsWaivedBy(command);

    private static bool IsShownOperand(Slot slot) => slot is { Spec.IsOperand: true, IsVisible: true };

    private static string WithoutName(string usage, string name) =>
        (usage + " ").StartsWith(name + " ", StringComparison.Ordinal) ? usage[name.Length..].TrimStart() : usage;

    private static string Generate(CommandModel command)
    {
        bool MayFollowName(Slot slot) => slot.Owner == command || (slot.IsOption && slot.IsGlobal);
        var shown = new List<Slot>(command.Chain).FindAll(slot => slot.IsVisible && MayFollowName(slot));
        var groups = command.UsesRules is Feature.Rules ? new UsageGroups(command, shown) : null;
        var parts = shown.FindAll(slot => slot.IsOption && slot.IsRequired).ConvertAll(SlotText.Synopsis);
        if (command.Builtins.All.Count > 0 || shown.Exists(slot => slot.IsOption && !slot.IsRequired))
            parts.Insert(0, Messages.AnyOptions.Said());
        parts.AddRange(groups?.OfOptions ?? []);
        var operands = shown.FindAll(slot => slot.Spec is { IsOperand: true, IsTrailing: false });
        operands.AddRange(shown.FindAll(slot => slot.Spec.IsTrailing));
        var labels = operands.ConvertAll(operand => groups?.InPlaceOf(operand) ?? SlotText.Label(operand));
        var text = string.Join(' ', labels.FindAll(label => label.Length > 0));
        parts.Add(command.Subcommands is null ? text : WithCommand(command, text));
        return string.Join(' ', parts).TrimEnd();
    }

    private static string WithCommand(CommandModel command, string operands)
    {
        var any = Messages.AnyCommand.Said();
        if (operands.Length > 0 && !command.HasLeadingOperands)
            return "(" + any + " | " + operands + ")";
        return (operands + " " + (command.NeedsSubcommand ? any : "[" + any + "]")).TrimStart();
    }
}
