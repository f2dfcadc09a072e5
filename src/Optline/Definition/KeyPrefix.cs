namespace Optline.Definition;

internal static class KeyPrefix
{
    /// <summary>What an option set's prefix puts before names and keys.</summary>
    public static string Of(string prefix) =>
        ParameterNames.KeyPrefixOf(prefix) ?? throw new DefinitionException(ParameterNames.NotAPrefix(prefix) + ".");
}
