using Optline.Definition;
using Optline.Output;
using Optline.Text;

namespace Optline;

/// <summary>One row of help.</summary>
public sealed class HelpRow
{
    internal HelpRow(string heading, string label, string description)
    {
        Heading = heading;
        Label = label;
        Description = description;
    }

    /// <summary>The heading of its section, such as <c>Options</c>.</summary>
    public string Heading { get; }

    /// <summary>The spec or the subcommand's names; empty for a line of text.</summary>
    public string Label { get; }

    /// <summary>The description, with the default, choices and so on.</summary>
    public string Description { get; }

    /// <summary>The parameter that it is about, if any.</summary>
    public Parameter? Parameter =>
        field ??= Slot is { IsBuiltin: true }
            ? Slot.Parameter with { Description = SlotText.Written(Slot) }
            : Slot?.Owner.Binding?.Typed?.For(Slot.Parameter) ?? Slot?.Parameter;

    /// <summary>The subcommand that it is about, if any.</summary>
    public Command? Command { get; internal init; }

    internal Slot? Slot { get; init; }

    internal bool IsRule { get; init; }

    internal static HelpRow Of(ExitStatus status) =>
        new(Messages.ExitStatus.Said(), Invariant.Text(status.Code), status.Meaning);
}
