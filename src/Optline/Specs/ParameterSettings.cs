namespace Optline.Specs;

/// <summary>
/// The parameter settings that an attribute can give as constants. Null means unset, so that an option set can supply
/// the value. The generator finds the public properties by reflection.
/// </summary>
internal sealed record ParameterSettings
{
    /// <summary>The empty settings, which most parameters share.</summary>
    public static readonly ParameterSettings None = new();

    public string? Key { get; init; }

    public bool? Required { get; init; }

    public string? DefaultText { get; init; }

    public string? Env { get; init; }

    public bool? Hidden { get; init; }

    public bool? Secret { get; init; }

    public string? Deprecated { get; init; }

    public string? Heading { get; init; }

    public string? Prompt { get; init; }

    public bool? Global { get; init; }

    public Repeat? Repeat { get; init; }

    public bool EndsParsing { get; init; }

    public Pin Pin { get; init; }

    public string? Details { get; init; }

    public char EnvSeparator { get; init; }

    public IReadOnlyList<string>? HiddenAliases { get; init; }

    public OptionSources Sources { get; init; }

    public bool JoinSources { get; init; }

    /// <summary>Only an option set gives this.</summary>
    internal string? EnvPrefix { get; init; }

    /// <summary>Whether it is in an optional set, and so is required only when that set is given.</summary>
    internal bool IsInOptionalSet { get; init; }

    // ParameterNames works out the next three.

    /// <summary>The second key that goes with <see cref="Key"/>.</summary>
    internal string? FullKey { get; init; }

    /// <summary>The prefix that the parameter's option sets have added to its key.</summary>
    internal string KeyPrefix { get; init; } = "";

    internal Respelling? Respelling { get; init; }

    /// <summary>These settings, with the unset ones taken from an option set.</summary>
    public ParameterSettings Under(ParameterSettings set, bool hasDefault, bool isArray) => this with
    {
        Heading = Heading ?? set.Heading,
        EnvPrefix = EnvPrefix ?? set.EnvPrefix,
        Hidden = Hidden ?? set.Hidden,
        Secret = Secret ?? set.Secret,
        Global = Global ?? set.Global,
        Required = Required ?? (hasDefault || IsInOptionalSet ? null : set.Required),
        IsInOptionalSet = IsInOptionalSet || set.IsInOptionalSet,
        Repeat = Repeat ?? (set.Repeat == Optline.Repeat.Append && !isArray ? null : set.Repeat),
    };

    /// <summary>The first setting that could have no effect on such a parameter; null if all fit.</summary>
    public Misfit? MisfitFor(Spec spec, bool isArray, bool isCounter, bool hasParser, bool hasImplied)
    {
        if (hasParser && spec.Value is null)
            return new("Parser", "a flag has no value to parse; add a placeholder such as '<value>', or remove Parser");
        if (hasImplied && !spec.HasOptionalValue)
            return new("Implied", "Implied needs an optional value, as in '--color[=WHEN]'");
        if (EnvSeparator != '\0' && !isArray)
            return new(nameof(EnvSeparator), "EnvSeparator parts the values of an array; make its type one");
        if (Repeat == Optline.Repeat.Append && !isArray && !isCounter)
            return new(nameof(Repeat), "only an array or a counter can append; make its type an array");
        if (Env is not null && (Env.Length == 0 || Env.Contains('=')))
            return new(nameof(Env), "Env is the name of a variable, as in 'APP_PORT'");
        if (Env is not null && Sources == OptionSources.CommandLine)
            return new(nameof(Env), "its Sources allow no variable; remove Env, or choose CommandLineOrEnvironment");
        if (JoinSources && !isArray)
            return new(nameof(JoinSources), "only lists can be joined; make its type an array");
        if (Key is not null && Key.Trim().Length == 0)
            return new(nameof(Key), "its key is empty; give it a word");
        return HiddenAliases is null ? null : MisfitOfAliases(spec, HiddenAliases);
    }

    // Nothing uses these two, and the ones generated for a record add 3 KiB to a native program.
    public override int GetHashCode() => 0;

    public override string ToString() => "";

    private static Misfit? MisfitOfAliases(Spec spec, IReadOnlyList<string> aliases)
    {
        var at = aliases.FindIndex(alias => SpecReader.TryRead(alias)?.Name != alias || !IsFurtherName(alias, spec));
        return at < 0
            ? null
            : new(nameof(HiddenAliases), $"a hidden alias is one further name, as in '--old'; '{aliases[at]}' is not");
    }

    private static bool IsFurtherName(string? alias, Spec spec) => alias is ['-' or '/', ..] && !spec.Names.Has(alias);
}

/// <summary>A setting that does not fit its parameter, and what to write instead.</summary>
internal sealed class Misfit(string setting, string problem)
{
    public readonly string Setting = setting;
    public readonly string Problem = problem;
}
