namespace Optline;

/// <summary>A programmer's mistake in a definition. The message says what to write instead.</summary>
/// <param name="message">What is wrong, and the remedy.</param>
public sealed class DefinitionException(string message) : InvalidOperationException(message)
{
    internal static DefinitionException In(Spec spec, string problem) => In(spec.Text, problem);

    internal static DefinitionException In(string definition, string problem) => new($"In '{definition}': {problem}.");
}
