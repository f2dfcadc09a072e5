namespace Optline.Definition;

/// <summary>Finds the slot for a key, nearest command first.</summary>
internal static class SlotLookup
{
    /// <summary>Finds a slot by key. If an operand and an option share the key, each finds its own kind.</summary>
    public static Slot? Find(this SlotTable table, Parameter parameter) =>
        table.Find(parameter.key, parameter.spec.IsOperand);

    public static Slot? Find(this SlotTable table, string key, bool isOperand)
    {
        if (!table.ByKey.TryGetValue(key, out var slot))
            return null;
        if (slot.Spec.IsOperand == isOperand || slot.Parameter.isConstant)
            return slot;
        return isOperand && table.ByKey.TryGetValue("<" + key + ">", out slot) ? slot : null;
    }

    public static Slot? FindSlot(this CommandModel command, string key, bool isOperand) =>
        command.Slots.Find(key, isOperand) ?? command.Parent?.FindSlot(key, isOperand);

    /// <summary>Finds a slot by key alone; <c>&lt;file&gt;</c> always means the operand.</summary>
    public static Slot? FindSlot(this CommandModel command, string key)
    {
        for (var at = command; at is not null; at = at.Parent)
        {
            if (at.Slots.ByKey.TryGetValue(key, out var slot))
                return slot;
        }
        var operand = key is ['<', .., '>'] ? command.FindSlot(key[1..^1], isOperand: true) : null;
        return operand ?? command.FindByFullKey(key);
    }

    private static Slot? FindByFullKey(this CommandModel command, string key) =>
        command.Slots.All.Find(slot => slot.Parameter.Names.FullKey == key) ?? command.Parent?.FindByFullKey(key);
}
