namespace Optline.Definition;

/// <summary>A parameter as a rule names it.</summary>
/// <param name="key">Its key; in angle brackets for an operand.</param>
/// <param name="definition">Null where the rule was given the key alone.</param>
internal sealed class RuleMember(string key, Parameter? definition)
{
    /// <summary>Consecutive members with the same positive number are one alternative of an exclusive rule.</summary>
    public int Group { get; private init; }

    /// <summary>Whether it belongs to the rule's optional set itself, and not to an optional set within it.</summary>
    public bool IsDirect { get; private init; }

    private string Key => key;

    private Parameter? Definition => definition;

    public static RuleMember Of(Parameter parameter) => new(parameter.Names.QualifiedKey, parameter);

    public RuleMember Prefixed(string prefix) =>
        new(key.Insert(key.StartsWith('<') ? 1 : 0, prefix), definition) { Group = Group, IsDirect = IsDirect };

    public RuleMember InGroup(int group) => new(key, definition) { Group = group };

    public RuleMember AsDirect() => new(key, definition) { IsDirect = true };

    public bool SharesGroupWith(RuleMember other) => Group > 0 && Group == other.Group;

    public bool HasKeyOf(Parameter parameter) => key == parameter.key || key == parameter.Names.QualifiedKey;

    // A parent's option and its child's may share a key.
    public bool Repeats(RuleMember other) =>
        key == other.Key && (definition is null || Lineage.AreVariants(definition, other.Definition!));

    public Slot SlotIn(CommandModel command) => OwnSlot(command) ?? command.FindSlot(key) ?? throw Unknown(command);

    private Slot? OwnSlot(CommandModel command)
    {
        if (definition is null)
            return null;
        var isOperand = definition.spec.IsOperand;
        var namesakes = DefinitionLookup.Namesakes(command, isOperand ? key[1..^1] : key, isOperand);
        return DefinitionLookup.Own(namesakes, definition) is [var own, ..] ? own : null;
    }

    private DefinitionException Unknown(CommandModel command) => new(
        $"A rule of '{command.Name}' names '{key}', which is the key of none of its parameters: " +
        "add it, or correct the key.");
}
