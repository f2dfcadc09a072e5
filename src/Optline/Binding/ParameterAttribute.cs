namespace Optline;

/// <summary>The base class of <see cref="OptionAttribute"/> and <see cref="OperandAttribute"/>.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter)]
public abstract class ParameterAttribute : Attribute
{
    private protected ParameterAttribute(string? spec, string? description)
    {
        Spec = spec;
        Description = description;
    }

    /// <summary>
    /// The names and the placeholder, as help shows them. By default they come from the member's name and type.
    /// </summary>
    public string? Spec { get; }

    /// <summary>The text that help shows. By default it is the member's <c>summary</c> comment.</summary>
    public string? Description { get; set; }

    /// <inheritdoc cref="Parameter.Key"/>
    public string? Key { get; set; }

    /// <summary>The value when the user gives none. An initializer has the same effect.</summary>
    public object? Default { get; set; }

    /// <summary>The name of a static method that serves as <see cref="Parameter{T}.DefaultFrom"/>.</summary>
    public string? DefaultFrom { get; set; }

    /// <inheritdoc cref="Parameter.Details"/>
    public string? Details { get; set; }

    /// <inheritdoc cref="Parameter.EnvSeparator"/>
    public char EnvSeparator { get; set; }

    /// <inheritdoc cref="Parameter.DefaultText"/>
    public string? DefaultText { get; set; }

    /// <summary>
    /// Whether leaving it out is an error. By default this is true for a <c>required</c> member, and for a constructor
    /// parameter that has no default value.
    /// </summary>
    public bool Required { get; set; }

    /// <inheritdoc cref="Parameter.Env"/>
    public string? Env { get; set; }

    /// <summary>
    /// Reads and checks the value. Give the <c>typeof</c> of a <see cref="ValueParser{T}"/>, the <c>nameof</c> of a
    /// static member that returns one, or the <c>nameof</c> of a static method from <c>string</c> to the value.
    /// </summary>
    /// <example><code>
    /// [Command]
    /// partial class Show
    /// {
    ///     [Operand(Parser = nameof(Existing))] public required FileInfo Path { get; init; }
    ///
    ///     static ValueParser&lt;FileInfo> Existing => Values.File.Existing();
    /// }
    /// </code></example>
    public object? Parser { get; set; }

    /// <inheritdoc cref="Parameter.Hidden"/>
    public bool Hidden { get; set; }

    /// <inheritdoc cref="Parameter.Secret"/>
    public bool Secret { get; set; }

    /// <inheritdoc cref="Parameter.Deprecated"/>
    public string? Deprecated { get; set; }

    /// <inheritdoc cref="Parameter.Heading"/>
    public string? Heading { get; set; }

    /// <inheritdoc cref="Parameter.Prompt"/>
    public string? Prompt { get; set; }

    /// <summary>The name of a static method that serves as <see cref="Parameter.Complete"/>.</summary>
    public string? Complete { get; set; }

    /// <summary>The name of a static method that serves as <see cref="Parameter.CompleteAsync"/>.</summary>
    public string? CompleteAsync { get; set; }
}
