using Optline.Text;

namespace Optline.Extending;

/// <summary>A <see cref="SettingsFormat"/> throws this for a text that it cannot read.</summary>
/// <param name="message">
/// The cause, which a program's wording may replace. It should quote nothing of the file, since any of that may be a
/// secret.
/// </param>
/// <param name="line">The line of the fault, from 1.</param>
public sealed class SettingsException(string message, int line)
    : FormatException(message ?? throw new ArgumentNullException(nameof(message)))
{
    /// <summary>The line of the fault, from 1.</summary>
    public int Line { get; } = line;

    /// <summary>Whether the text may be valid, and is only too large.</summary>
    internal bool IsLimit { get; init; }

    /// <summary>The fault of a text that has more than <see cref="SettingsNode.MaxCount"/> values.</summary>
    public static SettingsException TooMany(int line) =>
        new(Messages.TooManyValues.Fill(SettingsNode.MaxCount), line) { IsLimit = true };

    /// <summary>The fault of a text that nests deeper than <see cref="SettingsNode.MaxDepth"/>.</summary>
    public static SettingsException TooDeep(int line) =>
        new(Messages.NestsTooDeep.Fill(SettingsNode.MaxDepth), line) { IsLimit = true };
}
