using Optline.Definition;
using Optline.Output;
using Optline.Text;

namespace Optline.Completion;

/// <summary>Offers the names of the options that can still be given.</summary>
internal static class NameCandidates
{
    public static void Add(Offer offer, TypedLine line)
    {
        foreach (var name in line.Start.Scope.VisibleNames())
        {
            if (offer.Fits(name.Text) && IsWorthOffering(line, name))
                offer.Add(name.Text, Describe(name));
        }
    }

    private static bool IsWorthOffering(TypedLine line, OptionName name)
    {
        var slot = name.Slot;
        var isInHelp = slot.Builtin is Builtin.None or Builtin.Help || IsAtProgram(line.Start.Scope);
        return isInHelp && !Exclusions.IsUsedUp(line, slot) && (name.Negates || !Exclusions.IsRuledOut(line, slot));
    }

    private static bool IsAtProgram(Scope scope) => scope.Command.Path()[scope.OpenDepth].IsProgram;

    private static string Describe(OptionName name) =>
        name.Negates ? Messages.OppositeOf.Fill(name.Slot.Spec.Name) : SlotText.Summary(name.Slot);
}
