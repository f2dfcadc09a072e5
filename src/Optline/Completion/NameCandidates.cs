using Optline.Definition;
using Optline.Output;

namespace Optline.Completion;

/// <summary>Offers the names of the options that can still be given.</summary>
internal static class NameCandidates
{
    public static void Add(Offer offer, TypedLine line)
    {
        var scope = line.Start.Scope;
        foreach (var name in scope.VisibleNames())
        {
            var slot = name.Slot;
            var isInHelp = slot.Answer is null || scope.OpenDepth == 0 || Builtins.IsHelp(slot);
            if (isInHelp && offer.Fits(name.Text) && !Exclusions.IsUsedUp(line, slot) && (name.Negates || !Exclusions.IsRuledOut(line, slot)))
                offer.Add(name.Text, name.Negates ? "The opposite of " + slot.Spec.Name : SlotText.Summary(slot));
        }
    }
}
