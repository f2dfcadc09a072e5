namespace Optline;

/// <summary>
/// Makes a property, field or parameter an option, such as <c>--count 3</c>. A <c>bool</c> is a flag.
/// </summary>
/// <param name="spec">
/// The line that help shows, such as <c>-n, --count &lt;N&gt;</c>. Without one, <c>DryRun</c> is <c>--dry-run</c>.
/// Names alone get their placeholder from the member, unless that is a flag or a counter.
/// </param>
/// <param name="description">The text that help shows.</param>
/// <example><code>
/// [Command]
/// partial class Fetch
/// {
///     [Option] public bool DryRun { get; init; }
///     [Option(ShortName = 'n')] public int Count { get; init; } = 1;
///     [Option("-o, --output &lt;file>", "Where to write")] public string? Output { get; init; }
/// }
/// </code></example>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter)]
public sealed class OptionAttribute(string? spec = null, string? description = null)
    : ParameterAttribute(spec, description)
{
    /// <summary>Adds a one-letter name: with <c>'n'</c>, <c>Count</c> is <c>-n, --count &lt;count&gt;</c>.</summary>
    public char ShortName { get; set; }

    /// <inheritdoc cref="Option{T}.HiddenAliases"/>
    public string[]? HiddenAliases { get; set; }

    /// <summary>The name of a static method that serves as <see cref="Option{T}.Answer"/>.</summary>
    public string? Answer { get; set; }

    /// <inheritdoc cref="Option{T}.Global"/>
    public bool Global { get; set; }

    /// <inheritdoc cref="Option{T}.Implied"/>
    public object? Implied { get; set; }

    /// <inheritdoc cref="Option{T}.Repeat"/>
    public Repeat Repeat { get; set; }

    /// <inheritdoc cref="Option{T}.EndsParsing"/>
    public bool EndsParsing { get; set; }

    /// <inheritdoc cref="Option{T}.Pin"/>
    public Pin Pin { get; set; }

    /// <inheritdoc cref="Option{T}.Sources"/>
    public OptionSources Sources { get; set; }

    /// <inheritdoc cref="Option{T}.JoinSources"/>
    public bool JoinSources { get; set; }
}
