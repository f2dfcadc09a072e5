namespace Optline;

/// <summary>What a <see cref="SettingsNode"/> holds.</summary>
public enum SettingsNodeKind
{
    /// <summary>Nothing. A key with this value counts as absent.</summary>
    Null,

    /// <summary>A string.</summary>
    Text,

    /// <summary>A value without quotes, such as a number or <c>true</c>, as it is written.</summary>
    Literal,

    /// <summary>Items in order.</summary>
    List,

    /// <summary>Items that each have a key.</summary>
    Object,
}
