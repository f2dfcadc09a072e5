namespace Optline.Definition;

/// <summary>Finds the slot of a definition, when several commands may have its key.</summary>
internal static class DefinitionLookup
{
    /// <summary>The slots with this key in a command and its parents, nearest first.</summary>
    public static List<Slot> Namesakes(CommandModel command, string key, bool isOperand)
    {
        var slots = new List<Slot>();
        for (var at = command; at is not null; at = at.Parent)
        {
            if (at.Slots.Find(key, isOperand) is { } slot)
                slots.Add(slot);
        }
        return slots;
    }

    /// <summary>
    /// The slots made from this very definition; if there are none, its variants and the constants that replace it.
    /// </summary>
    public static List<Slot> Own(List<Slot> namesakes, Parameter definition)
    {
        var same = namesakes.FindAll(slot => Lineage.AreSame(slot.Parameter, definition));
        return same.Count > 0
            ? same
            : namesakes.FindAll(slot => slot.Parameter.isConstant || Lineage.AreVariants(slot.Parameter, definition));
    }

    /// <summary>The definition's slot in any command of the program. This runs every deferred definition.</summary>
    public static Slot? Anywhere(CommandModel command, Parameter definition)
    {
        var namesakes = command.Root.Tree().ConvertAll(each => each.Slots.Find(definition));
        var variables = namesakes.FindAll(slot => slot is { Parameter.isConstant: false });
        return Own(variables!, definition) is [var own, ..] ? own : null;
    }

    /// <summary>The nearest variant that was given a key of its own.</summary>
    public static Slot? Rekeyed(CommandModel command, Parameter definition) =>
        command.Chain.FindAll(slot => ReferenceEquals(slot.Parameter.spec, definition.spec)) is [.., var last]
            ? last
            : null;
}
