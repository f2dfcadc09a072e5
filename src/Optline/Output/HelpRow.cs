using Optline.Definition;

namespace Optline;

/// <summary>One row of help.</summary>
/// <param name="Heading">The section that it stands in: <c>Options</c>.</param>
/// <param name="Label">The spec or the subcommand's names; empty for a line of text.</param>
/// <param name="Description">The description, with the default, choices and so on.</param>
public sealed record HelpRow(string Heading, string Label, string Description)
{
    /// <summary>The parameter that it is about, if any.</summary>
    public Parameter? Parameter => Slot?.Parameter;

    /// <summary>The subcommand that it is about, if any.</summary>
    public Command? Command { get; internal init; }

    internal Slot? Slot { get; init; }
}
