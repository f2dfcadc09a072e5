using Optline.Definition;

namespace Optline;

/// <summary>
/// An immutable definition of an option, operand or constant. Share it between commands, and vary it with <c>with</c>.
/// </summary>
public abstract record Parameter
{
    // Fields, because the runtime compiles each property that a parse reads, unless the library is precompiled.
    internal readonly Spec spec;
    internal readonly ParameterSettings settings = ParameterSettings.None;
    internal readonly string key;
    internal readonly Type type;
    internal readonly string description;
    internal readonly ValueParser? parser;
    internal readonly Arity? arity;
    internal readonly object? implied;
    internal readonly Func<ParseResult, string>? answer;
    internal readonly bool isConstant;
    internal readonly Feature? hasSettings;
    internal readonly Feature? layers;
    internal readonly Feature? secrets;
    internal readonly Feature? prompts;
    internal readonly Feature? asyncCompletion;

    // Generated code sets these on a new parameter, since a copy of a generic one would be compiled for each type.
    internal object? defaultValue;
    internal Func<ParseResult?, object?>? computeDefault;
    internal bool defaultNeedsResult;
    internal bool hasDefault;
    internal object[]? enumMembers;

    /// <summary>
    /// Evaluates the member's initializer, for a result. It is not a default, since the object runs the initializer
    /// itself.
    /// </summary>
    internal Func<object?>? initializer;

    private protected Parameter(Spec spec, string description, Type type)
    {
        ArgumentNullException.ThrowIfNull(description);
        (this.spec, this.type, key) = (spec, type, spec.Key);
        isConstant = spec.Names.Count == 0 && !spec.IsOperand;
        this.description = spec.Description.Length > 0
            ? (spec.Description + "\n" + description).TrimEnd()
            : description;
    }

    /// <summary>The spec as written, without any description that followed it.</summary>
    public string Spec => spec.Text;

    /// <summary>The text that help shows. <c>{default}</c> stands for the default.</summary>
    public string Description { get => description; init => description = value ?? ""; }

    /// <summary>
    /// The name by which results know the parameter. By default it is the first long name without its dashes, or else
    /// the short name, or the operand's name.
    /// </summary>
    public string Key { get => key; init => Names = Names.WithKey(value ?? ""); }

    /// <summary>
    /// Whether leaving it out is an error. By default an option is optional, and an operand is required unless it has
    /// square brackets or a default value.
    /// </summary>
    public bool Required
    {
        get => (hasSettings is null ? null : settings.Required) ?? (spec.IsOperand && !spec.IsOptional && !hasDefault);
        init => Settings = settings with { Required = value };
    }

    /// <summary>The environment variable that gives the value when the command line does not.</summary>
    public string? Env
    {
        get => settings.Env;
        init => (Settings, layers) = (settings with { Env = value }, value is null ? layers : Feature.Layers.On);
    }

    /// <summary>
    /// The character that separates an array's values in its environment variable, such as a comma. By default the
    /// variable holds one value.
    /// </summary>
    public char EnvSeparator
    {
        get => settings.EnvSeparator;
        init => Settings = settings with { EnvSeparator = value };
    }

    /// <summary>More text after the description, for <c>--help</c> and the man page but not for <c>-h</c>.</summary>
    public string? Details { get => settings.Details; init => Settings = settings with { Details = value }; }

    /// <summary>Reads and checks its values. A parser for <c>int</c> serves <c>int?</c> and <c>int[]</c> too.</summary>
    public ValueParser? Parser { get => parser; init => parser = value; }

    /// <summary>Whether help, suggestions and completion leave it out. A hidden option cannot be abbreviated.</summary>
    public bool Hidden { get => settings.Hidden == true; init => Settings = settings with { Hidden = value }; }

    /// <summary>Whether its value is kept out of help, errors and reports.</summary>
    public bool Secret
    {
        get => settings.Secret == true;
        init => (Settings, secrets) = (settings with { Secret = value }, Feature.Secrets.On);
    }

    /// <summary>What help shows for the default, in place of its value.</summary>
    public string? DefaultText
    {
        get => settings.DefaultText;
        init => Settings = settings with { DefaultText = value };
    }

    /// <summary>
    /// Advice such as <c>use --output</c>. When set, giving the parameter adds a warning with this advice.
    /// </summary>
    public string? Deprecated { get => settings.Deprecated; init => Settings = settings with { Deprecated = value }; }

