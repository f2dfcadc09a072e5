namespace Optline.Definition;

/// <summary>One way to call a parameter: a name with its dashes, or an operand's placeholder.</summary>
internal sealed class OptionName(string text, Slot slot, bool negates)
{
    public readonly string Text = text;
    public readonly Slot Slot = slot;
    public readonly bool Negates = negates;

    /// <summary>Whether the two do the same, so that an abbreviation of both is not ambiguous.</summary>
    public bool Means(OptionName other) => Slot == other.Slot && Negates == other.Negates;
}
