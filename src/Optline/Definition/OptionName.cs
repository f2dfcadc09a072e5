using Optline.Text;

namespace Optline.Definition;

/// <summary>One name of a parameter: an option name with its dashes, or an operand's placeholder.</summary>
internal sealed class OptionName(string text, Slot slot, bool negates, NameKind kind = NameKind.Listed)
{
    public readonly string Text = text;
    public readonly Slot Slot = slot;
    public readonly bool Negates = negates;
    public readonly NameKind Kind = kind;

    public bool IsVisible => Slot.IsVisible && Kind is NameKind.Listed or NameKind.Respelled;

    /// <summary>The name for messages: an option in quotes, and an operand in its own brackets.</summary>
    public Message Label => Slot.Spec.IsOperand ? Message.Verbatim(Text) : Messages.Quoted.With(Text);

    /// <summary>Whether the two do the same, so that an abbreviation of both is not ambiguous.</summary>
    public bool Means(OptionName other) => Slot == other.Slot && Negates == other.Negates;
}

internal enum NameKind : byte
{
    Listed,

    /// <summary>A better spelling, which must not make anyone's abbreviation ambiguous.</summary>
    Respelled,

    /// <summary>A name that works, also abbreviated, but that nothing lists.</summary>
    Unlisted,

    /// <summary>An unlisted name that counts only in full.</summary>
    HiddenAlias,
}