    /// <summary>How many values an array takes in all.</summary>
    public Arity? Arity { get => arity; init => arity = value; }

    /// <summary>The heading that help lists it under.</summary>
    public string? Heading { get => settings.Heading; init => Settings = settings with { Heading = value }; }

    /// <summary>The question to ask at a terminal when no source gives a value.</summary>
    public string? Prompt
    {
        get => settings.Prompt;
        init => (Settings, prompts) = (settings with { Prompt = value }, value is null ? null : Feature.Prompts.On);
    }

    /// <summary>
    /// Offers values for tab completion, given the line so far and the start of the word being typed.
    /// A description may follow a value after a tab.
    /// </summary>
    public Func<ParseResult, string, IEnumerable<string>>? Complete { get; init; }

    /// <summary>
    /// As <see cref="Complete"/>, for values that come from a server. After three seconds the token is cancelled, and
    /// Tab goes on without the values even if the function does not stop.
    /// </summary>
    public Func<ParseResult, string, CancellationToken, Task<IEnumerable<string>>>? CompleteAsync
    {
        get;
        init => (field, asyncCompletion) = (value, value is null ? null : Feature.AsyncCompletion.On);
    }

    internal ParameterNames Names
    {
        get => new(spec, settings);
        init => (spec, Settings, key) = (value.Spec, value.Settings, value.Key);
    }

    internal Lineage Lineage { get; init; }

    /// <inheritdoc cref="ParameterNames.SkipsValidation"/>
    internal bool SkipsValidation => answer is not null || Names.SkipsValidation;

    private protected ParameterSettings Settings { init => (settings, hasSettings) = (value, Feature.Settings.On); }

    private protected object? ImpliedValue { init => implied = Arrays.Copy(value); }

    private protected Func<ParseResult, string>? OwnAnswer { init => answer = value; }

    private ParameterSettings SettingsOfSet
    {
        init
        {
            Settings = settings.Under(value, hasDefault || isConstant, type.IsArray);
            (secrets, layers) = (Feature.Secrets.On, value.EnvPrefix is null ? layers : Feature.Layers.On);
        }
    }

    /// <summary>The spec. It never shows a default, which may be a secret.</summary>
    public sealed override string ToString() => spec.Text;

    /// <summary>Equal definitions have equal specs.</summary>
    public override int GetHashCode() => spec.GetHashCode();

    /// <summary>
    /// A copy whose unset settings come from an option set. Lookups of the replaced member find it too.
    /// </summary>
    internal Parameter Under(ParameterSettings shared, Arity? sharedArity, Parameter? replaced = null) => this with
    {
        SettingsOfSet = shared,
        Arity = arity ?? (type.IsArray ? sharedArity : null),
        Lineage = Lineage.Of(this, replaced),
    };

    /// <summary>A copy with another default, or none. Lookups of this definition find it too.</summary>
    internal Parameter WithDefault(object? value, bool isRequired)
    {
        var copy = this with { Required = isRequired, Lineage = Lineage.Of(this) };
        copy.SetDefault(value, null);
        return copy;
    }

    /// <summary>A typed copy of <paramref name="untyped"/>, with the same names, default and lineage.</summary>
    internal Parameter InPlaceOf(Parameter untyped)
    {
        var copy = this with { Names = untyped.Names, Lineage = Lineage.Of(untyped) };
        copy.SetDefault(untyped.defaultValue, untyped.computeDefault);
        copy.initializer = untyped.initializer;
        return copy;
    }

    internal static Spec ReadSpec(string spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        try
        {
            return SpecReader.Read(spec);
        }
        catch (SpecException fault)
        {
            throw DefinitionException.In(spec.Trim(), fault.Message);
        }
    }

    private protected static Spec ReadSpec(string text, bool asOperand)
    {
        var spec = ReadSpec(text);
        if (spec.IsOperand == asOperand)
            return spec;
        var problem = asOperand ? "this is an option, so use Option<T>" : "this is an operand, so use Operand<T>";
        throw DefinitionException.In(spec, problem);
    }

    private protected void SetDefault(object? value, Func<ParseResult?, object?>? compute, bool needsResult = false)
    {
        (defaultNeedsResult, initializer) = (needsResult, null);
        defaultValue = Arrays.Copy(value);
        computeDefault = compute;
        hasDefault = value is not null || compute is not null;
    }

    // A record's copy constructor cannot be hidden, so this member keeps other assemblies from deriving.
    private protected abstract void DeriveOnlyInOptline();
}
