namespace Optline;

/// <summary>
/// On a partial type, makes its options a set that several commands can share. A command gets them by having a member
/// of that type. On such a member, the attribute changes the set's settings for that one use.
/// </summary>
/// <param name="heading">The heading that help lists the members under.</param>
/// <example><code>
/// [OptionSet("Database")]
/// partial record Database([Option] string Host = "localhost", [Option] int Port = 5432);
///
/// [Command]
/// partial record Backup(Database Source);
/// </code></example>
[AttributeUsage(
    AttributeTargets.Class | AttributeTargets.Struct
    | AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter,
    Inherited = false)]
public sealed class OptionSetAttribute(string? heading = null) : Attribute
{
    /// <inheritdoc cref="OptionSet.Heading"/>
    public string? Heading { get; set; } = heading;

    /// <inheritdoc cref="OptionSet.Prefix"/>
    public string? Prefix { get; set; }

    /// <inheritdoc cref="OptionSet.EnvPrefix"/>
    public string? EnvPrefix { get; set; }

    /// <inheritdoc cref="OptionSet.Required"/>
    public bool Required { get; set; }

    /// <summary>
    /// On a nullable member, leaves it null unless one of the set's options is given. Only then do its required options
    /// and its rules apply.
    /// </summary>
    public bool Optional { get; set; }

    /// <inheritdoc cref="OptionSet.Hidden"/>
    public bool Hidden { get; set; }

    /// <inheritdoc cref="OptionSet.Secret"/>
    public bool Secret { get; set; }

    /// <inheritdoc cref="OptionSet.Global"/>
    public bool Global { get; set; }
}
