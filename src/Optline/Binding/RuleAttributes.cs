namespace Optline;

/// <summary>Makes these members mutually exclusive: the user may give at most one of them.</summary>
/// <param name="members">Names of members, which may be option sets, or keys.</param>
/// <example><code>
/// [Command, AtMostOne(nameof(Json), nameof(Csv))]
/// partial record Export([Option] bool Json, [Option] bool Csv);
/// </code></example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Method, AllowMultiple = true)]
public sealed class AtMostOneAttribute(params string[] members) : Attribute
{
    /// <inheritdoc cref="Rule.HigherSourceWins"/>
    public bool HigherSourceWins { get; set; }

    /// <summary>Names of members, or keys.</summary>
    public IReadOnlyList<string> Members { get; } = members;
}

/// <summary>One of these members must be given, and only one.</summary>
/// <param name="members">Names of members, which may be option sets, or keys.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Method, AllowMultiple = true)]
public sealed class ExactlyOneAttribute(params string[] members) : Attribute
{
    /// <inheritdoc cref="Rule.HigherSourceWins"/>
    public bool HigherSourceWins { get; set; }

    /// <summary>Names of members, or keys.</summary>
    public IReadOnlyList<string> Members { get; } = members;
}

/// <summary>One or more of these members must be given.</summary>
/// <param name="members">Names of members, or keys.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Method, AllowMultiple = true)]
public sealed class AtLeastOneAttribute(params string[] members) : Attribute
{
    /// <summary>Names of members, or keys.</summary>
    public IReadOnlyList<string> Members { get; } = members;
}

/// <summary>These members are given together or not at all.</summary>
/// <param name="members">Names of members, or keys.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Method, AllowMultiple = true)]
public sealed class AllOrNoneAttribute(params string[] members) : Attribute
{
    /// <summary>Names of members, or keys.</summary>
    public IReadOnlyList<string> Members { get; } = members;
}

/// <summary>When the first of these members is given, each of the others must be.</summary>
/// <param name="members">Names of members, or keys.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Method, AllowMultiple = true)]
public sealed class RequiresAttribute(params string[] members) : Attribute
{
    /// <summary>Names of members, or keys.</summary>
    public IReadOnlyList<string> Members { get; } = members;
}

/// <summary>Requires one member when another has a certain value, whether given or by default.</summary>
/// <param name="needed">The name or key of the member that becomes required.</param>
/// <param name="other">The name or key of the member that is tested. A list passes if one of its items does.</param>
/// <param name="value">A constant of its type, or the text that a user would type.</param>
/// <example><code>
/// [Command, RequiredIf(nameof(Key), nameof(Mode), Mode.Remote)]
/// partial record Sync([Option] Mode Mode = Mode.Local, [Option] string? Key = null);
///
/// enum Mode { Local, Remote }
/// </code></example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Method, AllowMultiple = true)]
public sealed class RequiredIfAttribute(string needed, string other, object value) : Attribute
{
    /// <summary>The name or key of the member that becomes required.</summary>
    public string Needed { get; } = needed;

    /// <summary>The name or key of the member that is tested.</summary>
    public string Other { get; } = other;

    /// <summary>The value that it is tested for.</summary>
    public object Value { get; } = value;
}
